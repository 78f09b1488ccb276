#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include "groups/presented/todd_coxeter.hpp"
#include "lozenge/groups/permutation_group.hpp"

namespace lozenge::groups {

/// Looks for a faithful action of a presented group, in slices of work.
///
/// The cosets of a subgroup H are fewer than the elements by the factor |H|. The relators bound |H| from above, and the
/// action on the cosets bounds it from below; where the two meet, the order is proved and the action is faithful. H is
/// first all generators but one, then the cyclic group of the relator with the highest exponent, and last of all
/// trivial. If the action of a cyclic H of small index falls short, `CyclicSubgroup` finds its order instead.
class FaithfulActionSearch {
 public:
  FaithfulActionSearch(GroupPresentation presentation, std::shared_ptr<const RelatorTable> relators,
                       std::size_t max_cosets);

  std::optional<PermutationGroup> run(std::uint64_t work);
  /// The order, where it was proved for a group that is infinite or too large to act on itself.
  const std::optional<GroupOrder>& order() const { return order_; }
  bool exhausted() const { return race_ && race_->overflowed(); }
  std::size_t max_cosets() const { return race_ ? race_->max_cosets() : max_cosets_; }

 private:
  std::optional<CosetTable> run_alternatives(std::uint64_t work);

  GroupPresentation presentation_;
  std::shared_ptr<const RelatorTable> relators_;
  std::size_t max_cosets_;
  SyllableWord root_;         // generates H
  std::size_t exponent_ = 0;  // a multiple of |H|; 0 if no relator gives one
  std::optional<CosetRace> race_;
  /// Enumerations over the other generators as H, where no relator is a proper power. One of them can be far easier
  /// than another.
  std::vector<std::pair<SyllableWord, ToddCoxeter>> alternatives_;
  std::optional<GroupOrder> order_;
};

/// The same group on blocks of its points, if it is transitive and a faithful action on blocks is soon found.
PermutationGroup on_fewer_points(PermutationGroup group);

/// The image of a word or an expression under an action of the generators.
Permutation image_of(const GroupExpression& word, const FreeGroup& generators, const std::vector<Permutation>& action);

}  // namespace lozenge::groups
