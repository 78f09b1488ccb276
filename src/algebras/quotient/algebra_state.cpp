#include "algebras/quotient/algebra_state.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

#include "algebras/formats/reading.hpp"
#include "algebras/quotient/multiplier.hpp"
#include "algebras/quotient/path_algebra.hpp"
#include "lozenge/rewriting/completion.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge::detail {
namespace {

constexpr Degree boundless = Degree{1} << 60;

Degree saturating_product(Degree a, Degree b) { return b != 0 && a > boundless / b ? boundless : a * b; }

/// The largest weight that the letters of positive degree can have in a word of at most this degree.
Degree weight_of_graded_letters(const Presentation& presentation, Degree degree) {
  Degree most = 0;
  for (std::size_t letter = 0; letter < presentation.grading.size(); ++letter) {
    if (presentation.grading[letter] == 0) continue;
    const Degree weight = presentation.generators.order().weights()[letter];
    most = std::max(most, saturating_product(degree, weight) / presentation.grading[letter]);
  }
  return most;
}

}  // namespace

Extent Extent::either(Extent other) const { return {std::max(weight, other.weight), std::max(degree, other.degree)}; }

Extent Extent::times(Extent other) const {
  return {std::min(weight + other.weight, boundless), std::min(degree + other.degree, boundless)};
}

Extent Extent::power(std::int64_t exponent) const {
  const Degree count = std::max<Degree>(exponent, 1);
  return {saturating_product(weight, count), saturating_product(degree, count)};
}

AlgebraState::AlgebraState(Presentation presentation)
    : presentation_(std::move(presentation)),
      ends_(presentation_),
      field_{.characteristic = presentation_.characteristic,
             .parameters = presentation_.parameters,
             .extension = presentation_.extension},
      names_(names_of(presentation_)) {
  for (const Relation& each : presentation_.relations) {
    const Polynomial::Terms& terms = relations_.emplace_back(each.polynomial().in(presentation_.generators)).terms();
    for (const auto& term : terms) field_.include(term.coefficient);
    graded_ = graded_ && std::all_of(terms.begin(), terms.end(),
                                     [&](const auto& term) { return degree(term.word) == degree(terms[0].word); });
  }
}

AlgebraState::~AlgebraState() = default;

std::optional<Degree> AlgebraState::weight_bound(Degree degree) const {
  const std::size_t idempotent_count = ends_.has_quiver() ? ends_.vertex_count() : 0;
  if (std::cmp_greater(std::ranges::count(presentation_.grading, 0), idempotent_count)) return std::nullopt;
  return weight_of_graded_letters(presentation_, degree);
}

Extent AlgebraState::extent(const Polynomial& element) const {
  Extent most;
  for (const auto& term : element.terms()) {
    Degree weight = presentation_.generators.order().degree(term.word);
    if (ends_.has_quiver())
      weight -= std::ranges::count_if(term.word, [&](Letter x) { return ends_.is_idempotent(x); });
    most = most.either({weight, degree(term.word)});
  }
  return most;
}

std::vector<Polynomial::Terms> AlgebraState::relation_terms() const {
  std::vector<Polynomial::Terms> all;
  all.reserve(relations_.size());
  for (const Polynomial& each : relations_) all.push_back(each.terms());
  return all;
}

// Paths overlap only in paths, so the structural rules take no part in a completion, except to remove the idempotent
// that a vertex term leaves inside a path. Homogeneous relations thus stay homogeneous.
std::vector<Polynomial::Terms> AlgebraState::working_relations() const {
  std::vector<Polynomial::Terms> all = relation_terms();
  const auto has_vertex_term = [&](const auto& terms) { return !terms.empty() && ends_.is_trivial(terms.back().word); };
  if (std::ranges::any_of(all, has_vertex_term))
    std::ranges::move(absorbing_rules(presentation_), std::back_inserter(all));
  return all;
}

rewriting::Completion AlgebraState::fresh_completion() const {
  return {presentation_.generators.order(), working_relations(), field_.characteristic,
          structural_rules(presentation_)};
}

Degree AlgebraState::degree(WordView word) const {
  Degree total = 0;
  for (const Letter letter : word) total += presentation_.grading.at(letter);
  return total;
}

rewriting::Completion& AlgebraState::completion() {
  if (!completion_) completion_ = std::make_unique<rewriting::Completion>(fresh_completion());
  return *completion_;
}

