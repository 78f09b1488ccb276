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

}  // namespace lozenge::groups
