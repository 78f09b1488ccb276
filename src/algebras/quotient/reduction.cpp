#include "lozenge/algebras/reduction.hpp"

#include <map>
#include <optional>

#include "algebras/free/over_field.hpp"
#include "algebras/free/words.hpp"
#include "algebras/quotient/algebra_state.hpp"
#include "algebras/quotient/path_algebra.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge {

ReductionFunction::ReductionFunction(const Algebra& algebra, const Monomial& left, std::size_t relation,
                                     const Monomial& right) {
  const std::vector<Polynomial>& relations = detail::AlgebraState::of(algebra).relations();
  const Polynomial& chosen = relations[detail::checked_index(static_cast<std::ptrdiff_t>(relation), relations.size())];
  if (chosen.is_zero()) return;
  multiple_ = (left.monic() * chosen * right.monic()).in(algebra.alphabet()) / chosen.terms().front().coefficient;
  multiple_ = detail::in_path_algebra(detail::AlgebraState::of(algebra).ends(), multiple_);
}

Polynomial ReductionFunction::operator()(const Polynomial& element) const {
  return multiple_.is_zero() ? element : element - element.coefficient(multiple_.term(0)) * multiple_;
}

struct Reductions::Iterator::State {
  struct Larger {
    const WordOrder* order;
    bool operator()(const Word& a, const Word& b) const { return order->less(b, a); }
  };

  State(const Algebra& rules, const Polynomial& element)
      : algebra(rules), waiting(Larger{&algebra.alphabet().order()}) {
    for (const auto& term : element.terms()) waiting.emplace(term.word, term.coefficient);
  }

  void advance() {
    for (step.reset(); !step && !waiting.empty();) {
      checkpoint();
      const auto largest = waiting.extract(waiting.begin());
      if (largest.mapped().is_zero()) continue;
      rewrite(largest.key(), largest.mapped());
      if (!step) settled.push_back({largest.key(), largest.mapped()});
    }
  }

  void rewrite(const Word& word, const Coefficient& coefficient) {
    const std::vector<Polynomial>& relations = detail::AlgebraState::of(algebra).relations();
    const detail::PathEnds& ends = detail::AlgebraState::of(algebra).ends();
    for (std::size_t i = 0; i < relations.size(); ++i) {
      const Polynomial::Terms& terms = relations[i].terms();
      const std::size_t place = terms.empty() ? Word::npos : ends.find(word, terms.front().word);
      if (place == Word::npos) continue;
      const bool is_inner_vertex = ends.is_trivial(terms.front().word) && !ends.is_trivial(word);
      const Word left = word.substr(0, place);
      const Word right = word.substr(place + (is_inner_vertex ? 0 : terms.front().word.size()));
      step = {{algebra.alphabet(), left}, i, {algebra.alphabet(), right}, coefficient / terms.front().coefficient};
      for (auto term = terms.begin() + 1; term != terms.end(); ++term) {
        waiting[ends.shortened(Word(left).append(term->word).append(right))] -= step->coefficient * term->coefficient;
      }
      return;
    }
  }

  Algebra algebra;
  std::map<Word, Coefficient, Larger> waiting;
  Polynomial::Terms settled;
  std::optional<Reduction> step;
};

const Reduction& Reductions::Iterator::operator*() const { return state_->step.value(); }

Reductions::Iterator& Reductions::Iterator::operator++() {
  state_->advance();
  return *this;
}

bool Reductions::Iterator::operator==(std::default_sentinel_t /*end*/) const { return !state_->step; }

Polynomial Reductions::Iterator::result() const {
  Polynomial::Terms terms = state_->settled;
  for (const auto& [word, coefficient] : state_->waiting) terms.push_back({word, coefficient});
  return {state_->algebra.alphabet(), std::move(terms)};
}

Reductions::Reductions(Algebra algebra, const Polynomial& element)
    : algebra_(std::move(algebra)),
      element_(detail::in_path_algebra(detail::AlgebraState::of(algebra_).ends(),
                                       detail::over_field(algebra_.field(), element.in(algebra_.alphabet())))) {}

Reductions::Iterator Reductions::begin() const {
  Iterator first;
  first.state_ = std::make_shared<Iterator::State>(algebra_, element_);
  return ++first;
}

std::vector<Reduction> reduction_sequence(const Algebra& algebra, const Polynomial& element) {
  std::vector<Reduction> steps;
  for (const Reduction& step : reductions(algebra, element)) steps.push_back(step);
  return steps;
}

Formula formula(const Reduction& step, Style style) {
  const Formula relation = notation::name("r" + std::to_string(step.relation + 1), style);
  const Formula triple = notation::tuple({formula(step.left, style), relation, formula(step.right, style)});
  return notation::product({formula_as_factor(step.coefficient, style), triple}, style);
}

Report report(const Reduction& step) {
  return Report::record()
      .set("left", step.left)
      .set("relation", step.relation + 1)
      .set("right", step.right)
      .set("coefficient", step.coefficient);
}

}  // namespace lozenge
