#include "lozenge/algebras/algebra_matrix.hpp"

#include <gtest/gtest.h>

#include "lozenge/text/print.hpp"
#include "messages.hpp"
#include "random_polynomials.hpp"

namespace lozenge {
namespace {

TEST(AlgebraMatrix, IsAnAssociativeAlgebra) {
  std::mt19937 source(6);
  for (const std::string name : {"weyl", "preprojective-a3"}) {
    const Algebra algebra = read_algebra(name);
    const auto entry = [&] { return random_polynomial(algebra.alphabet(), 2, source); };
    const auto random = [&] { return AlgebraMatrix(algebra, {{entry(), entry()}, {entry(), entry()}}); };
    const AlgebraMatrix a = random();
    const AlgebraMatrix b = random();
    const AlgebraMatrix c = random();
    EXPECT_EQ((a * b) * c, a * (b * c));
    EXPECT_EQ(a * (b - c), a * b - a * c);
    EXPECT_EQ(pow(a, 3), a * a * a);
    EXPECT_EQ(pow(a, 0) * b, b);
    EXPECT_EQ(kronecker(a, Matrix::identity(2)) * kronecker(Matrix::identity(2), b), kronecker(a, b));
    EXPECT_EQ(kronecker(a, b).trace(), algebra.multiply(a.trace(), b.trace()));
    EXPECT_NE(a * b, b * a);
  }
}

TEST(AlgebraMatrix, ChecksAComplexAndAFactorization) {
  const auto [x, y] = generators<2>("x y");
  const Coefficient q = parameter("q");
  const Algebra plane = read_algebra("quantum-plane");
  const AlgebraMatrix first = AlgebraMatrix(plane, {{x, y}}).transpose();
  EXPECT_TRUE((AlgebraMatrix(plane, {{y, -q * x}}) * first).is_zero());
  EXPECT_EQ((y * first)(0, 0), q * x * y);
  EXPECT_EQ((first * y)(0, 0), x * y);
  EXPECT_EQ(json(first), json(std::vector<std::vector<std::string>>{{"x"}, {"y"}}));
  EXPECT_EQ(text(first.transpose()), "[[x, y]]");
  EXPECT_THAT([&] { return first * first; }, fails_with<DomainError>("2 x 1 matrix cannot be multiplied"));
  EXPECT_THAT([&] { AlgebraMatrix(plane, {{1, 2}, {3}}); }, fails_with<DomainError>("equally long"));

  const Algebra skew{relation(y * x, -x * y)};
  EXPECT_EQ(pow(AlgebraMatrix(skew, {{x, y}, {y, x}}), 2), (x * x + y * y) * AlgebraMatrix::identity(skew, 2));
  EXPECT_THAT([&] { return first + AlgebraMatrix(skew, 2, 1); }, fails_with<DomainError>("different algebras"));
}

}  // namespace
}  // namespace lozenge
