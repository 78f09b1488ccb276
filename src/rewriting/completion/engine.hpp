#pragma once

#include <atomic>
#include <optional>
#include <vector>

#include "lozenge/rewriting/completion.hpp"
#include "rewriting/completion/batch.hpp"
#include "rewriting/completion/border_planner.hpp"
#include "rewriting/completion/multigrading.hpp"
#include "rewriting/completion/overlaps.hpp"
#include "rewriting/completion/rules.hpp"
#include "scalars/rings/specialization.hpp"

namespace lozenge::rewriting {

/// The least field that holds the coefficients of `combinations`.
GroundField field_of(const std::vector<Combination<Coefficient>>& combinations, std::uint64_t characteristic);

/// The state of a completion, and its step from one batch to the next. A step that throws changes nothing.
class Engine {
 public:
  /// `relations` have their coefficients in `ground`. With `traced`, each gets the tag of its index subtracted.
  Engine(const WordOrder& order, const std::vector<Combination<Coefficient>>& relations, const GroundField& ground,
         bool traced = false);
  Engine(const Engine&) = delete;
  Engine& operator=(const Engine&) = delete;
  ~Engine() = default;

  /// Does the next batch, unless it is above `limit` or there is none.
  bool step(Degree limit);
  /// Takes in the lowest of the waiting polynomials, if there are any.
  bool take_waiting();
  /// Steps to the end, unless the work since the start comes to more than `effort`, or the cost of such steps to more
  /// than `most_cost`. The cost also counts the layout of matrices, and weighs each term by the size of coefficients.
  void run_within(std::uint64_t effort, std::uint64_t most_cost);
  /// The normalized remainder of `element`.
  Combination<Coefficient> remainder(const Combination<Coefficient>& element);

  bool is_complete() const { return waiting_.empty() && pending_ && pending_->overlaps.empty(); }
  bool is_homogeneous() const { return homogeneous_; }
  Degree resolved_degree() const { return resolved_degree_; }
  /// The highest degree of any batch so far.
  Degree highest_degree() const { return highest_degree_; }
  std::uint64_t work() const { return work_; }
  const Scalars& scalars() const { return scalars_; }
  const Spelling& spelling() const { return spelling_; }
  const RuleSet& rules() const { return rules_; }
  const detail::NonzeroConditions& divisors() const { return divisors_; }

  Completion::Snapshot snapshot() const;
  void restore(const Completion::Snapshot& snapshot);

 private:
  const WordOrder& order() const { return spelling_.order(); }
  std::uint64_t* allowance() { return allowance_ ? &*allowance_ : nullptr; }
  Degree waiting_degree() const;
  /// What arithmetic on the mean coefficient of the rules costs, where that on a residue costs 1.
  std::uint64_t cost_of_a_term() const;
  /// Finds the next overlaps, if they can be next.
  void look_ahead();
  void run_batch(Degree degree, bool with_overlaps);
  std::vector<SharedRow> find_rules(std::vector<Multiple> multiples, Degree degree, bool with_overlaps,
                                    detail::NonzeroConditions& divisors);
  RuleSet with_new_rules(std::vector<Rule> rules, const std::vector<SharedRow>& found, std::vector<SharedRow>& waiting);
  RuleSet with_reduced_tails(RuleSet rules, WordView lowest_new);

  Scalars scalars_;
  Spelling spelling_;
  Multigrading grading_;
  bool homogeneous_ = true;
  bool binomial_ = true;

  RuleSet rules_;
  BorderPlanner planner_;
  std::vector<SharedRow> waiting_;  // relations not yet taken in, and rules that a later one displaced
  std::optional<PendingOverlaps> pending_;
  detail::NonzeroConditions divisors_;
  Degree resolved_degree_ = -1;
  Degree highest_degree_ = 0;

  std::atomic<std::uint64_t> work_ = 0;
  std::uint64_t last_work_ = 0;
  std::uint64_t cost_ = 0;  // of all steps in `run_within`: their work and layouts, weighed by the coefficients
  std::optional<std::uint64_t> allowance_;
};

}  // namespace lozenge::rewriting
