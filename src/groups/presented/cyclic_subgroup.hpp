#pragma once

#include "groups/abelian/smith.hpp"
#include "lozenge/groups/cosets.hpp"
#include "lozenge/groups/permutation_group.hpp"

namespace lozenge::groups {

/// A cyclic subgroup H of finite index. It is its own abelian quotient, so the Smith form of Reidemeister and
/// Schreier's relators gives its exact order, and the element of H that belongs to each edge of the coset table.
class CyclicSubgroup {
 public:
  CyclicSubgroup(const GroupPresentation& group, CosetTable cosets);

  /// The order of the whole group, which is the index times |H|.
  GroupOrder group_order() const;
  /// The whole group acting on itself. It must be finite, and small enough to list.
  PermutationGroup regular_action() const;

 private:
  CosetTable cosets_;
  CyclicCokernel edges_;  // the element of H on each edge, by generator and then by coset
};

}  // namespace lozenge::groups
