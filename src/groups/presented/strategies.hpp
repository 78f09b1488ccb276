#pragma once

#include <cstdint>
#include <memory>
#include <optional>

#include "groups/presented/faithful_action.hpp"
#include "groups/presented/finite_quotients.hpp"
#include "groups/presented/knuth_bendix.hpp"

namespace lozenge::groups {

/// The methods for a presented group, side by side. They take turns on one thread, with budgets of counted work that
/// double each round, so one that diverges delays the others by a constant factor and results do not depend on timing.
class Strategies {
 public:
  Strategies(const GroupPresentation& presentation, std::size_t max_cosets);

  enum class Patience { brief, full };

  /// Runs until the order is proved, or else for a fraction of a second or until every method has given up.
  const std::optional<GroupOrder>& order(Patience patience);
  /// A faithful action of a group that is known to be finite. Throws `Undecided` if none is found.
  const PermutationGroup& action();
  bool has_action() const { return action_.has_value(); }
  /// How far each method got.
  std::string status() const;

  const RelatorTable& relators() const { return *relators_; }
  /// The rewriting rules. The first call spends a fixed effort on completing them, which may not be enough.
  KnuthBendix& knuth_bendix();
  /// The finite quotients. The first call spends a fixed amount of work on finding them.
  const FiniteQuotients& quotients();

 private:
  void run_round();

  std::shared_ptr<const RelatorTable> relators_;
  FaithfulActionSearch cosets_;
  FiniteQuotients quotients_;
  KnuthBendix knuth_bendix_;
  std::uint64_t work_;
  std::optional<GroupOrder> order_;
  std::optional<PermutationGroup> action_;
  bool rules_prepared_ = false;
  bool quotients_prepared_ = false;
};

}  // namespace lozenge::groups
