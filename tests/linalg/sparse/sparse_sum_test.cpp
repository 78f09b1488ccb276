#include "linalg/sparse/sparse_sum.hpp"

#include <gtest/gtest.h>

#include <map>
#include <random>

namespace lozenge::linalg {
namespace {

TEST(SparseSum, AgreesWithAMapEachTimeItIsUsed) {
  using Terms = std::vector<std::pair<std::uint32_t, int>>;
  std::mt19937 random(1);
  SparseSum<int> sum;
  for (unsigned trial = 0; trial < 40; ++trial) {
    std::map<std::uint32_t, int> totals;
    Terms expected;
    for (unsigned k = 0; k < trial; ++k) {
      const auto index = static_cast<std::uint32_t>(random() % (1 + trial));
      const int value = static_cast<int>(random() % 3) - 1;
      if (!totals.contains(index)) expected.emplace_back(index, 0);
      totals[index] += value;
      sum.at(index) += value;
    }
    for (auto& [index, value] : expected) value = totals[index];
    Terms found;
    const auto collect = [&](std::uint32_t index, int value) { found.emplace_back(index, value); };
    if (trial % 2 == 0) {
      sum.drain(collect);
    } else {
      sum.drain_sorted(collect);
      std::ranges::sort(expected);
    }
    EXPECT_EQ(found, expected);
  }
}

TEST(PlusMultiple, MergesRowsAndDropsWhatCancels) {
  using Row = std::vector<std::pair<int, Integer>>;
  EXPECT_EQ(plus_multiple(Row{{0, 1}, {2, 6}, {3, 1}, {7, 5}}, Integer(-2), Row{{1, 1}, {2, 3}, {3, 4}}),
            (Row{{0, 1}, {1, -2}, {3, -7}, {7, 5}}));
}

}  // namespace
}  // namespace lozenge::linalg
