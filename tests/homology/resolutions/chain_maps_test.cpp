#include "lozenge/homology/chain_maps.hpp"

#include <gtest/gtest.h>

#include "homology/samples.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge::samples {
namespace {

std::vector<Resolution> graded_resolutions() {
  return {Resolution(shipped("thesis-q")),
          Resolution(shipped("thesis"), {.kind = ResolutionKind::anick}),
          Resolution(shipped("exterior-2", {.characteristic = 2})),
          Resolution(numeric_sklyanin()),
          Resolution(shipped("heisenberg-cubic")),
          Resolution(shipped("fk3")),
          Resolution(braid_monoid())};
}

std::vector<Tensor> free_generators(const Resolution& resolution, std::size_t n) {
  const TensorAlgebra module = resolution_module(resolution, n);
  std::vector<Tensor> all;
  for (const Polynomial& element : resolution.basis(n)) all.push_back(module.reduce(tensor(1, element, 1)));
  return all;
}

Tensor random_bar_element(const Algebra& algebra, std::size_t n, std::mt19937& random) {
  Tensor element = tensor(random_element(algebra, random() % 2, random));
  for (std::size_t i = 0; i < n; ++i) {
    const std::vector<Polynomial> words = basis_words(algebra, 1 + (n < 4 ? random() % 2 : 0));
    element = tensor(element, words[random() % words.size()]);
  }
  return tensor(element, random_element(algebra, random() % 2, random));
}

TEST(ChainMaps, TheBarDifferentialSquaresToZero) {
  std::mt19937 random(4);
  const Algebra algebra = shipped("thesis-q");
  for (std::size_t n = 2; n <= 5; ++n) {
    const Tensor boundary = bar_differential(algebra, n)(random_bar_element(algebra, n, random));
    EXPECT_FALSE(boundary.is_zero());
    EXPECT_EQ(bar_differential(algebra, n - 1)(boundary), Tensor());
  }
}

TEST(ChainMaps, TheDifferentialOfEachResolutionSquaresToZero) {
  std::vector<Resolution> all = graded_resolutions();
  all.emplace_back(shipped("group-algebra-s3"));
  for (const Resolution& resolution : all) {
    for (std::size_t n = 2; n <= 5; ++n) {
      const ChainMap square = compose(differential(resolution, n - 1), differential(resolution, n));
      for (const Tensor& value : square.values()) EXPECT_EQ(value, Tensor()) << resolution.algebra();
    }
  }
}

TEST(ChainMaps, IIsAChainMapAndMIsItsLeftInverse) {
  for (const Resolution& resolution : graded_resolutions()) {
    for (std::size_t n = 1; n <= 4; ++n) {
      const ChainMap i = to_bar(resolution, n);
      EXPECT_EQ(compose(bar_differential(resolution.algebra(), n), i).values(),
                compose(to_bar(resolution, n - 1), differential(resolution, n)).values());
      EXPECT_EQ(compose(from_bar(resolution, n), i).values(), free_generators(resolution, n)) << resolution.algebra();
    }
  }
}

TEST(ChainMaps, MIsAChainMap) {
  std::mt19937 random(5);
  std::vector<Resolution> all = graded_resolutions();
  all.emplace_back(shipped("group-algebra-s3"));
  for (const Resolution& resolution : all) {
    for (std::size_t n = 1; n <= 4; ++n) {
      const ChainMap across = compose(differential(resolution, n), from_bar(resolution, n));
      const ChainMap down = compose(from_bar(resolution, n - 1), bar_differential(resolution.algebra(), n));
      for (int trial = 0; trial < 6; ++trial) {
        const Tensor element = random_bar_element(resolution.algebra(), n, random);
        EXPECT_EQ(across(element), down(element)) << element;
      }
    }
  }
}

TEST(ChainMaps, OnTheKoszulComplexIIsTheInclusion) {
  const Resolution resolution(numeric_sklyanin());
  std::vector<PureTensor> expected;
  const Polynomial potential = resolution.basis(3).front();
  for (const Monomial& term : potential) expected.push_back(tensor(term.coefficient(), term[0], term[1], term[2], 1));
  EXPECT_EQ(to_bar(resolution, 3).values().front(), Tensor(expected));
}

TEST(ChainMaps, HaveTheValuesOfTheThesis) {
  const Algebra algebra = shipped("thesis");
  const Resolution resolution(algebra);
  const auto [x1, x2, x3, x4] = generators<4>("x1 x2 x3 x4");
  const auto r = [&](std::size_t i) { return relation_space(algebra)[i - 1]; };
  EXPECT_EQ(from_bar(resolution, 1)(tensor(1, x2 * x1 * x3, 1)),
            tensor(1, x2, x1 * x3) + tensor(x2, x1, x3) + tensor(x2 * x1, x3, 1));
  EXPECT_EQ(from_bar(resolution, 2)(tensor(1, x4, x1 * x3, 1)), tensor(1, r(3), x3));
  EXPECT_EQ(from_bar(resolution, 2)(tensor(1, x3 * x4, x2, 1)), tensor(x3, r(2), 1) + tensor(1, r(5), x4));
}

TEST(ChainMaps, TheDualOfTheDifferentialIsTheCoboundary) {
  std::mt19937 random(6);
  for (const Resolution& resolution : graded_resolutions()) {
    for (std::size_t n = 0; n <= 2; ++n) {
      const Cochain f = random_cochain(resolution, n, 1, random);
      EXPECT_EQ(as_cochain(resolution, n, as_map(f)), f);
      EXPECT_EQ(as_cochain(resolution, n + 1, dual(differential(resolution, n + 1))(as_map(f))), coboundary(f));
    }
  }
}

TEST(ChainMaps, TheBracketAgreesWithItsDefinitionByBimoduleMaps) {
  std::mt19937 random(7);
  const Algebra algebra = shipped("thesis-q");
  const Resolution resolution(algebra);
  const Cochain f = random_cochain(resolution, 2, 1, random);
  const Cochain g = random_cochain(resolution, 2, 0, random);
  const auto outer = dual(from_bar(resolution, 2))(as_map(f));
  const auto inner = dual(from_bar(resolution, 2))(as_map(g));
  const auto composite = bimodule_map(bar_module(algebra, 3), algebra, [&](const PureTensor& t) {
    return outer(tensor(1, inner(tensor(1, t[1], t[2], 1)), t[3], 1)) -
           outer(tensor(1, t[1], inner(tensor(1, t[2], t[3], 1)), 1));
  });
  EXPECT_EQ(dual(to_bar(resolution, 3))(composite).values(), circle(f, g).values());
}

TEST(ChainMaps, ThereIsNoDifferentialInDegreeZero) {
  EXPECT_THROW(bar_differential(shipped("thesis"), 0), DomainError);
  EXPECT_THROW(differential(Resolution(shipped("thesis")), 0), DomainError);
}

}  // namespace
}  // namespace lozenge::samples
