#include "lozenge/scalars/ground_field.hpp"

#include <gtest/gtest.h>

#include "lozenge/support/error.hpp"

namespace lozenge {
namespace {

TEST(GroundField, GrowsToIncludeEachValue) {
  GroundField field;
  field.include(Rational(1, 2));
  EXPECT_TRUE(field.is_rational());
  field.include(zeta(4) * parameter("t"));
  field.include(zeta(6) / (parameter("q") + parameter("t")));
  field.include(parameter("r"));
  EXPECT_EQ(field, (GroundField{0, 12, {"q", "r", "t"}}));
  EXPECT_FALSE(field.is_prime_field());
  EXPECT_EQ(text(field), "QQ(zeta(12), q, r, t)");
}

TEST(GroundField, TakesOneCharacteristic) {
  GroundField field;
  field.include(residue(0, 7));
  EXPECT_EQ(field, GroundField{7});
  EXPECT_TRUE(field.is_prime_field());
  EXPECT_FALSE(field.is_rational());
  field.include(parameter("q"));
  EXPECT_EQ(field, (GroundField{7, 1, {"q"}}));
  EXPECT_THROW(field.include(residue(1, 5)), DomainError);
}

TEST(GroundField, RefusesAConductorPastTheLimit) {
  GroundField field{0, 331};
  EXPECT_THROW(field.include(zeta(337)), LimitError);
  EXPECT_EQ(field.conductor, 331U);
}

TEST(GroundField, HasAReductionForEachPrimitiveRootOfUnity) {
  using Reductions = std::vector<FieldReduction>;
  EXPECT_EQ(GroundField().reductions_below(97), (Reductions{{89, 1}}));
  // The least primitive root modulo 11 is 2, so zeta(5) is 4.
  EXPECT_EQ((GroundField{0, 5}.reductions_below(31)), (Reductions{{11, 4}, {11, 5}, {11, 9}, {11, 3}}));
  EXPECT_EQ(zeta(5).modulo(11), 4);
  EXPECT_EQ((GroundField{0, 4}.reductions_below(14)), (Reductions{{13, 8}, {13, 5}}));
  EXPECT_EQ(GroundField{7}.reductions_below(100), (Reductions{{7, 1}}));
  EXPECT_THROW((GroundField{0, 5}.reductions_below(11)), Undecided);
}

}  // namespace
}  // namespace lozenge
