#include "lozenge/scalars/series.hpp"

#include <gtest/gtest.h>

namespace lozenge {
namespace {

TEST(Series, ExpandsAndPrintsOverTheIntegers) {
  // The partitions into parts 1 and 2.
  const BasicSeries<Integer> series{.numerator = {1}, .denominator = {1, -1, -1, 1}};
  EXPECT_EQ(series.expansion(5), (std::vector<Integer>{1, 1, 2, 2, 3, 3}));
  EXPECT_TRUE(series.expansion(-1).empty());
  EXPECT_EQ(series.function(), Coefficient::parse("1/((1 - t)*(1 - t^2))"));
  EXPECT_EQ(formula(series, Style::text).str(), "1/((1 - t)*(1 - t^2))");
  EXPECT_EQ(formula(BasicSeries<Integer>{{1, 0, -3}, {1}}, Style::latex).str(), "1 - 3t^{2}");
}

TEST(Series, ExpandsAndPrintsOverCyclotomicNumbers) {
  const BasicSeries<Coefficient> series{{1}, {1, -zeta(5)}};
  EXPECT_EQ(series.expansion(2), (std::vector<Coefficient>{1, zeta(5), zeta(5, 2)}));
  EXPECT_EQ(series.function(), 1 / (1 - zeta(5) * parameter("t")));
  EXPECT_EQ(Coefficient::parse(formula(series, Style::source).str()), series.function());
  EXPECT_FALSE((series == BasicSeries<Coefficient>{{1}, {1, zeta(5)}}));
}

}  // namespace
}  // namespace lozenge
