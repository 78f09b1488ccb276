#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "groups/presented/low_index.hpp"

namespace lozenge::groups {

/// Searches the subgroups of ever larger index, in slices of work, for what they prove about a presented group.
class FiniteQuotients {
 public:
  FiniteQuotients(GroupPresentation presentation, const std::shared_ptr<const RelatorTable>& relators);

  /// Goes on for about `work` look-ups, or with `until_infinite` only until there is a proof that the group is
  /// infinite.
  void run(std::uint64_t work, bool until_infinite);
  /// All subgroups up to this index have been seen.
  std::size_t searched_index() const { return searched_index_; }

  /// Why the group is infinite, if a subgroup was found that maps onto Z.
  const std::optional<std::string>& proof_of_infinity() const { return proof_; }
  /// The generators acting on the cosets of many of the subgroups at once.
  const std::vector<Permutation>& action() const { return action_; }
  /// Whether a power of the word lies in one of the subgroups and has infinite order in its abelianisation.
  bool shows_infinite_order(const SyllableWord& word) const;

 private:
  /// A subgroup that maps onto Z, with the free rank of its abelianisation.
  struct IndicableSubgroup {
    CosetTable cosets;
    std::size_t free_rank;
  };
  void examine(const CosetTable& cosets);
  void test_for_map_onto_z(const CosetTable& cosets);

  GroupPresentation presentation_;
  std::shared_ptr<const RelatorTable> relators_;
  LowIndexSearch search_;
  std::size_t searched_index_ = 1;
  std::int64_t credit_ = 0;  // the work that is left; it is negative if the last step overran
  std::optional<std::string> proof_;
  std::vector<IndicableSubgroup> indicable_;
  std::vector<Permutation> action_;
  std::size_t degree_ = 0;
  std::size_t kept_of_this_index_ = 0;
};

/// Whether the word has infinite order in G/G', whose free rank is given.
bool has_infinite_abelian_image(const GroupPresentation& group, std::size_t free_rank, const SyllableWord& word);

}  // namespace lozenge::groups
