#include "homology/complexes/quotient.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <limits>
#include <map>
#include <utility>

#include "algebras/quotient/algebra_state.hpp"
#include "algebras/quotient/finishing.hpp"
#include "homology/complexes/specialization.hpp"
#include "lozenge/rewriting/completion.hpp"
#include "lozenge/rewriting/normal_words.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "lozenge/support/run.hpp"
#include "rewriting/products/products.hpp"
#include "rewriting/words/leading_words.hpp"

namespace lozenge::homology {

using detail::AlgebraState;

Quotient::Quotient(Algebra algebra)
    : algebra_(std::move(algebra)),
      ends_(algebra_.presentation()),
      one_(Coefficient(1).modulo(algebra_.characteristic())),
      connected_(algebra_.is_graded() && std::cmp_equal(std::ranges::count(algebra_.grading(), 0),
                                                        ends_.has_quiver() ? ends_.vertex_count() : 0)) {}

const std::vector<Polynomial>& Quotient::relations() const { return AlgebraState::of(algebra_).relations(); }

void Quotient::complete(std::optional<Degree> degree) {
  if (completed_degree_ >= degree.value_or(std::numeric_limits<Degree>::max())) return;
  AlgebraState& state = AlgebraState::of(algebra_);
  std::shared_ptr<const detail::KnownBasis> basis =
      degree && connected_ ? state.basis_to_degree(*degree) : state.basis(std::nullopt);
  if (!basis_ || basis->rules != basis_->rules) {
    rewriting::Automaton automaton(algebra_.alphabet().size(), rewriting::leading_words(basis->rules));
    table_ = automaton.match(rewriting::Automaton::start())
                 ? nullptr
                 : std::make_shared<ProductTable>(detail::ExactField(algebra_.field()), algebra_.alphabet().size(),
                                                  basis->rules);
    automaton_ = std::move(automaton);
  }
  basis_ = std::move(basis);
  completed_degree_ = basis_->complete || !degree ? std::numeric_limits<Degree>::max() : *degree;
}

bool Quotient::try_to_finish(std::uint64_t effort) {
  if (detail::finishes_within(algebra_, 0)) return true;
  // A trial on a specialisation modulo a prime shows cheaply whether the exact attempt is worth making.
  const std::optional<Algebra> special = connected_ ? specialization(algebra_, 0) : std::nullopt;
  return (!special || detail::finishes_in_low_degree(*special, effort)) && detail::finishes_within(algebra_, effort);
}

std::vector<Word> Quotient::obstructions(std::optional<Degree> degree) {
  complete(degree);
  const std::vector<WordView> words = rewriting::leading_words(basis_->rules);
  return {words.begin(), words.end()};
}

bool Quotient::is_finite_dimensional() {
  complete(std::nullopt);
  return rewriting::NormalWords(automaton_, order()).total().has_value();
}

bool Quotient::is_finite_in_degree_zero() {
  std::vector<Word> forbidden = obstructions(std::nullopt);
  for (std::size_t letter = 0; letter < algebra_.alphabet().size(); ++letter) {
    if (algebra_.grading()[letter] != 0) forbidden.emplace_back(1, static_cast<Letter>(letter));
  }
  return rewriting::NormalWords({algebra_.alphabet().size(), forbidden}, order()).total().has_value();
}

bool Quotient::rules_respect_degree() {
  return std::ranges::all_of(rules(std::nullopt)->rules, [&](const Terms& rule) {
    const Degree lead = algebra_.degree(rule.front().word);
    return std::ranges::all_of(rule, [&](const auto& term) { return algebra_.degree(term.word) <= lead; });
  });
}

Integer Quotient::count_up_to(Degree degree) {
  Integer total;
  if (degree < 0) return total;
  complete(degree);
  for (const Integer& count : rewriting::NormalWords(automaton_, algebra_.grading()).counts(degree)) total += count;
  return total;
}

detail::NonzeroConditions Quotient::nonzero() const {
  detail::NonzeroConditions all;
  AlgebraState::of(algebra_).with_completion(
      [&](const rewriting::Completion& completion) { all.add_all(completion.nonzero()); });
  for (const Polynomial& relation : relations()) {
    for (const auto& term : relation.terms()) all.add_denominator(term.coefficient);
  }
  return all;
}

const Terms& Quotient::normal_form(const Word& word) {
  if (const auto found = normal_forms_.find(word); found != normal_forms_.end()) return found->second;
  complete(algebra_.degree(word));
  Terms terms;
  if (table_) {
    for (auto& entry : rewriting::normal_form(*table_, word))
      terms.push_back({table_->word(entry.word), std::move(entry.coefficient)});
  }
  return normal_forms_[word] = rewriting::collect(std::move(terms), order());
}

const Terms& Quotient::product(WordView a, WordView b) {
  const Word word = Word(a).append(b);
  const Terms& form = normal_form(word);
  // The idempotents are the smallest letters, and a multiple of a path has at most one.
  if (form.empty() || form.back().word.empty() || !ends_.is_trivial(form.back().word)) return form;
  Terms& stripped = side_products_.try_emplace(word, form).first->second;
  stripped.back().word.clear();
  return stripped;
}

Polynomial Quotient::reduce(const Polynomial& element) {
  const Polynomial own = element.in(algebra_.alphabet());
  Terms terms;
  const auto append = [&](const Word& word, const Coefficient& scale) {
    for (const auto& term : normal_form(word)) terms.push_back({term.word, scale * term.coefficient});
  };
  for (const auto& term : own.terms()) {
    checkpoint();
    const Coefficient scale = one_ * term.coefficient;
    if (!term.word.empty()) {
      append(term.word, scale);
      continue;
    }
    for (Vertex vertex = 0; vertex < ends_.vertex_count(); ++vertex) append(ends_.trivial_path(vertex), scale);
  }
  return polynomial(std::move(terms));
}

void Quotient::append_product(const Coefficient& scale, const Terms& a, const Terms& b, Terms& sum) {
  for (const auto& left : a) {
    checkpoint();
    for (const auto& right : b) {
      const Coefficient factor = scale * left.coefficient * right.coefficient;
      for (const auto& term : normal_form(left.word + right.word))
        sum.push_back({term.word, factor * term.coefficient});
    }
  }
}

void Quotient::for_each_word(std::optional<DegreeRange> range, const std::function<void(WordView, Degree)>& visit) {
  if (range && range->highest < 0) return;
  complete(range ? std::optional(range->highest) : std::nullopt);
  const auto [lowest, highest] = range.value_or(DegreeRange{0, std::numeric_limits<Degree>::max()});
  std::map<Degree, std::size_t> counts;
  rewriting::NormalWords(automaton_, algebra_.grading()).for_each(lowest, highest, [&](WordView word) {
    if (word.empty() && ends_.has_quiver()) return;
    const Degree degree = algebra_.degree(word);
    if (++counts[range ? degree : 0] > limits::cohomology_words) {
      throw LimitError(fmt::format("cohomology needs a basis of more than {} words", limits::cohomology_words));
    }
    visit(word, degree);
  });
}

std::vector<Word> Quotient::words(std::optional<Degree> degree) {
  std::vector<Word> all;
  for_each_word(degree ? std::optional(DegreeRange{*degree, *degree}) : std::nullopt,
                [&](WordView word, Degree /*degree*/) { all.emplace_back(word); });
  const auto less = [&](const Word& a, const Word& b) { return order().less(a, b); };
  if (!std::ranges::is_sorted(all, less)) std::ranges::sort(all, less);
  return all;
}

std::shared_ptr<const detail::KnownBasis> Quotient::rules(std::optional<Degree> degree) {
  complete(degree ? std::optional(std::max<Degree>(*degree, 0)) : std::nullopt);
  return basis_;
}

std::shared_ptr<ProductTable> Quotient::table(std::optional<Degree> degree) {
  complete(degree ? std::optional(std::max<Degree>(*degree, 0)) : std::nullopt);
  return table_;
}

}  // namespace lozenge::homology
