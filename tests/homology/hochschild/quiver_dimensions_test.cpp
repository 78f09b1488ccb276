#include <fmt/core.h>
#include <gtest/gtest.h>

#include <algorithm>

#include "homology/quiver_samples.hpp"
#include "lozenge/homology/hochschild_table.hpp"
#include "lozenge/homology/koszul.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge::samples {
namespace {

Resolution by_chains(const Algebra& algebra) { return Resolution(algebra, {.kind = ResolutionKind::anick}); }

/// The incidence algebra of the faces of a complex, each given by the bits of its corners.
Algebra face_algebra(const std::vector<unsigned>& facets, std::uint64_t prime) {
  const auto is_face = [&](unsigned set) {
    return set != 0 && std::ranges::any_of(facets, [&](unsigned facet) { return (set & ~facet) == 0; });
  };
  std::string vertices;
  std::string arrows;
  std::string relations;
  for (unsigned face = 1; face < 64; ++face) {
    if (!is_face(face)) continue;
    vertices += fmt::format("{}{}", vertices.empty() ? "" : ", ", face);
    for (unsigned i = 1; i < 64; i *= 2) {
      if ((face & i) != 0 || !is_face(face | i)) continue;
      arrows += fmt::format("\n  a{0}x{1}: {0} -> {1}", face, face | i);
      for (unsigned j = 1; j < i; j *= 2) {
        if ((face & j) != 0 || !is_face(face | i | j)) continue;
        relations += fmt::format("\n  a{0}x{1}*a{1}x{3} = a{0}x{2}*a{2}x{3}", face, face | i, face | j, face | i | j);
      }
    }
  }
  return bound_quiver(vertices, arrows, relations, prime);
}

TEST(QuiverDimensions, TheDifferentialSquaresToZero) {
  for (const auto& [algebra, weight] : quiver_zoo()) {
    SCOPED_TRACE(text(algebra));
    for (const Resolution& resolution : {Resolution(algebra), by_chains(algebra)}) {
      const homology::ResolutionState::Lock state(resolution);
      for (std::size_t n = 2; n <= 5; ++n) {
        for (const homology::Generator& generator : state->through(n).generators(n)) {
          EXPECT_TRUE(state->through(n).boundary(n - 1, generator.boundary).empty());
        }
      }
    }
  }
}

TEST(QuiverDimensions, AreThoseWithTheIdempotentsAsGenerators) {
  for (const auto& [algebra, weight] : quiver_zoo()) {
    SCOPED_TRACE(text(algebra));
    const Resolution own = by_chains(algebra);
    const Resolution plain = by_chains(without_quiver(algebra));
    const Weight of_chains = weight ? Weight(2) : weight;
    EXPECT_EQ(hochschild_cohomology(own, 2, weight).dimensions, hochschild_cohomology(plain, 2, weight).dimensions);
    const Sizes homology = hochschild_homology(plain, 2, of_chains).dimensions;
    EXPECT_EQ(hochschild_homology(own, 2, of_chains).dimensions, homology);
    for (std::size_t n = 0; n <= 2; ++n) EXPECT_EQ(homology_basis(own, n, of_chains).size(), homology[n]);
  }
}

TEST(QuiverDimensions, ATwistMayPermuteTheVertices) {
  const std::vector<std::pair<Algebra, std::string>> cases{
      {cut_triangle(), "e_1 -> e_2, e_2 -> e_3, e_3 -> e_1, a -> b, b -> c, c -> a"},
      {cut_triangle(), "e_1 -> e_3, e_2 -> e_1, e_3 -> e_2, a -> c, b -> a, c -> 2*b"},
      {doubled_line(), "e_1 -> e_3, e_3 -> e_1, a -> d, d -> a, b -> c, c -> b"},
      {kronecker_quiver(), "a -> a + b, b -> b"},
      {bound_quiver("1, 2", ""), "e_1 -> e_2, e_2 -> e_1"}};
  for (const auto& [algebra, images] : cases) {
    SCOPED_TRACE(images);
    const Twist twist{Homomorphism::parse(algebra, algebra, images).images()};
    const Resolution own(algebra);
    const Resolution plain(without_quiver(algebra));
    const Sizes expected = hochschild_cohomology(plain, 2, all_weights, twist).dimensions;
    EXPECT_EQ(hochschild_cohomology(own, 2, all_weights, twist).dimensions, expected);
    EXPECT_EQ(hochschild_homology(own, 2, all_weights, twist).dimensions,
              hochschild_homology(plain, 2, all_weights, twist).dimensions);
    for (std::size_t n = 0; n <= 2; ++n) {
      const Cohomology space(own, n, all_weights, twist);
      EXPECT_EQ(space.dimension(), expected[n]);
      for (const Cochain& f : space.basis()) EXPECT_TRUE(is_cocycle(f) && !is_coboundary(f));
    }
  }
}

TEST(QuiverDimensions, ATwistThatMixesTheVerticesIsRefused) {
  const Algebra algebra = parse_algebra("vertices: 1, 2\narrows: a: 1 -> 2\ngrading: 0");
  const Twist inner{Homomorphism::parse(algebra, algebra, "e_1 -> e_1 + a, e_2 -> e_2 - a")};
  EXPECT_THROW(hochschild_cohomology(Resolution(algebra), 1, 0, inner), DomainError);
  // The arrows are turned and the vertices stay, so this is no homomorphism.
  const auto [a, b, c] = arrows<3>(cut_triangle().quiver().value());
  EXPECT_THROW(hochschild_cohomology(Resolution(cut_triangle()), 1, 0, {by_name({{a, b}, {b, c}, {c, a}})}),
               DomainError);
}

// For a quiver with no cycles, dim HH^1 - dim HH^0 is the number of paths beside an arrow, less that of the vertices.
TEST(QuiverDimensions, PathAlgebrasFollowHappelsFormula) {
  std::mt19937 random(3);
  constexpr std::size_t count = 5;
  for (int round = 0; round < 10; ++round) {
    std::vector<std::pair<std::size_t, std::size_t>> ends;
    for (std::size_t v = 1; v < count; ++v) ends.emplace_back(random() % v, v);
    for (int extra = 0; extra < 3; ++extra) {
      const std::size_t target = 1 + random() % (count - 1);
      ends.emplace_back(random() % target, target);
    }
    std::ranges::sort(ends);
    std::string arrows;
    std::size_t beside = 0;
    for (std::size_t i = 0; i < ends.size(); ++i) {
      arrows += fmt::format("\n  a{}: {} -> {}", i, ends[i].first + 1, ends[i].second + 1);
      Sizes paths(count);
      paths[ends[i].first] = 1;
      for (const auto& [source, target] : ends) paths[target] += paths[source];
      beside += paths[ends[i].second];
    }
    EXPECT_EQ(hochschild_cohomology(bound_quiver("1, 2, 3, 4, 5", arrows), 2, all_weights).dimensions,
              (Sizes{1, 1 + beside - count, 0}));
  }
}

TEST(QuiverDimensions, IncidenceAlgebrasHaveTheCohomologyOfTheirComplexes) {
  const auto dimensions = [](const std::vector<unsigned>& facets, std::uint64_t prime) {
    return hochschild_cohomology(face_algebra(facets, prime), 3, all_weights).dimensions;
  };
  EXPECT_EQ(dimensions({3, 5, 6, 8}, 0), (Sizes{2, 1, 0, 0}));     // a circle and a point
  EXPECT_EQ(dimensions({7, 11, 13, 14}, 0), (Sizes{1, 0, 1, 0}));  // a sphere
  const std::vector<unsigned> projective_plane{7, 13, 25, 49, 35, 22, 44, 26, 52, 42};
  EXPECT_EQ(dimensions(projective_plane, 2), (Sizes{1, 1, 1, 0}));
  EXPECT_EQ(dimensions(projective_plane, 3), (Sizes{1, 0, 0, 0}));
}

TEST(QuiverDimensions, TheZeroAlgebraHasNone) {
  const Resolution resolution(bound_quiver("1, 2", "a: 1 -> 2", "e_1; e_2"));
  EXPECT_EQ(hochschild_cohomology(resolution, 1, all_weights).dimensions, (Sizes{0, 0}));
  EXPECT_EQ(text(Cochain::parse(resolution, 0, "1")), "0");
}

TEST(QuiverKoszul, TheComplexAgreesWithAnicks) {
  for (const Algebra& algebra : {doubled_kronecker(), shipped("beilinson-p2"), kronecker_quiver(),
                                 bound_quiver("1, 2", "a: 1 -> 2, b: 2 -> 1", "a*b; b*a")}) {
    SCOPED_TRACE(text(algebra));
    EXPECT_EQ(koszulity(algebra).koszul, Truth::yes);
    const Resolution koszul(algebra, {.kind = ResolutionKind::koszul});
    const Resolution anick = by_chains(algebra);
    for (Degree weight = -2; weight <= 3; ++weight) {
      EXPECT_EQ(hochschild_cohomology(koszul, 4, weight).dimensions,
                hochschild_cohomology(anick, 4, weight).dimensions);
      EXPECT_EQ(hochschild_homology(koszul, 4, weight).dimensions, hochschild_homology(anick, 4, weight).dimensions);
    }
  }
}

TEST(QuiverKoszul, APreprojectiveAlgebraOfDynkinTypeIsNotKoszul) {
  EXPECT_EQ(koszulity(doubled_line()).koszul, Truth::no);
  EXPECT_EQ(Resolution(doubled_line()).kind(), ResolutionKind::anick);
  EXPECT_FALSE(is_quadratic(doubled_kronecker("e_1")));
}

TEST(QuiverKoszul, TheDualHasTheSameQuiverAndTheDimensionsOfTheSpaces) {
  const Algebra algebra = doubled_kronecker();
  const Algebra dual = quadratic_dual(algebra);
  EXPECT_EQ(dual.quiver(), algebra.quiver());
  const KoszulSpaces spaces = koszul_spaces(algebra, 3);
  EXPECT_EQ(spaces.ranks, (Sizes{2, 4, 2, 0}));
  EXPECT_EQ(spaces.bases[2], (std::vector{algebra.parse("b*d + a*c"), algebra.parse("d*b + c*a")}));
  for (Degree n = 0; n <= 3; ++n) EXPECT_EQ(basis_words(dual, n).size(), spaces.ranks[n]);
  EXPECT_TRUE(quadratic_dual(dual).evaluate("b*d + a*c").is_zero());
  EXPECT_EQ(basis_words(quadratic_dual(dual), 3).size(), basis_words(algebra, 3).size());
}

TEST(QuiverDimensions, TheChanceOfErrorCoversTheBadPoints) {
  constexpr std::uint64_t prime = 101;
  const Algebra family = parse_algebra(
      "parameters: q\nvertices: 1, 2, 3\narrows: a: 1 -> 2, b: 1 -> 2, c: 2 -> 3, d: 2 -> 3\nrelations: a*c; b*d; b*c "
      "= q*a*d",
      {.characteristic = prime});
  const Sizes general = hochschild_cohomology(family, 2, 0).dimensions;
  std::uint64_t bad = 0;
  for (std::uint64_t q = 0; q < prime; ++q) {
    if (hochschild_cohomology(family.substitute({{"q", Coefficient(q)}}), 2, 0).dimensions != general) ++bad;
  }
  const GenericPoint point = generic_point(family, 1);
  const std::optional<Rational> chance =
      error_chance(Resolution(point.algebra), {.up_to = 2, .weights = std::vector<Weight>{0}, .point = point});
  EXPECT_GT(bad, 0);
  EXPECT_GE(chance.value(), Rational(bad, prime));
}

}  // namespace
}  // namespace lozenge::samples
