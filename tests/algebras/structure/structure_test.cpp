#include "lozenge/algebras/structure.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <numeric>
#include <random>
#include <string>

#include "lozenge/support/error.hpp"

namespace lozenge {
namespace {

using Cartan = std::vector<std::vector<std::size_t>>;

Algebra algebra_on(const std::string& generators, const std::string& relations, std::uint64_t prime = 0) {
  return parse_algebra("generators: " + generators + "\nrelations:\n" + relations, {.characteristic = prime});
}

/// The group in which a, b and ab have the orders 2, 3 and `order`: S3, A4, S4 or A5.
Algebra triangle_group(int order, std::uint64_t prime) {
  return algebra_on("a, b", "a^2 = 1\nb^3 = 1\n(a*b)^" + std::to_string(order) + " = 1", prime);
}

Algebra quaternion_group(std::uint64_t prime) { return algebra_on("a, b", "a^4 = 1\nb^2 = a^2\na*b*a = b", prime); }

Algebra hecke_s3(const std::string& q) {
  return algebra_on("s, t", "(s - " + q + ")*(s + 1)\n(t - " + q + ")*(t + 1)\nt*s*t = s*t*s");
}

/// The least matrix that renumbering the vertices gives.
Cartan renumbered(const Cartan& matrix) {
  std::vector<std::size_t> order(matrix.size());
  std::iota(order.begin(), order.end(), 0);
  Cartan least = matrix;
  while (std::next_permutation(order.begin(), order.end())) {
    Cartan other = matrix;
    for (std::size_t i = 0; i < order.size(); ++i) {
      for (std::size_t j = 0; j < order.size(); ++j) other[i][j] = matrix[order[i]][order[j]];
    }
    least = std::min(least, other);
  }
  return least;
}

/// Brauer's formula for the Cartan matrix, from the decomposition numbers.
Cartan from_decomposition(const Cartan& numbers) {
  Cartan matrix(numbers[0].size(), std::vector<std::size_t>(numbers[0].size()));
  for (const auto& row : numbers) {
    for (std::size_t i = 0; i < row.size(); ++i) {
      for (std::size_t j = 0; j < row.size(); ++j) matrix[i][j] += row[i] * row[j];
    }
  }
  return renumbered(matrix);
}

Cartan basic_cartan(const Algebra& algebra, SemisimpleBlocks blocks = SemisimpleBlocks::split) {
  const AlgebraStructure original(algebra);
  const Algebra basic = original.basic_algebra(blocks).value();
  const AlgebraStructure found(basic);
  EXPECT_TRUE(has_nilpotent_arrows(basic));
  EXPECT_EQ(found.center_dimension(), original.center_dimension());
  EXPECT_EQ(found.cocenter_dimension(), original.cocenter_dimension());
  EXPECT_EQ(found.simple_module_count(), original.simple_module_count());
  EXPECT_EQ(found.loewy_length(), original.loewy_length());
  EXPECT_EQ(found.is_self_injective(), original.is_self_injective());
  return renumbered(found.cartan_matrix());
}

TEST(Structure, ArrowsAreNilpotentOnlyIfTheirIdealIs) {
  EXPECT_TRUE(has_nilpotent_arrows(read_algebra("fk3")));
  EXPECT_TRUE(has_nilpotent_arrows(algebra_on("x, y", "x*y\ny*x\ny^3 = x^2")));
  EXPECT_FALSE(has_nilpotent_arrows(algebra_on("x", "x^3 = x^2")));
  EXPECT_FALSE(has_nilpotent_arrows(algebra_on("x", "(x - 1)^2")));
  EXPECT_FALSE(has_nilpotent_arrows(algebra_on("x, y", "x^2\ny^2")));
  // Each generator is nilpotent, but their products give the matrices of size 2.
  EXPECT_FALSE(has_nilpotent_arrows(algebra_on("x, y", "x^2\ny^2\nx*y*x = x\ny*x*y = y")));
}

TEST(Structure, RadicalsOfGroupAlgebrasLeaveTheSquaresOfTheBrauerDegrees) {
  struct Case {
    int order;
    std::uint64_t prime;
    std::vector<std::size_t> degrees;
  };
  for (const Case& each : std::vector<Case>{{2, 0, {1, 1, 2}},
                                            {2, 2, {1, 2}},
                                            {2, 3, {1, 1}},
                                            {3, 2, {1, 1, 1}},
                                            {3, 3, {1, 3}},
                                            {4, 2, {1, 2}},
                                            {4, 3, {1, 1, 3, 3}},
                                            {4, 5, {1, 1, 2, 3, 3}},
                                            {5, 2, {1, 2, 2, 4}},
                                            {5, 3, {1, 3, 3, 4}},
                                            {5, 5, {1, 3, 5}}}) {
    SCOPED_TRACE(std::to_string(each.order) + " modulo " + std::to_string(each.prime));
    const AlgebraStructure found(triangle_group(each.order, each.prime));
    EXPECT_EQ(found.dimension() - found.radical().size(),
              std::inner_product(each.degrees.begin(), each.degrees.end(), each.degrees.begin(), std::size_t{0}));
    EXPECT_EQ(found.simple_module_count(), each.degrees.size());
    EXPECT_TRUE(found.is_self_injective());
  }
}

TEST(Structure, BasicAlgebrasOfGroupsHaveBrauersCartanMatrices) {
  for (const SemisimpleBlocks blocks : {SemisimpleBlocks::split, SemisimpleBlocks::counted}) {
    EXPECT_EQ(basic_cartan(triangle_group(4, 2), blocks), from_decomposition({{1, 0}, {1, 0}, {0, 1}, {1, 1}, {1, 1}}));
    EXPECT_EQ(basic_cartan(triangle_group(4, 3), blocks),
              from_decomposition({{1, 0, 0, 0}, {0, 1, 0, 0}, {1, 1, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}}));
    EXPECT_EQ(basic_cartan(triangle_group(5, 5), blocks),
              from_decomposition({{1, 0, 0}, {0, 1, 0}, {0, 1, 0}, {1, 1, 0}, {0, 0, 1}}));
    EXPECT_EQ(basic_cartan(quaternion_group(2), blocks), Cartan{{8}});
    EXPECT_EQ(basic_cartan(quaternion_group(0), blocks).size(), 5);
  }
}

TEST(Structure, OnlySemisimpleBlocksMayStayUnsplit) {
  // A4 modulo 2 and A5 modulo 3 both need a quadratic extension, but A5 only in blocks of defect zero.
  EXPECT_FALSE(basic_algebra(triangle_group(3, 2)).has_value());
  EXPECT_FALSE(AlgebraStructure(triangle_group(5, 3)).basic_algebra().has_value());
  EXPECT_EQ(basic_cartan(triangle_group(5, 3), SemisimpleBlocks::counted),
            from_decomposition({{1, 0, 0, 0}, {0, 1, 0, 0}, {1, 1, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}}));
  EXPECT_EQ(basic_cartan(algebra_on("x", "x^3 = 2"), SemisimpleBlocks::counted).size(), 3);
  EXPECT_FALSE(basic_algebra(algebra_on("x", "(x^3 - 2)^2")).has_value());
}

TEST(Structure, RootsOfUnityAreUsedWhereTheyHelp) {
  const Cartan two_dual_numbers{{2, 0}, {0, 2}};
  EXPECT_EQ(basic_cartan(algebra_on("x", "(x^2 - 5)^2")), two_dual_numbers);
  EXPECT_EQ(basic_cartan(algebra_on("x", "(x^2 + x + 1)^2")), two_dual_numbers);
  EXPECT_EQ(basic_cartan(algebra_on("x", "(x^5 - 1)^2")).size(), 5);
  EXPECT_EQ(basic_cartan(hecke_s3("zeta(3)")), from_decomposition({{1, 0}, {1, 1}, {0, 1}}));
  EXPECT_EQ(basic_cartan(hecke_s3("(-1)")), from_decomposition({{1, 0}, {0, 1}, {1, 0}}));
}

TEST(Structure, TheValuesOfAParameterThatChangeTheRadicalAreListed) {
  const AlgebraStructure generic(
      parse_algebra("parameters: q\ngenerators: s, t\nrelations:\n(s - q)*(s + 1)\n(t - q)*(t + 1)\nt*s*t = s*t*s"));
  EXPECT_EQ(generic.loewy_length(), 1);
  for (const Coefficient& special : {Coefficient(0), Coefficient(-1), zeta(3)}) {
    EXPECT_TRUE(std::ranges::any_of(generic.validity().nonzero, [&](const Coefficient& condition) {
      return condition.substitute({{"q", special}}).is_zero();
    }));
  }
  EXPECT_EQ(generic.basic_algebra().value().quiver()->vertices().size(), 3);
}

TEST(Structure, AnInseparableQuotientIsUndecided) {
  const Algebra field = parse_algebra("field: GF(2)\nparameters: q\ngenerators: x\nrelations: x^2 = q");
  EXPECT_THROW(AlgebraStructure(field).loewy_length(), Undecided);
  EXPECT_FALSE(basic_algebra(field).has_value());
  EXPECT_THROW(AlgebraStructure(algebra_on("x, y", "x*y")), DomainError);
}

TEST(Structure, RadicalsOfPolynomialsComeFromTheirRepeatedFactors) {
  std::mt19937 random(16);
  for (const std::uint64_t prime : {0, 2, 3, 5, 101}) {
    for (int round = 0; round < 8; ++round) {
      const std::size_t a = random() % 9;
      const std::size_t b = 1 + random() % 9;
      const AlgebraStructure found(algebra_on("x", "x^" + std::to_string(a) + "*(x - 1)^" + std::to_string(b), prime));
      EXPECT_EQ(found.radical().size(), a + b - (a == 0 ? 1 : 2));
      EXPECT_EQ(found.loewy_length(), std::max(a, b));
    }
  }
}

TEST(Structure, SelfInjectivityDoesNotNeedABasicOrFrobeniusAlgebra) {
  // The vertices 1 and 3 are isomorphic, so this is Morita equivalent to an algebra on a cycle of two arrows.
  const std::string doubled =
      "vertices: 1, 2, 3\narrows: a: 1 -> 2, b: 2 -> 1, u: 1 -> 3, v: 3 -> 1\nrelations:\n"
      "u*v = e_1\nv*u = e_3\n";
  for (const std::uint64_t prime : {0, 2}) {
    const Algebra injective = parse_algebra(doubled + "a*b\nb*a", {.characteristic = prime});
    EXPECT_TRUE(AlgebraStructure(injective).is_self_injective());
    EXPECT_EQ(basic_cartan(injective), (Cartan{{1, 1}, {1, 1}}));
    EXPECT_FALSE(AlgebraStructure(parse_algebra(doubled + "a*b", {.characteristic = prime})).is_self_injective());
    // Here the two socles are equal, but are too large.
    const Algebra matrices =
        algebra_on("x, y, u, v", "u^2\nv^2\nu*v + v*u = 1\nx^2\ny^2\nx*y\ny*x\n[u,x]\n[u,y]\n[v,x]\n[v,y]", prime);
    EXPECT_FALSE(AlgebraStructure(matrices).is_self_injective());
    EXPECT_EQ(basic_cartan(matrices), Cartan{{3}});
  }
}

TEST(Structure, FominKirillovAlgebrasAreFrobenius) {
  const AlgebraStructure found(read_algebra("fomin-kirillov-4"));
  EXPECT_EQ(found.dimension(), 576);
  EXPECT_EQ(found.loewy_length(), 13);
  EXPECT_TRUE(found.is_self_injective());
}

}  // namespace
}  // namespace lozenge
