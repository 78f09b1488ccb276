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
///
/// This is Buchberger's procedure for the free algebra (Mora 1994), with all overlaps of the least degree reduced
/// together, as in F4 (Faugère 1999). docs/completion.md gives an outline.
class Engine {
 public:
  /// The coefficients of `relations` must lie in `ground`. With `traced`, the tag of its index is subtracted from each
  /// relation: see `WordEncoding`. For `unmet`, which must outlive the engine, see `BorderPlanner`.
  Engine(const WordOrder& order, const std::vector<Combination<Coefficient>>& relations, const GroundField& ground,
         bool traced = false, std::vector<WordView> unmet = {});
  Engine(const Engine&) = delete;
  Engine& operator=(const Engine&) = delete;
  ~Engine() = default;

  /// Does the next batch, unless its degree is above `limit` or there is none. Says whether it did one.
  bool step(Degree limit);
  /// Reduces the waiting polynomials of least degree, and makes rules of them. Says whether any were waiting.
  bool take_waiting();
  /// Steps to the end, or until one of two budgets is spent. `effort` bounds `work()`. `most_cost` bounds the cost of
  /// all the steps that this function has ever made, which also counts the layout of matrices, and weighs each term by
  /// the size of the coefficients.
  void run_within(std::uint64_t effort, std::uint64_t most_cost);
  /// The normalized remainder of `element`.
  Combination<Coefficient> remainder(const Combination<Coefficient>& element);

  bool is_complete() const { return waiting_.empty() && pending_ && pending_->overlaps.empty(); }
  bool is_homogeneous() const { return homogeneous_; }
  Degree resolved_degree() const { return resolved_degree_; }
  /// The highest degree of any batch so far.
  Degree highest_degree() const { return highest_degree_; }
  std::uint64_t work() const { return work_; }
  const Arithmetic& arithmetic() const { return arithmetic_; }
  const WordEncoding& encoding() const { return encoding_; }
  const RuleSet& rules() const { return rules_; }
  const detail::NonzeroConditions& divisors() const { return divisors_; }

  Completion::Snapshot snapshot() const;
  void restore(const Completion::Snapshot& snapshot);

 private:
  const WordOrder& order() const { return encoding_.order(); }
  std::uint64_t* allowance() { return allowance_ ? &*allowance_ : nullptr; }
  Degree waiting_degree() const;
  /// The mean cost of a product with a coefficient of the rules, if a product of residues costs 1.
  std::uint64_t cost_of_a_term() const;
  /// Fills `pending_` and updates the resolved degree. It does nothing while inhomogeneous polynomials are waiting,
  /// since those go first and may change the rules.
  void find_pending_overlaps();
  /// Reduces the waiting polynomials up to `degree`, with the pending overlaps if asked, and adds the rules they give.
  void run_batch(Degree degree, bool with_overlaps);
  /// The linear algebra of `run_batch`. Gives the new rules in increasing order.
  std::vector<SharedRow> find_rules(std::vector<Multiple> multiples, Degree degree, bool with_overlaps,
                                    detail::NonzeroConditions& divisors);
  /// Adds `found` to `rules` and interreduces them. Rules whose leading word has become reducible go to `waiting`.
  RuleSet with_new_rules(std::vector<Rule> rules, const std::vector<SharedRow>& found, std::vector<SharedRow>& waiting);
  /// Reduces the lower terms of each rule. Words below `lowest_new`, the least new leading word, are normal already.
  RuleSet with_reduced_tails(RuleSet rules, WordView lowest_new);

  Arithmetic arithmetic_;
  WordEncoding encoding_;
  Multigrading grading_;
  bool homogeneous_ = true;
  bool binomial_ = true;  // whether no relation has more than two terms

  RuleSet rules_;
  BorderPlanner planner_;
  std::vector<SharedRow> waiting_;  // relations not yet taken in, and rules that a later one displaced
  std::optional<PendingOverlaps> pending_;
  detail::NonzeroConditions divisors_;
  Degree resolved_degree_ = -1;
  Degree highest_degree_ = 0;

  std::atomic<std::uint64_t> work_ = 0;
  std::uint64_t last_work_ = 0;             // of the last batch
  std::uint64_t cost_ = 0;                  // what `run_within` has spent of `most_cost`
  std::optional<std::uint64_t> allowance_;  // set only during `run_within`
};

}  // namespace lozenge::rewriting
