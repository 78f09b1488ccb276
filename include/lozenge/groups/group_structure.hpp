#pragma once

#include <map>
#include <optional>

#include "lozenge/groups/abelian_group.hpp"
#include "lozenge/groups/permutation_group.hpp"

namespace lozenge {

/// The invariants of a finite group that its conjugacy classes determine.
struct ClassStatistics {
  Integer class_count = 1;
  Integer center_order = 1;
  Integer exponent = 1;
  /// The number of elements of each order; nothing if the orders are too many to list.
  std::optional<std::map<Integer, Integer>> element_orders{};
};

/// Symmetric, alternating and abelian groups, and products on disjoint sets of points, are counted by theory, at any
/// size. Others need their classes, and throw `LimitError` if those are too many.
ClassStatistics class_statistics(const PermutationGroup& group);
/// Throws `DomainError` if the group is infinite.
ClassStatistics class_statistics(const AbelianGroup& group);

/// The statistics of a direct product, from those of its two factors.
ClassStatistics product_statistics(const ClassStatistics& a, const ClassStatistics& b);

/// G/G', which for an abelian group is its own type.
AbelianGroup abelianization(const PermutationGroup& group);

PermutationGroup center(const PermutationGroup& group);

}  // namespace lozenge
