#include "rewriting/completion/engine.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <iterator>
#include <map>
#include <mutex>

#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "rewriting/completion/layout.hpp"
#include "scalars/coefficients/expansion.hpp"

namespace lozenge::rewriting {

namespace {

/// Setting up one row of a matrix counts as this many multiplications.
constexpr std::uint64_t work_per_row = 20;

// Starting threads costs more than they save on a small batch. These are the least amounts of work that get threads.
constexpr std::uint64_t least_work_for_threads = 20'000;
/// A product of `Coefficient`s takes far longer than one of residues or integers.
constexpr std::uint64_t least_exact_work_for_threads = 300;
/// Reducing the lower terms of the rules is judged by the work of the batch before it, and is usually much less.
constexpr std::uint64_t least_work_for_threads_on_tails = 100'000;

bool has_one_degree(const Combination<Coefficient>& combination, const WordOrder& order) {
  const Degree degree = order.degree(combination.front().word);
  return std::ranges::all_of(combination, [&](const auto& term) { return order.degree(term.word) == degree; });
}

}  // namespace

GroundField field_of(const std::vector<Combination<Coefficient>>& combinations, std::uint64_t characteristic) {
  GroundField ground{.characteristic = characteristic};
  for (const auto& combination : combinations) {
    for (const auto& term : combination) ground.include(term.coefficient);
  }
  return ground;
}

Engine::Engine(const WordOrder& order, const std::vector<Combination<Coefficient>>& relations,
               const GroundField& ground, bool traced, std::vector<WordView> unmet)
    : arithmetic_(ground),
      encoding_(order, traced),
      grading_(order.letter_count(), relations),
      rules_(order.letter_count(), {}),
      planner_(std::move(unmet)) {
  for (std::size_t index = 0; index < relations.size(); ++index) {
    Combination<Coefficient> relation = relations[index];
    if (relation.empty()) continue;
    homogeneous_ = homogeneous_ && has_one_degree(relation, order);
    binomial_ = binomial_ && relation.size() <= 2;
    for (const auto& term : relation) divisors_.add_denominator(term.coefficient);
    if (traced) relation.push_back({encoding_.tag(index), -1});
    waiting_.push_back(make_row(arithmetic_, encoding_, relation));
  }
  find_pending_overlaps();
}

Degree Engine::waiting_degree() const {
  Degree least = unbounded_degree;
  for (const SharedRow& row : waiting_) least = std::min(least, order().degree(row->lead));
  return least;
}

void Engine::find_pending_overlaps() {
  if (pending_ || (!homogeneous_ && !waiting_.empty())) return;
  pending_ = lowest_overlaps(rules_, order());
  resolved_degree_ = is_complete() ? unbounded_degree : std::min(pending_->degree, waiting_degree()) - 1;
}

bool Engine::step(Degree limit) {
  if (!homogeneous_ && take_waiting()) return true;
  find_pending_overlaps();
  const Degree degree = std::min(pending_->degree, waiting_degree());
  if (is_complete() || degree > limit) return false;
  run_batch(degree, degree == pending_->degree);
  return true;
}

bool Engine::take_waiting() {
  if (waiting_.empty()) return false;
  // A binomial reduces to a binomial, so nothing grows if they are all taken at once. Homogeneous relations still go by
  // degree, so that those above the limit can be left for later.
  run_batch(binomial_ && !homogeneous_ ? unbounded_degree : waiting_degree(), false);
  return true;
}

std::uint64_t Engine::cost_of_a_term() const {
  // A product of small integers costs about two products of residues, and a product of other scalars about ten. For
  // numbers of n machine words, the cost is taken to grow as n log n.
  constexpr std::uint64_t integer_cost = 2;
  constexpr std::uint64_t coefficient_cost = 10;
  if (std::holds_alternative<detail::PrimeField>(arithmetic_.kind) ||
      std::holds_alternative<detail::PackedField>(arithmetic_.kind)) {
    return 1;
  }
  std::uint64_t terms = 0;
  std::uint64_t cost = 0;
  const auto add = [&](std::uint64_t unit, std::uint64_t words) {
    ++terms;
    cost += unit * words * std::bit_width(words);
  };
  for (const Rule& rule : rules_.rules) {
    if (const auto* integers = std::get_if<std::vector<Integer>>(&rule.row->values)) {
      for (const Integer& value : *integers) add(integer_cost, value.bits() / 64 + 1);
    } else {
      for (const Coefficient& value : std::get<std::vector<Coefficient>>(rule.row->values)) {
        add(coefficient_cost, detail::complexity(value));
      }
    }
  }
  return terms == 0 ? 1 : cost / terms;
}

void Engine::run_within(std::uint64_t effort, std::uint64_t most_cost) {
  // The cost of laying out a batch depends on how it is sliced for threads. One thread makes it the same everywhere.
  const RunScope one_thread({.threads = 1});
  try {
    while (work_ + (pending_ ? pending_->overlaps.size() : 0) <= effort && cost_ < most_cost) {
      const std::uint64_t term_cost = cost_of_a_term();
      const std::uint64_t allowed = (most_cost - cost_) / term_cost;
      const std::uint64_t work_before = work_;
      allowance_ = allowed;
      if (!step(unbounded_degree)) break;
      cost_ += (allowed - *allowance_ + work_ - work_before) * term_cost;
    }
  } catch (const OutOfEffort&) {
    cost_ = most_cost;
  } catch (...) {
    allowance_.reset();
    throw;
  }
  allowance_.reset();
}

void Engine::run_batch(Degree degree, bool with_overlaps) {
  std::vector<Multiple> multiples;
  std::vector<SharedRow> waiting;
  std::vector<Rule> rules = rules_.rules;
  for (const SharedRow& row : waiting_) {
    if (order().degree(row->lead) <= degree) {
      multiples.push_back({{}, row.get(), {}});
    } else {
      waiting.push_back(row);
    }
  }
  if (with_overlaps) {
    for (Rule& rule : rules) rule.resolved = std::max(rule.resolved, degree);
  }
  detail::NonzeroConditions divisors = divisors_;
  const std::vector<SharedRow> found = find_rules(std::move(multiples), degree, with_overlaps, divisors);

  if (found.empty()) {
    rules_.rules = std::move(rules);
  } else {
    rules_ = with_new_rules(std::move(rules), found, waiting);
  }
  waiting_ = std::move(waiting);
  divisors_ = std::move(divisors);
  pending_.reset();
  if (with_overlaps || homogeneous_) highest_degree_ = std::max(highest_degree_, degree);
  if (!homogeneous_) {
    resolved_degree_ = -1;
  } else if (degree == resolved_degree_ + 1 && with_overlaps) {
    resolved_degree_ = degree;
  }
  // Rebuilding the automaton and seeking overlaps count as work too. They copy a row of transitions for each state, and
  // read every leading word. The constants convert transitions and letters into multiplications.
  constexpr std::size_t transitions_per_product = 32;
  constexpr std::uint64_t letters_per_product = 4;
  work_ += rules_.automaton.state_count() * (1 + order().letter_count() / transitions_per_product) +
           rules_.rules.size() * static_cast<std::uint64_t>(highest_degree_) / letters_per_product;
  find_pending_overlaps();
}

std::vector<SharedRow> Engine::find_rules(std::vector<Multiple> multiples, Degree degree, bool with_overlaps,
                                          detail::NonzeroConditions& divisors) {
  const std::size_t row_count = multiples.size() + (with_overlaps ? pending_->overlaps.size() : 0);
  std::atomic<std::size_t> left = row_count;
  const auto describe = [&] {
    return fmt::format("degree {}, {} rules, {} pending overlaps",
                       degree == unbounded_degree ? highest_degree_ : degree, rules_.rules.size(), left.load());
  };
  progress(describe);

  // The work of the last batch is the best guide to that of this one.
  const std::uint64_t small = std::holds_alternative<detail::ExactField>(arithmetic_.kind)
                                  ? least_exact_work_for_threads
                                  : least_work_for_threads;
  std::optional<RunScope> one_thread;
  if (last_work_ + work_per_row * row_count < small) one_thread.emplace(RunOptions{.threads = 1});

  std::atomic<std::uint64_t> work = work_per_row * row_count;
  Batch batch{arithmetic_, encoding_, {rules_}, allowance(), work};
  if (with_overlaps) {
    if (homogeneous_) batch.reducers.border = planner_.border_for(degree, batch, grading_);
    for (const Overlap& overlap : pending_->overlaps)
      multiples.push_back(s_polynomial_row(encoding_, batch.reducers, overlap));
  }
  const std::uint64_t work_on_border = work - work_per_row * row_count;

  std::mutex mutex;
  std::vector<SharedRow> found;
  std::map<std::size_t, detail::NonzeroConditions> divided;  // by part, so threads do not change the order
  grading_.for_each_part(multiples, [&](const std::vector<std::size_t>& indices) {
    std::vector<Multiple> part;
    part.reserve(indices.size());
    for (const std::size_t index : indices) part.push_back(multiples[index]);
    detail::NonzeroConditions pivots;
    std::vector<SharedRow> rows = batch.new_rules(part, pivots);
    left -= part.size();
    progress(describe);
    const std::lock_guard lock(mutex);
    std::ranges::move(rows, std::back_inserter(found));
    divided.emplace(indices.front(), std::move(pivots));
  });
  for (const auto& part : divided) divisors.merge(part.second);
  if (with_overlaps && batch.reducers.border == nullptr) planner_.record_plain_batch(degree, work - work_on_border);
  last_work_ = work;
  work_ += work;
  std::ranges::sort(found, [&](const SharedRow& a, const SharedRow& b) { return order().less(a->lead, b->lead); });
  return found;
}

RuleSet Engine::with_new_rules(std::vector<Rule> rules, const std::vector<SharedRow>& found,
                               std::vector<SharedRow>& waiting) {
  const WordView lowest = found.front()->lead;
  // The ideal contains 1, so that is the whole basis.
  if (lowest.empty()) {
    waiting.clear();
    return {order().letter_count(), {{found.front()}}};
  }
  // With homogeneous relations the new rules usually have a higher degree than all the old, and so reduce none of them.
  const bool is_on_top = homogeneous_ && std::ranges::all_of(rules, [&](const Rule& rule) {
                           return order().degree(rule.row->lead) < order().degree(lowest);
                         });
  const auto old_count = static_cast<std::ptrdiff_t>(rules.size());
  for (const SharedRow& row : found) rules.push_back({row});
  const auto is_lower = [&](const Rule& a, const Rule& b) { return order().less(a.row->lead, b.row->lead); };
  std::inplace_merge(rules.begin(), rules.begin() + old_count, rules.end(), is_lower);
  RuleSet merged(order().letter_count(), std::move(rules));

  if (is_on_top) return merged;
  std::vector<Rule> kept;
  for (std::size_t index = 0; index < merged.rules.size(); ++index) {
    checkpoint();
    if (merged.is_redundant(index)) {
      waiting.push_back(merged.rules[index].row);
    } else {
      kept.push_back(merged.rules[index]);
    }
  }
  if (kept.size() != merged.rules.size()) merged = RuleSet(order().letter_count(), std::move(kept));
  return with_reduced_tails(std::move(merged), lowest);
}

RuleSet Engine::with_reduced_tails(RuleSet rules, WordView lowest_new) {
  std::vector<std::size_t> stale;
  std::vector<Multiple> multiples;
  Word word;
  for (std::size_t index = 0; index < rules.rules.size(); ++index) {
    const Row& row = rules[index];
    for (std::size_t k = 1; k < row.terms.size(); ++k) {
      checkpoint();
      word.clear();
      row.words->append_to(word, row.terms[k]);
      if (encoding_.greater(lowest_new, word)) break;
      if (!rules.automaton.find(word)) continue;
      stale.push_back(index);
      multiples.push_back({{}, &row, {}});
      break;
    }
  }
  if (stale.empty()) return rules;
  std::optional<RunScope> one_thread;
  if (last_work_ < least_work_for_threads_on_tails) one_thread.emplace(RunOptions{.threads = 1});
  const std::vector<SharedRow> reduced =
      Batch{arithmetic_, encoding_, {rules}, allowance(), work_}.remainders(multiples, linalg::Lead::keep);
  for (std::size_t k = 0; k < stale.size(); ++k) rules.rules[stale[k]].row = reduced[k];
  rules.find_costs();
  return rules;
}

Combination<Coefficient> Engine::remainder(const Combination<Coefficient>& element) {
  const SharedRow row = make_row(arithmetic_, encoding_, element);
  const Batch batch{arithmetic_, encoding_, {rules_}, allowance(), work_};
  const SharedRow rest = batch.remainders({{{}, row.get(), {}}}, linalg::Lead::eliminate).front();
  return rest ? to_combination(arithmetic_, *rest) : Combination<Coefficient>{};
}

Completion::Snapshot Engine::snapshot() const {
  Completion::Snapshot snapshot{.nonzero = divisors_.polynomials()};
  for (const Rule& rule : rules_.rules) {
    snapshot.rules.push_back(to_combination(arithmetic_, *rule.row));
    snapshot.resolved.push_back(rule.resolved);
  }
  for (const SharedRow& row : waiting_) snapshot.waiting.push_back(to_combination(arithmetic_, *row));
  return snapshot;
}

void Engine::restore(const Completion::Snapshot& snapshot) {
  const auto row_of = [&](const Combination<Coefficient>& combination) {
    checkpoint();
    if (combination.empty()) throw InputError("a saved polynomial is zero");
    if (homogeneous_ && !has_one_degree(combination, order())) {
      throw InputError("a saved polynomial is not homogeneous, though the relations are");
    }
    return make_row(arithmetic_, encoding_, combination);
  };
  if (snapshot.resolved.size() != snapshot.rules.size()) throw InputError("each saved rule needs its resolved degree");
  std::vector<Rule> rules;
  for (std::size_t index = 0; index < snapshot.rules.size(); ++index) {
    rules.push_back({row_of(snapshot.rules[index]), snapshot.resolved[index]});
    if (!snapshot.rules[index].front().coefficient.is_one()) throw InputError("a saved rule is not monic");
  }
  std::ranges::sort(rules, [&](const Rule& a, const Rule& b) { return order().less(a.row->lead, b.row->lead); });
  RuleSet restored(order().letter_count(), std::move(rules));
  for (const auto& rule : snapshot.rules) {
    for (std::size_t k = 1; k < rule.size(); ++k) {
      if (restored.automaton.find(rule[k].word)) throw InputError("the saved rules are not reduced");
    }
  }
  for (std::size_t index = 0; index < restored.rules.size(); ++index) {
    if (restored.is_redundant(index)) throw InputError("the saved rules are not reduced");
  }
  std::vector<SharedRow> waiting;
  for (const auto& combination : snapshot.waiting) waiting.push_back(row_of(combination));

  rules_ = std::move(restored);
  planner_.restart();
  waiting_ = std::move(waiting);
  divisors_.add_all(snapshot.nonzero);
  pending_.reset();
  resolved_degree_ = -1;
  find_pending_overlaps();
}

}  // namespace lozenge::rewriting
