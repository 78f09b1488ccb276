#include <gtest/gtest.h>

#include "lozenge/algebras/algebra.hpp"
#include "lozenge/tensors/tensor.hpp"
#include "messages.hpp"

namespace lozenge {
namespace {

TEST(Substitute, RefusesAMisspeltName) {
  const auto [x, y] = generators<2>("left right");
  const Coefficient scalar = parameter("lambda");
  const Polynomial element = scalar * x + y;
  const Substitution misspelt{{"lamda", 2}};
  const auto suggests = fails_with<DomainError>("did you mean 'lambda'");
  EXPECT_THAT([&] { scalar.substitute(misspelt); }, suggests);
  EXPECT_THAT([&] { element.substitute(misspelt); }, suggests);
  EXPECT_THAT([&] { tensor(element, element).substitute(misspelt); }, suggests);
  const auto is_generator = fails_with<DomainError>("'left' is a generator");
  EXPECT_THAT([&] { element.substitute({{"left", 1}, {"lambda", 2}}); }, is_generator);
  EXPECT_THAT([&] { tensor(element, element).substitute({{"left", 1}, {"lambda", 2}}); }, is_generator);
}

TEST(Substitute, PassesOverAParameterThatDoesNotOccur) {
  const Algebra family = parse_algebra("parameters: q, t, spare\ngenerators: x, y\nrelations: y*x = q*x*y + t");
  EXPECT_EQ(family.parse("x").substitute({{"q", 2}}), family.parse("x"));
  EXPECT_EQ(family.parse("t*x").substitute({{"q", 2}, {"spare", 1}}), family.parse("t*x"));
  EXPECT_EQ(family.parse("t*x").substitute({{"t", 2}, {"elsewhere", 1}}), family.parse("2*x"));
}

}  // namespace
}  // namespace lozenge
