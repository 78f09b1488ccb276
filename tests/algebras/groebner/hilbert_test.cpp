#include "lozenge/algebras/hilbert.hpp"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "lozenge/algebras/structure_constants.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge {
namespace {

TEST(Hilbert, SerreRelationsGiveTheSeriesOfThePositiveRoots) {
  // By Poincaré, Birkhoff and Witt: G2 has positive roots of heights 1, 1, 2, 3, 4 and 5.
  const Growth growth = hilbert(parse_algebra("generators: a, b\nrelations:\n[a,[a,[a,[a,b]]]]\n[b,[b,a]]"), 3);
  Coefficient expected = 1;
  for (const int height : {1, 1, 2, 3, 4, 5}) expected /= 1 - pow(parameter("t"), height);
  ASSERT_TRUE(growth.series.has_value());
  EXPECT_EQ(growth.series->function(), expected);
  EXPECT_EQ(Coefficient::parse(formula(*growth.series, Style::source).str()), expected);
  EXPECT_EQ(growth.gk_dimension.value, 6);
  EXPECT_EQ(growth.dimension.finite, Truth::no);
}

TEST(Hilbert, FominKirillovHasDimension576) {
  const Growth growth = hilbert(read_algebra("examples/algebras/fomin-kirillov-4.alg"), 2);
  EXPECT_THAT(growth.dimensions, testing::ElementsAre(1, 6, 19));
  EXPECT_EQ(growth.dimension.value, 576);
  EXPECT_EQ(growth.gk_dimension.value, 0);
}

TEST(Hilbert, AnUnfinishedBasisGivesNoSeries) {
  const Growth growth = hilbert(read_algebra("examples/algebras/sklyanin-3-numeric.alg"), 4);
  EXPECT_THAT(growth.dimensions, testing::ElementsAre(1, 3, 6, 10, 15));
  EXPECT_TRUE(growth.proved);
  EXPECT_FALSE(growth.series.has_value());
  EXPECT_EQ(growth.gk_dimension.finite, Truth::unknown);
}

TEST(Hilbert, FreeAndZeroAlgebras) {
  const Growth free = hilbert(parse_algebra("generators: x, y"), 100);
  EXPECT_EQ(free.dimensions.back(), pow(Integer(2), 100));
  EXPECT_EQ(free.gk_dimension.finite, Truth::no);
  const Algebra zero = parse_algebra("generators: x, y\nrelations:\nx*y = 1\ny*x = 2");
  EXPECT_THAT(hilbert(zero, 1).dimensions, testing::ElementsAre(0, 0));
  EXPECT_EQ(hilbert(zero).dimension.value, 0);
  EXPECT_TRUE(multiplication_table(zero).basis.empty());
}

TEST(Hilbert, ListsNormalWords) {
  const Algebra plane = read_algebra("examples/algebras/quantum-plane.alg");
  const auto [x, y] = generators<2>("x y");
  EXPECT_THAT(normal_words(plane, 2), testing::ElementsAre(x * x, x * y, y * y));
  EXPECT_THROW(normal_words(plane), DomainError);
}

TEST(StructureConstants, TheRegularRepresentationSatisfiesTheRelations) {
  const Algebra hecke =
      parse_algebra("parameters: q\ngenerators: s, t\nrelations:\n(s - q)*(s + 1)\n(t - q)*(t + 1)\nt*s*t = s*t*s");
  const std::vector<Matrix> m = regular_representation(hecke);
  const Matrix one = Matrix::identity(6);
  EXPECT_EQ(m[1] * m[0] * m[1], m[0] * m[1] * m[0]);
  EXPECT_TRUE(((m[0] - parameter("q") * one) * (m[0] + one)).is_zero());
  EXPECT_NE(m[0] * m[1], m[1] * m[0]);

  const MultiplicationTable table = multiplication_table(hecke);
  for (std::size_t i = 0; i < 6; ++i) {
    for (std::size_t j = 0; j < 6; ++j) {
      EXPECT_EQ(regular_matrix(hecke, table.products[i][j]),
                regular_matrix(hecke, table.basis[i]) * regular_matrix(hecke, table.basis[j]));
    }
  }
}

}  // namespace
}  // namespace lozenge
