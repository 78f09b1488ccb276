#include "lozenge/modules/bimodule.hpp"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "lozenge/support/error.hpp"
#include "random_modules.hpp"

namespace lozenge {
namespace {

void expect_bimodule_axioms(const Bimodule& bimodule) {
  const Algebra& algebra = bimodule.algebra();
  for (Degree degree = -2; degree <= 2; ++degree) {
    for (std::size_t position = 0; position < std::min<std::size_t>(bimodule.dimension(degree), 6); ++position) {
      const Bimodule::Element b{{degree, position}};
      for (const Monomial& x : algebra.generators()) {
        for (const Monomial& y : algebra.generators()) {
          const Bimodule::Element xb = bimodule.act(Side::left, x, b);
          const Bimodule::Element by = bimodule.act(Side::right, y, b);
          ASSERT_EQ(bimodule.act(Side::right, y, xb), bimodule.act(Side::left, x, by));
          ASSERT_EQ(bimodule.act(Side::left, y, xb), bimodule.act(Side::left, algebra.multiply(y, x), b));
          ASSERT_EQ(bimodule.act(Side::right, x, by), bimodule.act(Side::right, algebra.multiply(y, x), b));
        }
      }
    }
  }
}

TEST(Bimodule, EachConstructionHasTwoCommutingActions) {
  std::mt19937 source(1);
  for (const Algebra& algebra : small_basic_algebras()) {
    SCOPED_TRACE(algebra.name());
    const Module left = random_module(algebra, Side::left, source);
    const Module right = random_module(algebra, Side::right, source);
    EXPECT_EQ(Bimodule::tensor(right, left).dimension(), left.basis().size() * right.basis().size());
    for (const Bimodule& bimodule :
         {Bimodule::regular(algebra), Bimodule::regular(algebra).dual(), Bimodule::tensor(left, right),
          Bimodule::hom(left, dual(right)), Bimodule::hom(right, dual(left))}) {
      expect_bimodule_axioms(bimodule);
    }
  }
}

TEST(Bimodule, HasGradedPiecesWhereItIsInfinite) {
  const Algebra plane = parse_algebra("generators: x, y\nrelations: y*x = 2*x*y");
  const Bimodule forms = Bimodule::regular(plane).twisted(Homomorphism::parse(plane, plane, "3*x, y")).dual();
  EXPECT_EQ(forms.dimension(-3), 4U);
  EXPECT_EQ(forms.dimension(1), 0U);
  EXPECT_THROW(forms.dimension(), DomainError);
  expect_bimodule_axioms(forms);
  EXPECT_EQ(formula(forms, forms.act(Side::left, plane.parse("x"), {{-2, 0}}), Style::text).str(), "3*x^*");
  EXPECT_THROW(forms.act(Side::left, 1, {{-1, 2}}), DomainError);

  const Module line(left_ideal(plane, {plane.parse("x")}));
  const Bimodule product = Bimodule::tensor(line, Module(right_ideal(plane, {plane.parse("y")})));
  EXPECT_EQ(product.dimension(4), 5U);
  expect_bimodule_axioms(product);
  EXPECT_THROW(Bimodule::hom(line, line), DomainError);
  EXPECT_THROW(Bimodule::regular(parse_algebra("generators: x, d\nrelations: d*x = x*d + 1")), DomainError);
}

TEST(Bimodule, NamesWhatItsMatricesBreak) {
  using testing::AllOf;
  using testing::HasSubstr;
  using testing::ThrowsMessage;
  const Algebra algebra = parse_algebra("generators: x, y\nrelations: x^2, y^2");
  const Matrix zero(2, 2);
  const Matrix block{{0, 1}, {0, 0}};
  const auto refuses = [&](const std::vector<Matrix>& left, const std::vector<Matrix>& right, const auto& message) {
    EXPECT_THAT([&] { Bimodule::from_matrices(algebra, left, right); }, ThrowsMessage<DomainError>(message));
  };
  refuses({block, zero}, {zero, Matrix::identity(2)}, AllOf(HasSubstr("on the right"), HasSubstr("y^2")));
  refuses({block, zero}, {zero, block}, HasSubstr("left action of x does not commute with the right action of y"));
  refuses({block, zero}, {Matrix(1, 1), Matrix(1, 1)}, HasSubstr("dimension 2"));
  EXPECT_THROW(Bimodule::from_matrices(algebra, {block, zero}, {zero, zero}, {0, 1}), DomainError);
  EXPECT_EQ(Bimodule::from_matrices(algebra, {block, zero}, {zero, block.transpose()}, {1, 0}).dimension(1), 1U);
}

}  // namespace
}  // namespace lozenge