void AlgebraState::with_completion(const std::function<void(rewriting::Completion&)>& use) {
  const std::lock_guard lock(mutex_);
  use(completion());
}

std::shared_ptr<const KnownBasis> AlgebraState::current_basis() {
  const std::tuple stamp(completion().work(), completion().size(), completion().resolved_degree());
  if (!basis_ || (!basis_->complete && stamp != basis_stamp_)) {
    auto next = std::make_shared<const KnownBasis>(KnownBasis{completion().basis(), completion().is_complete()});
    if (!basis_ || next->rules != basis_->rules) multiplier_.reset();
    basis_ = std::move(next);
    basis_stamp_ = stamp;
  }
  return basis_;
}

Multiplier& AlgebraState::current_multiplier() {
  current_basis();
  if (!multiplier_) {
    multiplier_ = std::make_unique<Multiplier>(presentation_.generators, field_, basis_->rules);
  }
  return *multiplier_;
}

std::shared_ptr<const KnownBasis> AlgebraState::basis(std::optional<Degree> weight) {
  const std::lock_guard lock(mutex_);
  completion().run(weight);
  return current_basis();
}

// An overlap within the degree has graded letters of bounded weight, and its other letters come from two leading words.
std::shared_ptr<const KnownBasis> AlgebraState::basis_to_degree(Degree degree) {
  const std::lock_guard lock(mutex_);
  if (const auto weight = weight_bound(degree)) return basis(weight);
  Degree ungraded_weight = 0;
  const auto include = [&](WordView word) {
    if (this->degree(word) > degree) return;
    Degree weight = 0;
    for (const Letter letter : word) {
      weight += presentation_.grading[letter] == 0 ? presentation_.generators.order().weights()[letter] : 0;
    }
    ungraded_weight = std::max(ungraded_weight, weight);
  };
  for (const Polynomial& each : relations_) {
    for (const auto& term : each.terms()) include(term.word);
  }
  for (Degree before = -1; before < ungraded_weight && !completion().is_complete();) {
    before = ungraded_weight;
    completion().run(weight_of_graded_letters(presentation_, degree) + 2 * ungraded_weight);
    for (const Word& word : completion().leading_words()) include(word);
  }
  completed_degree_ = std::max(completed_degree_, degree);
  return current_basis();
}

Polynomial AlgebraState::normal_form(Extent extent, const std::function<Polynomial(Multiplier&)>& compute) {
  const std::lock_guard lock(mutex_);
  if (completion().is_homogeneous()) {
    completion().run(extent.weight);
  } else if (graded_ && weight_of_graded_letters(presentation_, 1 << 20) > 0) {
    basis_to_degree(extent.degree);
  } else if (!completion().is_complete()) {
    return normal_form_without_grading(extent.weight, compute);
  }
  return with_unit_written_out(compute);
}

// The rules work in the algebra with a new unit adjoined, which maps onto it.
Polynomial AlgebraState::with_unit_written_out(const std::function<Polynomial(Multiplier&)>& compute) {
  Polynomial value = compute(current_multiplier());
  if (!ends_.has_quiver() || value.is_zero() || !value.terms().back().word.empty()) return value;
  return current_multiplier().reduce(in_path_algebra(ends_, value.in(presentation_.generators)));
}

// Any overlap, however long, may yet yield a short rule; so only a whole basis proves that a word is normal.
Polynomial AlgebraState::normal_form_without_grading(Degree weight,
                                                     const std::function<Polynomial(Multiplier&)>& compute) {
  constexpr Degree least_patience = 64;
  for (const Polynomial& each : relations_) weight = std::max(weight, extent(each).weight);
  const std::vector<std::uint32_t>& weights = presentation_.generators.order().weights();
  const Degree patience =
      saturating_product(4, weight) + least_patience * (weights.empty() ? 1 : std::ranges::max(weights));

  std::uint64_t next_trial = rewriting::Completion::slight_effort;
  while (completion().step(patience)) {
    if (completion().is_complete() || completion().work() < next_trial) continue;
    next_trial = 4 * completion().work();
    if (Polynomial value = with_unit_written_out(compute); value.is_zero()) return value;
  }
  completion().try_to_finish();
  Polynomial value = with_unit_written_out(compute);
  if (value.is_zero() || completion().is_complete()) return value;
  throw Undecided(
      "the normal form cannot be known: the relations are not homogeneous, and their Gröbner basis goes on "
      "past degree " +
      std::to_string(patience));
}

}  // namespace lozenge::detail
