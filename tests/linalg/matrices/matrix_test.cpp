#include "lozenge/linalg/matrix.hpp"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <random>

#include "linalg/formats/read_matrix.hpp"
#include "linalg/matrices/cyclotomic_matrix.hpp"
#include "linalg/matrices/sparse_matrix.hpp"
#include "lozenge/support/error.hpp"
#include "scalars/rings/specialization.hpp"

namespace lozenge {
namespace {

Matrix random_cyclotomic_matrix(std::size_t rows, std::size_t columns, int order, std::mt19937& random) {
  Matrix matrix(rows, columns);
  for (std::size_t i = 0; i < rows; ++i) {
    for (std::size_t j = 0; j < columns; ++j) {
      matrix(i, j) = (static_cast<int>(random() % 7) - 3) * zeta(order, random() % 12) / (1 + random() % 3);
    }
  }
  return matrix;
}

TEST(Matrix, ProductIsTheSumOfProductsOfEntries) {
  std::mt19937 random(1);
  const Matrix a = random_cyclotomic_matrix(5, 7, 12, random);
  const Matrix b = random_cyclotomic_matrix(7, 6, 5, random) + random_cyclotomic_matrix(7, 6, 4, random);
  const Matrix product = a * b;
  for (std::size_t i = 0; i < 5; ++i) {
    for (std::size_t j = 0; j < 6; ++j) {
      Coefficient sum;
      for (std::size_t k = 0; k < 7; ++k) sum += a(i, k) * b(k, j);
      EXPECT_EQ(product(i, j), sum);
    }
  }
  EXPECT_EQ(product.conjugate_transpose(), b.conjugate_transpose() * a.conjugate_transpose());
}

TEST(Matrix, DeterminantInverseAndKronecker) {
  std::mt19937 random(2);
  for (const int order : {1, 3, 8}) {
    const Matrix a = random_cyclotomic_matrix(4, 4, order, random);
    const Matrix b = random_cyclotomic_matrix(4, 4, order, random);
    EXPECT_EQ((a * b).determinant(), a.determinant() * b.determinant());
    EXPECT_TRUE((a * a.inverse()).is_identity());
    EXPECT_EQ(pow(a, -2) * pow(a, 3), a);
    EXPECT_EQ(kronecker(a, b).trace(), a.trace() * b.trace());
    EXPECT_EQ(direct_sum({a, b}).determinant(), (a * b).determinant());
  }
  EXPECT_EQ((Matrix{{0, 1}, {1, 0}}).determinant(), -1);
  const Coefficient q = parameter("q");
  EXPECT_EQ((Matrix{{q, 1}, {1, q}}).determinant(), q * q - 1);
  EXPECT_THROW((Matrix{{1, 2}, {2, 4}}).inverse(), DomainError);
  EXPECT_THROW((Matrix{{residue(1, 3), 2}, {2, 1}}).inverse(), DomainError);
}

TEST(Matrix, PowersAreRepeatedProductsWhetherSparseOrDense) {
  const Matrix a{{0, 1, zeta(3)}, {1, -1, 0}, {0, 0, 2}};
  const linalg::SparseMatrix sparse(a);
  Matrix product = Matrix::identity(3);
  for (int exponent = 0; exponent < 10; ++exponent, product = product * a) {
    EXPECT_EQ(pow(a, exponent), product);
    EXPECT_TRUE((pow(a, -exponent) * product).is_identity());
    EXPECT_TRUE(sparse.power(exponent) == linalg::SparseMatrix(product));
  }
  EXPECT_TRUE((sparse + sparse.scaled(-1)).is_zero());
}

TEST(Matrix, KernelHasTheRightDimension) {
  std::mt19937 random(3);
  const Matrix a = random_cyclotomic_matrix(5, 3, 4, random) * random_cyclotomic_matrix(3, 7, 4, random);
  EXPECT_EQ(a.rank(), 3U);
  EXPECT_EQ(a.kernel().rank(), 4U);
  EXPECT_TRUE((a * a.kernel()).is_zero());
}

TEST(Matrix, EchelonFormsAreLiftedFromPrimes) {
  std::mt19937 random(5);
  Matrix a = random_cyclotomic_matrix(7, 7, 12, random) + random_cyclotomic_matrix(7, 7, 5, random);
  const auto lifted =
      linalg::cyclotomic_echelon_form(Matrix(7, 14).set_block(0, 0, a).set_block(0, 7, Matrix::identity(7)));
  ASSERT_TRUE(lifted);
  EXPECT_TRUE((a * lifted->block(0, 7, 7, 7)).is_identity());
  EXPECT_EQ(a.inverse().determinant() * a.determinant(), 1);

  // Singular modulo the first prime that is tried, and not otherwise.
  Matrix unlucky = random_cyclotomic_matrix(6, 6, 4, random);
  unlucky.set_block(5, 0, Matrix(1, 6));
  for (std::size_t i = 0; i < 5; ++i) {
    for (std::size_t j = 0; j < 6; ++j) unlucky(i, j) = unlucky(i, j).numerator();
  }
  unlucky(5, 5) = detail::prime_below(std::uint64_t{1} << 61U, 4);
  ASSERT_NE(unlucky.determinant(), 0);
  EXPECT_TRUE(unlucky.echelon_form().is_identity());
}

TEST(Matrix, ReadsWhatItPrints) {
  std::mt19937 random(4);
  const Matrix a = random_cyclotomic_matrix(2, 3, 12, random);
  EXPECT_EQ(Matrix::parse(json(a)), a);
  EXPECT_EQ(Matrix::parse(text(a)), a);
  EXPECT_EQ(detail::read_matrices(detail::Span::from_text("[[[1]], [[-1]]]", "test")).size(), 2U);
  EXPECT_THAT([] { Matrix::parse("[[1, 2], [3]]"); },
              testing::ThrowsMessage<InputError>(testing::HasSubstr("but the first has 2")));
  EXPECT_THROW(a * a, DomainError);
}

}  // namespace
}  // namespace lozenge
