#include "lozenge/scalars/validity.hpp"

#include <gtest/gtest.h>

namespace lozenge {
namespace {

Validity assuming_koszul(Certainty otherwise) { return Validity().assume("A is Koszul", otherwise); }

TEST(Validity, MergesToWhereBothHold) {
  const Coefficient q = parameter("q");
  const Validity a{.nonzero = {q * q - 1}, .assumptions = {"P"}, .up_to_degree = 8, .error_chance = Rational(1, 6)};
  const Validity b{
      .nonzero = {q * q + q}, .assumptions = {"Q", "P"}, .up_to_degree = 5, .error_chance = Rational(1, 3)};
  const Validity both = merge(a, b);
  EXPECT_EQ(both.nonzero, (std::vector{q, q + 1, q - 1}));
  EXPECT_EQ(both.assumption(), "P; Q");
  EXPECT_EQ(both.up_to_degree, 5);
  EXPECT_EQ(merge(b, a).up_to_degree, 5);
  EXPECT_EQ(both.error_chance, Rational(1, 2));
  EXPECT_EQ(merge(a, {}), a);
  EXPECT_EQ(merge({}, a), a);
  EXPECT_FALSE(merge(a, {.error_chance = std::nullopt}).error_chance.has_value());
}

TEST(Validity, KeepsABoundOnlyIfBothPointTheSameWay) {
  const Validity lower = assuming_koszul(Certainty::lower_bound);
  EXPECT_EQ(merge(lower, lower), lower);
  EXPECT_EQ(merge({}, lower).certainty, Certainty::lower_bound);
  EXPECT_EQ(merge(lower, {}).certainty, Certainty::lower_bound);
  EXPECT_EQ(merge(lower, assuming_koszul(Certainty::upper_bound)).certainty, Certainty::assumed);
  EXPECT_EQ(merge(assuming_koszul(Certainty::assumed), lower).certainty, Certainty::assumed);
  EXPECT_EQ(Validity().assume(std::nullopt), Validity());
}

TEST(Validity, QualifiesANumberForPeopleOnly) {
  EXPECT_EQ(text(Validity().qualified(3)), "3");
  EXPECT_EQ(text(assuming_koszul(Certainty::lower_bound).qualified(3)), ">=3");
  EXPECT_EQ(text(assuming_koszul(Certainty::upper_bound).qualified(3)), "<=3");
  EXPECT_EQ(text(assuming_koszul(Certainty::assumed).qualified(3)), "3?");
  EXPECT_EQ(latex(assuming_koszul(Certainty::lower_bound).qualified(3)), "{\\geq}3");
  EXPECT_EQ(json(assuming_koszul(Certainty::lower_bound).qualified(3)), "3");
}

TEST(Validity, PutsItsAssumptionsAfterAnAnswer) {
  EXPECT_EQ(text(Validity().provided(4)), "4");
  EXPECT_EQ(text(assuming_koszul(Certainty::assumed).provided(4)), "4, if A is Koszul");
  EXPECT_EQ(json(assuming_koszul(Certainty::assumed).provided(4)), "4");
}

TEST(Validity, ReportsOnlyWhatRestrictsTheResult) {
  EXPECT_EQ(json(report(Validity())), json(Report::record()));
  const Report all =
      report(Validity{.nonzero = {parameter("q")}, .assumptions = {"P"}, .error_chance = Rational(1, 2000)});
  EXPECT_EQ(json(all), json(Report::record()
                                .set("proved", false)
                                .set("assumes", "P")
                                .set("error_chance", Rational(1, 1000))
                                .set("nonzero", std::vector{parameter("q")})));
  EXPECT_NE(report(Validity{.error_chance = std::nullopt}).find("error_chance"), nullptr);
}

TEST(Validity, RoundsAChanceUpToAPowerOfTen) {
  EXPECT_EQ(text(report_chance(Rational(0))), "none");
  EXPECT_EQ(text(report_chance(Rational(1, 1000))), "at most 10^-3");
  EXPECT_EQ(text(report_chance(Rational(1, 999))), "at most 10^-2");
  EXPECT_EQ(json(report_chance(Rational(1, 999))), "\"1/100\"");
  EXPECT_EQ(json(report_chance(Rational(1, 9))), "null");
  EXPECT_EQ(text(report_chance(std::nullopt)), "no useful bound is known here");
}

}  // namespace
}  // namespace lozenge
