#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <array>
#include <functional>
#include <map>
#include <random>

#include "homology/resolutions/exactness.hpp"
#include "homology/resolutions/resolution_state.hpp"
#include "homology/samples.hpp"
#include "lozenge/algebras/structure.hpp"
#include "lozenge/homology/hochschild_table.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge {
namespace {

using samples::presented;
using samples::shipped;
using testing::ElementsAre;

Resolution minimal_of(const Algebra& algebra, std::size_t length, std::optional<Degree> check_degree = {}) {
  return Resolution(algebra, {.kind = ResolutionKind::minimal, .length = length, .check_degree = check_degree});
}

/// Random relations among the paths of two and, unless `graded`, three arrows. All paths of four arrows vanish.
Algebra random_nilpotent_algebra(std::mt19937& random, std::size_t vertices, bool graded, std::uint64_t prime) {
  const std::size_t arrows = vertices + 1;
  std::vector<std::pair<std::size_t, std::size_t>> ends;
  std::string text = vertices == 1 ? "generators: a0, a1\n" : "vertices: 0, 1, 2\narrows:\n";
  for (std::size_t i = 0; i < arrows; ++i) {
    const auto [source, target] = ends.emplace_back(i % vertices, (i < vertices ? i + 1 : random()) % vertices);
    if (vertices > 1)
      text += "a" + std::to_string(i) + ": " + std::to_string(source) + " -> " + std::to_string(target) + "\n";
  }
  text += "relations:\n";
  std::map<std::pair<std::size_t, std::size_t>, std::string> sums;
  const std::function<void(const std::string&, std::size_t, std::size_t, int)> walk =
      [&](const std::string& path, std::size_t source, std::size_t at, int length) {
        if (length == 4) {
          text += path + "\n";
          return;
        }
        if ((length == 2 || (length == 3 && !graded)) && random() % 3 != 0) {
          std::string& sum = sums[{source, at}];
          sum += (sum.empty() ? "" : " + ") + std::to_string(1 + random() % 4) + "*" + path;
        }
        for (std::size_t i = 0; i < arrows; ++i) {
          if (ends[i].first == at)
            walk(path + (length == 0 ? "a" : "*a") + std::to_string(i), source, ends[i].second, length + 1);
        }
      };
  for (std::size_t vertex = 0; vertex < vertices; ++vertex) walk("", vertex, vertex, 0);
  for (const auto& sum : sums) text += sum.second + "\n";
  return parse_algebra(text, {.characteristic = prime});
}

void expect_minimal_complex(const Resolution& resolution, std::size_t length) {
  const homology::ResolutionState::Lock state(resolution);
  homology::FreeResolution& complex = state->through(length);
  for (std::size_t n = 2; n <= length; ++n) {
    for (const homology::Generator& generator : complex.generators(n)) {
      EXPECT_THAT(complex.boundary(n - 1, generator.boundary), testing::IsEmpty()) << resolution.algebra();
      for (const homology::ModuleTerm& term : generator.boundary) {
        EXPECT_FALSE(term.left.empty() && term.right.empty()) << resolution.algebra();
      }
    }
  }
}

TEST(MinimalResolution, IsAnExactMinimalComplexWithAnicksCohomology) {
  std::mt19937 random(16);
  for (int trial = 0; trial < 12; ++trial) {
    const std::uint64_t prime = std::array<std::uint64_t, 3>{0, 2, 5}[trial % 3];
    const Algebra algebra = random_nilpotent_algebra(random, trial % 2 == 0 ? 1 : 3, trial % 4 < 2, prime);
    const Resolution minimal = minimal_of(algebra, 4);
    const Resolution anick(algebra, {.kind = ResolutionKind::anick, .length = 4});
    expect_minimal_complex(minimal, 4);
    EXPECT_EQ(hochschild_cohomology(minimal, 3, all_weights).dimensions,
              hochschild_cohomology(anick, 3, all_weights).dimensions)
        << algebra;
    EXPECT_EQ(hochschild_homology(minimal, 3, all_weights).dimensions,
              hochschild_homology(anick, 3, all_weights).dimensions)
        << algebra;
    if (!minimal.is_connected()) continue;
    EXPECT_EQ(minimal.betti_numbers(3).by_degree, anick.betti_numbers(3).by_degree) << algebra;
    const homology::ResolutionState::Lock state(minimal);
    for (Degree degree = 1; degree <= 10; ++degree) {
      EXPECT_EQ(homology::first_inexact(state->through(4), 4, degree), std::nullopt) << algebra;
    }
  }
}

TEST(MinimalResolution, AgreesWithTheOthersInInfiniteDimension) {
  for (const Algebra& algebra :
       {shipped("thesis"), shipped("heisenberg-cubic"), shipped("quantum-plane"), shipped("quantum-plane-zeta3"),
        samples::numeric_sklyanin(), samples::braid_monoid(), shipped("conifold")}) {
    const Resolution minimal = minimal_of(algebra, 4, 7);
    const Resolution usual(algebra, {.length = 4, .check_degree = 7});
    expect_minimal_complex(minimal, 4);
    EXPECT_EQ(minimal.betti_numbers(4).by_degree, usual.betti_numbers(4).by_degree) << algebra;
    for (Degree weight = -3; weight <= 1; ++weight) {
      EXPECT_EQ(hochschild_cohomology(minimal, 3, weight).dimensions,
                hochschild_cohomology(usual, 3, weight).dimensions)
          << algebra;
    }
  }
}

// The dimensions are those of Herscovich and Li.
TEST(MinimalResolution, GoesDeepForTheFominKirillovAlgebra) {
  const Resolution resolution = cheapest_resolution(shipped("fk3"), {.up_to = 16});
  EXPECT_EQ(resolution.kind(), ResolutionKind::minimal);
  EXPECT_EQ(resolution.rank(12), 19);
  EXPECT_THAT(hochschild_cohomology(resolution, 16, all_weights).dimensions,
              ElementsAre(4, 7, 10, 12, 14, 17, 20, 22, 24, 27, 30, 32, 34, 37, 40, 42, 44));
}

// By Goncharova's theorem, Tor_n of the positive part of the Witt algebra lies in the degrees (3n^2 -+ n)/2.
TEST(SlowMinimalResolution, SeeksGeneratorsPastTheUsualDegree) {
  const Algebra witt = parse_algebra(
      "weights: 1, 2\ngenerators: a, b\nrelations:\n[b,[a,b]] = 1/6*[a,[a,[a,b]]]\n"
      "[b,[a,[a,[a,b]]]] = 3/20*[a,[a,[a,[a,[a,b]]]]]");
  EXPECT_THAT(minimal_of(witt, 4, 26).degrees(4), ElementsAre(22, 26));
  const Resolution by_budget = minimal_of(witt, 4);
  EXPECT_THAT(by_budget.degrees(3), ElementsAre(12, 15));
  EXPECT_THAT(by_budget.degrees(4), testing::Contains(22));
  EXPECT_EQ(by_budget.betti_numbers(4).validity().certainty, Certainty::lower_bound);
}

// By Garland and Lepowsky's theorem, Tor_n of the positive part of affine sl2 has dimension 2, in degree n^2.
TEST(SlowMinimalResolution, GoesAsDeepAsTheWeightNeeds) {
  const Algebra algebra = presented("a, b", "[a,[a,[a,b]]]; [b,[b,[b,a]]]", 32003);
  const Resolution resolution =
      cheapest_resolution(algebra, {.up_to = 4, .weights = std::vector<Weight>{-16}}, {.check_degree = 5});
  EXPECT_THAT(hochschild_cohomology(resolution, 4, -16).dimensions, ElementsAre(0, 0, 0, 0, 2));
}

TEST(MinimalResolution, CancelsAGeneratorThatIsNotNeeded) {
  const Algebra algebra = presented("x, y", "x = y^2; y^5");
  const Resolution minimal = minimal_of(algebra, 4);
  EXPECT_THAT(minimal.betti_numbers(4).totals(), ElementsAre(1, 1, 1, 1, 1));
  EXPECT_THAT(hochschild_cohomology(minimal, 3, all_weights).dimensions, ElementsAre(5, 4, 4, 4));
}

TEST(MinimalResolution, ListsWhereItsDimensionsMayJump) {
  const Algebra family = shipped("quantum-exterior");
  const std::string name = family.parameters().front();
  const HochschildDimensions generic = hochschild_cohomology(minimal_of(family, 4), 3, all_weights);
  for (const Coefficient& value : {Coefficient(1), Coefficient(-1), Coefficient(2), zeta(3), zeta(4)}) {
    const auto vanishes = [&](const Coefficient& polynomial) {
      return polynomial.substitute({{name, value}}).is_zero();
    };
    if (hochschild_cohomology(family.substitute({{name, value}}), 3, all_weights).dimensions == generic.dimensions)
      continue;
    EXPECT_TRUE(std::ranges::any_of(generic.nonzero, vanishes)) << value;
  }
  EXPECT_THAT(generic.nonzero, testing::Not(testing::IsEmpty()));
}

// HH of a group algebra is the sum of the cohomology of the centralisers.
TEST(MinimalResolution, OfAGroupAlgebraIsThatOfItsBasicAlgebra) {
  const Algebra q8 = presented("a, b", "a^4 = 1; b^2 = a^2; a*b*a = b", 2);
  EXPECT_THAT(hochschild_cohomology(q8, 9, all_weights).dimensions, ElementsAre(5, 7, 7, 5, 5, 7, 7, 5, 5, 7));
  const Algebra s4 = presented("a, b, c", "a^2 = b^2 = c^2 = 1; a*b*a = b*a*b; b*c*b = c*b*c; a*c = c*a", 2);
  EXPECT_THAT(hochschild_cohomology(s4, 8, all_weights).dimensions, ElementsAre(5, 6, 9, 12, 14, 17, 20, 22, 25));
  EXPECT_THROW(minimal_of(s4, 3), DomainError);
}

TEST(MinimalResolution, GoesOnAfterAStop) {
  const Resolution resolution = minimal_of(shipped("fk3"), 9);
  for (int attempt = 0; attempt < 5; ++attempt) {
    try {
      const RunScope scope({.seconds = 0.001 * attempt});
      hochschild_cohomology(resolution, 8, all_weights);
    } catch (const Stopped&) {
      continue;
    }
  }
  EXPECT_THAT(hochschild_cohomology(resolution, 8, all_weights).dimensions,
              ElementsAre(4, 7, 10, 12, 14, 17, 20, 22, 24));
}

}  // namespace
}  // namespace lozenge
