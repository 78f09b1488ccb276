#pragma once

#include <optional>
#include <vector>

#include "lozenge/groups/group_structure.hpp"

namespace lozenge::groups {

/// The symmetric or alternating group of five points or more, whose structure is known without computing in it.
struct Giant {
  std::vector<Point> points;
  bool alternating;

  /// Succeeds if the group has all the permutations of the points that it moves, or all the even ones.
  static std::optional<Giant> recognize(const PermutationGroup& group);

  PermutationGroup derived_subgroup(std::size_t degree) const;
  ClassStatistics class_statistics() const;
};

/// The order of a group of large degree, if a random element shows it to be a giant. By Jordan's theorem (1873), a
/// transitive group on n points that has a cycle of prime length p, with n/2 < p < n - 2, has all the even
/// permutations.
std::optional<Integer> order_by_jordan(const PermutationGroup& group);

}  // namespace lozenge::groups
