#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <vector>

#include "lozenge/groups/group_presentation.hpp"
#include "lozenge/groups/permutation.hpp"

namespace lozenge {

/// A subgroup of finite index, as the action on its right cosets. Coset 0 is the subgroup, and the others are numbered
/// in the order of their least words, so equal subgroups have equal tables.
struct CosetTable {
  std::size_t index;
  std::vector<Permutation> action;  ///< the permutation of the cosets by each generator

  friend bool operator==(const CosetTable& a, const CosetTable& b) = default;
};

/// The index, and the action of each generator.
Report report(const CosetTable& cosets);

/// Todd and Coxeter's enumeration of the cosets of the subgroup that some words generate. Throws `Undecided` if it
/// needs more than `max_cosets` at once; 0 allows as many as `limits::coset_table_entries` does.
CosetTable enumerate_cosets(const GroupPresentation& group, const std::vector<SyllableWord>& subgroup = {},
                            std::size_t max_cosets = 0);

/// One subgroup from each conjugacy class of index at most `max_index`, by ascending index.
std::vector<CosetTable> low_index_subgroups(const GroupPresentation& group, std::size_t max_index);

/// The same subgroups, each as soon as it is found.
void for_each_low_index_subgroup(const GroupPresentation& group, std::size_t max_index,
                                 const std::function<void(CosetTable)>& visit);

/// Reidemeister and Schreier's presentation of a subgroup of finite index. Its generators s1, s2, ... are the edges of
/// the coset table that lie outside a spanning tree.
class SubgroupPresentation {
 public:
  /// Throws `DomainError` unless `cosets` is a transitive action of the group.
  SubgroupPresentation(const GroupPresentation& group, CosetTable cosets);

  const GroupPresentation& presentation() const { return presentation_; }
  /// What each generator is in the whole group.
  std::vector<SyllableWord> generators() const;
  /// A word of the whole group in the generators of the subgroup, if it lies in it.
  std::optional<SyllableWord> rewrite(const SyllableWord& word) const;

 private:
  /// Follows `word` from `coset`, which it moves, and adds the generators met to `met`.
  void trace(Point& coset, const std::vector<int>& word, std::vector<Syllable>& met) const;
  SyllableWord representative(Point coset) const;

  FreeGroup parent_;
  CosetTable cosets_;
  std::vector<Permutation> inverses_;
  std::vector<int> tree_letter_;                            // the letter by which the tree reaches each coset
  std::vector<std::optional<std::size_t>> edge_generator_;  // by coset and generator of the whole group
  GroupPresentation presentation_;
};

}  // namespace lozenge
