#include "lozenge/algebras/parse.hpp"

#include <gtest/gtest.h>

#include "lozenge/text/print.hpp"
#include "messages.hpp"

namespace lozenge {
namespace {

Algebra family_of_planes() {
  return parse_algebra("generators: x, y\nparameters: q, t\nrelations: y*x = q*x*y + t*x^2");
}

TEST(NamedText, GivesValuesToParameters) {
  const Presentation family = family_of_planes().presentation();
  EXPECT_EQ(parse_values(family, {"q = 1 + 1", "t = 3;"}), (Substitution{{"q", 2}, {"t", 3}}));
  EXPECT_EQ(parse_values(family, {"q = 2*t"}), (Substitution{{"q", 2 * parameter("t")}}));
  EXPECT_THAT([&] { parse_values(family, {SourceText("q", "--set")}); }, fails_with("--set:1:1"));
  EXPECT_THAT([&] { parse_values(family, {"s = 1"}); }, fails_with("not a parameter"));
  EXPECT_THAT([&] { parse_values(family, {"q = 1", "q = 2"}); }, fails_with("two values"));
  EXPECT_THAT([&] { parse_values(family, {"q = x"}); }, fails_with("must be a scalar"));
  EXPECT_THAT([&] { parse_values(family, {"q = t, t = 1"}); }, fails_with("gets a value itself"));
}

TEST(NamedText, GivesAField) {
  EXPECT_EQ(parse_field(" GF(7) ").characteristic, 7U);
  EXPECT_EQ(parse_field("QQ").characteristic, 0U);
  EXPECT_THROW(parse_field("GF(6)"), InputError);
}

TEST(NamedText, UsesAndReplacesDefinitions) {
  const Algebra plane = family_of_planes();
  const Polynomial x = parse_polynomial(plane, "x");
  const Polynomial y = parse_polynomial(plane, "y");
  const Algebra defined = with_definition(with_definition(plane, "w", x), "w", x + y);
  EXPECT_THAT(declared_names(defined), testing::UnorderedElementsAre("x", "y", "q", "t", "w"));
  EXPECT_EQ(parse_polynomials(defined, "w*x; y,"), (std::vector<Polynomial>{x * x + y * x, y}));
  EXPECT_THAT([&] { with_definition(plane, "q", x); }, fails_with("is a generator or a parameter"));
}

}  // namespace
}  // namespace lozenge
