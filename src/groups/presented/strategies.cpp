#include "groups/presented/strategies.hpp"

#include <fmt/core.h>

#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge::groups {
namespace {

// Work is counted in look-ups of a coset table, each a few nanoseconds. A round is named by the work that it allows.
constexpr std::uint64_t first_round = std::uint64_t{1} << 16;
/// `Patience::brief` stops after this round, so that a word is first tried without waiting for the order.
constexpr std::uint64_t last_brief_round = std::uint64_t{1} << 23;
/// Past this round, the methods go on only as long as coset enumeration has room.
constexpr std::uint64_t last_full_round = std::uint64_t{1} << 30;
/// The search for finite quotients gets this much work before the first question about a word.
constexpr std::uint64_t work_on_quotients = std::uint64_t{1} << 25;
/// The work of a round is divided by these for the low-index search and for completion.
constexpr std::uint64_t share_of_quotients = 2;
constexpr std::uint64_t share_of_completion = 64;  // its unit of effort costs about as much as 20 look-ups
/// Completion gets this much effort before the first word is reduced. More rules shorten more words, but delay all.
constexpr std::uint64_t effort_for_words = 4'000'000;
/// Up to this order the regular action is read from complete rules, at one reduction for each edge. Past it, coset
/// enumeration looks for an action on fewer points.
constexpr std::size_t largest_action_by_rewriting = 50'000;

/// A single step of the other methods can scan every rotation of a long relator, so they wait for rounds that allow it.
std::uint64_t head_start_of_cosets(const RelatorTable& relators) {
  constexpr std::uint64_t longest_head_start = std::uint64_t{1} << 27;
  std::uint64_t work = 0;
  for (const RelatorTable::Relator& relator : relators.relators()) work += relator.period * relator.size();
  return std::min(work / 4, longest_head_start);
}

}  // namespace

Strategies::Strategies(const GroupPresentation& presentation, std::size_t max_cosets)
    : relators_(std::make_shared<const RelatorTable>(presentation)),
      cosets_(presentation, relators_, max_cosets),
      quotients_(presentation, relators_),
      knuth_bendix_(relators_),
      work_(first_round) {}

const std::optional<GroupOrder>& Strategies::order(Patience patience) {
  const auto goes_on = [&] {
    return patience == Patience::brief ? work_ <= last_brief_round : work_ <= last_full_round || !cosets_.exhausted();
  };
  while (!order_ && goes_on()) {
    progress(
        [&] { return fmt::format("enumerating cosets; subgroups searched to index {}", quotients_.searched_index()); });
    run_round();
    work_ *= 2;
  }
  return order_;
}

void Strategies::run_round() {
  if ((action_ = cosets_.run(work_))) {
    order_ = GroupOrder{action_->order(), "by coset enumeration"};
    return;
  }
  if ((order_ = cosets_.order())) return;
  if (work_ < head_start_of_cosets(*relators_)) return;
  quotients_.run(std::min(work_, last_full_round) / share_of_quotients, true);
  if (const std::optional<std::string>& proof = quotients_.proof_of_infinity()) {
    order_ = GroupOrder::infinite(*proof);
  } else if (knuth_bendix_.try_to_finish(std::min(work_, last_full_round) / share_of_completion)) {
    order_ = knuth_bendix_.order();
  }
}

const PermutationGroup& Strategies::action() {
  const std::optional<Integer> size = order_ ? order_->finite : std::nullopt;
  if (!action_ && size && *size <= largest_action_by_rewriting && knuth_bendix_.is_complete()) {
    action_ = PermutationGroup::of_order(knuth_bendix_.regular_action(), *size);
  }
  while (!action_ && !cosets_.exhausted()) action_ = cosets_.run(work_);
  if (!action_) throw Undecided(fmt::format("no faithful action was found within {} cosets", cosets_.max_cosets()));
  return *action_;
}

std::string Strategies::status() const {
  return fmt::format(
      "coset enumeration did not close within {} cosets, Knuth-Bendix completion did not end, and no subgroup of index "
      "up to {} was found to map onto Z",
      cosets_.max_cosets(), quotients_.searched_index());
}

KnuthBendix& Strategies::knuth_bendix() {
  if (!std::exchange(rules_prepared_, true)) knuth_bendix_.try_to_finish(effort_for_words);
  return knuth_bendix_;
}

const FiniteQuotients& Strategies::quotients() {
  if (!std::exchange(quotients_prepared_, true)) quotients_.run(work_on_quotients, false);
  return quotients_;
}

}  // namespace lozenge::groups
