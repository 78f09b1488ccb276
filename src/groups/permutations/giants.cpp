#include "groups/permutations/giants.hpp"

#include <algorithm>
#include <numeric>
#include <unordered_map>

#include "groups/permutations/product_replacement.hpp"
#include "lozenge/support/run.hpp"
#include "scalars/numbers/number_theory.hpp"

namespace lozenge::groups {
namespace {

/// The number of element orders grows as exp(c sqrt(n / log n)); S100 has 18,663.
constexpr std::size_t largest_degree_with_orders = 100;

Integer partitions_into_distinct_odd_parts(std::size_t n) {
  std::vector<Integer> count(n + 1);
  count[0] = 1;
  for (std::size_t part = 1; part <= n; part += 2) {
    checkpoint();
    for (std::size_t total = n; total >= part; --total) count[total] += count[total - part];
  }
  return count[n];
}

/// The number of elements of each order in S_n or A_n. The recursion is on the length k of the cycle through the last
/// of m points, which can be filled in (m-1)!/(m-k)! ways.
std::map<Integer, Integer> count_by_order(std::size_t n, bool even_only) {
  // Keys are twice the order, plus the parity where that matters.
  std::vector<std::unordered_map<std::uint64_t, Integer>> on_points(n + 1);
  on_points[0][2] = 1;
  for (std::size_t m = 1; m <= n; ++m) {
    Integer ways = 1;
    for (std::uint64_t k = 1; k <= m; ways *= m - k++) {
      checkpoint();
      for (const auto& [key, count] : on_points[m - k]) {
        on_points[m][2 * std::lcm(key / 2, k) + (even_only ? (key + k + 1) % 2 : 0)].add_product(ways, count);
      }
    }
  }
  std::map<Integer, Integer> counts;
  for (const auto& [key, count] : on_points[n]) {
    if (key % 2 == 0) counts[key / 2] = count;
  }
  return counts;
}

/// The points that the group moves, if they are one orbit; otherwise none.
std::vector<Point> only_orbit(const PermutationGroup& group) {
  std::vector<Point> moved;
  for (const std::vector<Point>& orbit : group.orbits()) {
    if (orbit.size() > 1 && !moved.empty()) return {};
    if (orbit.size() > 1) moved = orbit;
  }
  return moved;
}

}  // namespace

std::optional<Integer> order_by_jordan(const PermutationGroup& group) {
  // On fewer points a stabiliser chain is cheap, so the test is skipped.
  constexpr std::size_t least_degree = 40;
  constexpr int elements_tried = 80;  // about one element in log2(n) of a giant will do
  if (group.degree() < least_degree || group.generators().size() < 2) return std::nullopt;
  const std::size_t n = only_orbit(group).size();
  if (n < least_degree) return std::nullopt;
  ProductReplacement random(group.generators());
  for (int attempt = 0; attempt < elements_tried; ++attempt) {
    for (const std::vector<Point>& cycle : random.next().cycles()) {
      if (2 * cycle.size() <= n || cycle.size() + 2 >= n ||
          detail::factorize(cycle.size()).front().prime != cycle.size())
        continue;
      const auto is_even = [](const Permutation& g) { return g.is_even(); };
      return detail::factorial(n) /
             (std::all_of(group.generators().begin(), group.generators().end(), is_even) ? 2 : 1);
    }
  }
  return std::nullopt;
}

std::optional<Giant> Giant::recognize(const PermutationGroup& group) {
  std::vector<Point> moved = only_orbit(group);
  if (moved.size() < 5 || group.order().bits() < moved.size()) return std::nullopt;
  const Integer all = detail::factorial(moved.size());
  if (group.order() != all && group.order() * 2 != all) return std::nullopt;
  return Giant{std::move(moved), group.order() != all};
}

PermutationGroup Giant::derived_subgroup(std::size_t degree) const {
  const std::vector<Point> odd_cycle(points.begin(), points.end() - (points.size() % 2 == 0 ? 1 : 0));
  const std::vector<Point> last_three(points.end() - 3, points.end());
  return PermutationGroup::of_order(
      {Permutation::from_cycles({odd_cycle}).with_degree(degree), Permutation::from_cycles({last_three})},
      detail::factorial(points.size()) / 2);
}

ClassStatistics Giant::class_statistics() const {
  const std::size_t n = points.size();
  ClassStatistics statistics{.class_count = detail::partition_count(n)};
  // The even cycle types outnumber the odd by those with distinct odd parts, and just those split in two.
  if (alternating) statistics.class_count = (statistics.class_count + partitions_into_distinct_odd_parts(n) * 3) / 2;
  for (std::size_t length = 2; length <= n; ++length) {
    if (!alternating || length % 2 == 1 || length + 2 <= n) statistics.exponent = lcm(statistics.exponent, length);
  }
  if (n <= largest_degree_with_orders) statistics.element_orders = count_by_order(n, alternating);
  return statistics;
}

}  // namespace lozenge::groups
