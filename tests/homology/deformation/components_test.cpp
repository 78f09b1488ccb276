#include "lozenge/homology/components.hpp"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "homology/deformation/unknowns.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/text/print.hpp"
#include "support/subprocess.hpp"

namespace lozenge {
namespace {

using testing::ElementsAre;
using testing::Pair;
using testing::UnorderedElementsAre;

std::vector<Coefficient> parsed_scalars(const std::vector<std::string>& texts) {
  std::vector<Coefficient> all;
  all.reserve(texts.size());
  for (const std::string& each : texts) all.push_back(Coefficient::parse(each));
  return all;
}

std::vector<std::pair<std::size_t, std::size_t>> dimensions_and_degrees(const Variety& variety) {
  std::vector<std::pair<std::size_t, std::size_t>> all;
  for (const Component& component : variety.components) all.emplace_back(component.dimension, component.degree);
  return all;
}

homology::CommonZero zero_of(const std::vector<std::string>& equations) {
  detail::NonzeroConditions nonzero;
  homology::CommonZero found = homology::common_zero(parsed_scalars(equations), {"a", "b", "c"}, {}, true, nonzero);
  for (const Coefficient& equation : found.point ? parsed_scalars(equations) : std::vector<Coefficient>{}) {
    EXPECT_EQ(equation.substitute(*found.point), 0);
  }
  return found;
}

class SlowComponents : public testing::Test {
 protected:
  void SetUp() override {
    if (!detail::find_program("Singular")) GTEST_SKIP() << "Singular is not installed";
  }
};

TEST(Components, OfTheWholeSpaceNeedNoSingular) {
  EXPECT_THAT(dimensions_and_degrees(irreducible_components({0}, parsed_scalars({"a", "b"}))), ElementsAre(Pair(2, 1)));
  EXPECT_THROW(irreducible_components({}, parsed_scalars({"a + 1"})), DomainError);
  EXPECT_THROW(irreducible_components(parsed_scalars({"a"}), parsed_scalars({"a"}), {.characteristic = 2147483647}),
               Undecided);
}

TEST_F(SlowComponents, OfTwoQuadricsAreATwistedCubicAndALine) {
  const Variety variety =
      irreducible_components(parsed_scalars({"a*c - b^2", "a*d - b*c"}), parsed_scalars({"a", "b", "c", "d"}));
  ASSERT_THAT(dimensions_and_degrees(variety), ElementsAre(Pair(2, 1), Pair(2, 3)));
  EXPECT_EQ(variety.components[0].equations, parsed_scalars({"a", "b"}));
  EXPECT_EQ(variety.components[1].equations.size(), 3U);
}

TEST_F(SlowComponents, DependOnTheField) {
  const std::vector<Coefficient> variables = parsed_scalars({"a", "b"});
  const std::vector<Coefficient> circle = parsed_scalars({"a^2 + b^2"});
  EXPECT_THAT(dimensions_and_degrees(irreducible_components(circle, variables)), ElementsAre(Pair(1, 2)));
  EXPECT_THAT(dimensions_and_degrees(irreducible_components(circle, variables, {.characteristic = 5})),
              ElementsAre(Pair(1, 1), Pair(1, 1)));

  const Variety split = irreducible_components(parsed_scalars({"a^2 + q^2*b^2"}), variables, {.conductor = 4});
  EXPECT_EQ(text(split.field), "QQ(zeta(4), q)");
  ASSERT_THAT(dimensions_and_degrees(split), ElementsAre(Pair(1, 1), Pair(1, 1)));
  const Coefficient product = split.components[0].equations.at(0) * split.components[1].equations.at(0);
  EXPECT_TRUE((product / Coefficient::parse("a^2 + q^2*b^2")).is_constant());
}

TEST_F(SlowComponents, TakeNamesThatSingularWouldObey) {
  const Variety variety =
      irreducible_components(parsed_scalars({"quit*(z - ring*v1)"}), parsed_scalars({"quit", "z", "v1"}));
  ASSERT_EQ(variety.components.size(), 2U);
  EXPECT_THAT((std::vector{variety.components[0].equations.at(0), variety.components[1].equations.at(0)}),
              UnorderedElementsAre(parameter("quit"), testing::AnyOf(Coefficient::parse("z - ring*v1"),
                                                                     Coefficient::parse("ring*v1 - z"))));
}

TEST(CommonZeros, AreFoundByEliminationAndSmallValues) {
  EXPECT_TRUE(zero_of({"q*c - a*b - 1", "a + b - 3", "b - 2*a"}).point);
  EXPECT_TRUE(zero_of({"a*b - 7", "c^2"}).point);
  EXPECT_EQ(zero_of({"c - a^2", "c - a^2 + 1"}).exists, Truth::no);
}

TEST_F(SlowComponents, DecideWhatEliminationCannot) {
  EXPECT_TRUE(zero_of({"a^2 - 25", "b^2 - 49"}).point);
  EXPECT_EQ(zero_of({"a*b - 1", "a^2*b^2 - 2"}).exists, Truth::no);
  const homology::CommonZero irrational = zero_of({"a^2 - 2"});
  EXPECT_EQ(irrational.exists, Truth::yes);
  EXPECT_FALSE(irrational.point);
}

}  // namespace
}  // namespace lozenge
