#include "lozenge/algebras/groebner.hpp"

#include <algorithm>

#include "algebras/quotient/algebra_state.hpp"
#include "algebras/quotient/multidegrees.hpp"
#include "lozenge/rewriting/completion.hpp"
#include "lozenge/rewriting/normal_words.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge {

namespace {

using detail::AlgebraState;
using rewriting::Completion;

/// Whether it is a cohomology ring with generators of degree 0. Those bound no weight, and yet the end must not be
/// waited for, since even a commutative ring seldom has a finite basis in the free algebra.
bool is_ring_with_degree_zero(const Algebra& algebra) {
  return algebra.presentation().known && algebra.is_graded() && !AlgebraState::of(algebra).weight_bound(0);
}

/// The highest degree in the grading, up to `degree`, whose overlaps are all resolved; or -1.
Degree resolved_in_grading(const Algebra& algebra, const Completion& completion, std::optional<Degree> degree) {
  if (degree && is_ring_with_degree_zero(algebra))
    return std::min(*degree, AlgebraState::of(algebra).completed_degree());
  Degree low = -1;
  Degree high = std::min(degree.value_or(completion.resolved_degree()), Degree{1} << 30U);
  while (low < high) {
    const Degree middle = low + (high - low + 1) / 2;
    const std::optional<Degree> weight = AlgebraState::of(algebra).weight_bound(middle);
    if (weight && *weight <= completion.resolved_degree()) {
      low = middle;
    } else {
      high = middle - 1;
    }
  }
  return low;
}

/// The indices of the rules to list, and how far they hold.
std::vector<std::size_t> listed_rules(const Algebra& algebra, const Completion& completion,
                                      std::optional<Degree> degree, BasisSummary& summary) {
  summary.proved = completion.is_complete() || algebra.is_graded();
  if (completion.is_complete()) {
    summary.degree = degree;
  } else {
    summary.degree = resolved_in_grading(algebra, completion, degree);
    if (algebra.is_graded()) degree = summary.degree;
  }
  const std::vector<Word> leads = completion.leading_words();
  std::vector<std::size_t> listed;
  std::size_t own_count = 0;
  for (std::size_t index = 0; index < leads.size(); ++index) {
    if (AlgebraState::of(algebra).ends().is_structural(leads[index])) continue;
    ++own_count;
    if (!degree || algebra.degree(leads[index]) <= *degree) listed.push_back(index);
  }
  summary.size = listed.size();
  summary.complete = completion.is_complete() && listed.size() == own_count;
  if (summary.complete || summary.degree < 0) summary.degree.reset();
  return listed;
}

}  // namespace

void complete_up_to(const Algebra& algebra, std::optional<Degree> degree, const CompletionWatch& watch) {
  if (degree && *degree < 0) throw InputError("the degree must not be negative");
  AlgebraState& state = AlgebraState::of(algebra);
  state.with_completion([&](Completion& completion) {
    const auto run = [&](std::optional<Degree> weight) {
      while (completion.step(weight)) {
        if (watch.after_batch) watch.after_batch();
        checkpoint();
      }
    };
    if (degree && is_ring_with_degree_zero(algebra)) {
      state.basis_to_degree(*degree);
    } else {
      run(degree ? state.weight_bound(*degree) : std::nullopt);
    }
    if (completion.is_complete()) return;
    if (watch.at_degree) watch.at_degree();
    if (rewriting::NormalWords(completion.automaton(), completion.order()).growth() == 0) {
      // Each new rule takes one of finitely many normal words, so the end is certain.
      run(std::nullopt);
    } else {
      // Without a grading nothing is final before the end, so it is worth more to get there.
      completion.look_for_end(algebra.is_graded() ? Completion::slight_effort : Completion::serious_effort);
    }
  });
}

BasisSummary known_summary(const Algebra& algebra, std::optional<Degree> degree) {
  BasisSummary summary;
  AlgebraState::of(algebra).with_completion([&](const Completion& completion) {
    listed_rules(algebra, completion, degree, summary);
    summary.nonzero = completion.nonzero();
  });
  return summary;
}

void for_each_known_rule(const Algebra& algebra, std::optional<Degree> degree,
                         const std::function<void(Polynomial)>& visit) {
  AlgebraState::of(algebra).with_completion([&](const Completion& completion) {
    BasisSummary summary;
    for (const std::size_t index : listed_rules(algebra, completion, degree, summary)) {
      visit({algebra.alphabet(), completion.rule(index)});
    }
  });
}

GroebnerBasis groebner_basis(const Algebra& algebra, std::optional<Degree> degree) {
  complete_up_to(algebra, degree);
  return known_basis(algebra, degree);
}

BasisSummary groebner_summary(const Algebra& algebra, std::optional<Degree> degree) {
  complete_up_to(algebra, degree);
  return known_summary(algebra, degree);
}

GroebnerBasis known_basis(const Algebra& algebra, std::optional<Degree> degree) {
  GroebnerBasis basis;
  // Under one lock, so that another thread cannot move the completion on between the two.
  AlgebraState::of(algebra).with_completion([&](const rewriting::Completion& /*completion*/) {
    basis = {known_summary(algebra, degree)};
    for_each_known_rule(algebra, degree, [&](Polynomial rule) { basis.elements.push_back(std::move(rule)); });
  });
  return basis;
}

Algebra with_elimination_order(const Algebra& algebra, const std::vector<Monomial>& eliminated) {
  const Alphabet& alphabet = algebra.alphabet();
  std::vector<bool> is_eliminated(alphabet.size());
  for (const Monomial& generator : eliminated) {
    if (generator.degree() != 1)
      throw DomainError("only generators can be eliminated, and " + text(generator) + " is none");
    const Letter letter = generator.in(alphabet).word().front();
    if (AlgebraState::of(algebra).ends().is_idempotent(letter))
      throw DomainError("only arrows can be eliminated, and " + text(generator) + " is the idempotent of a vertex");
    is_eliminated[letter] = true;
    if (const std::optional<Letter> inverse = alphabet.inverse(letter)) is_eliminated[*inverse] = true;
  }
  Presentation presentation = algebra.presentation();
  std::vector<std::string> names;
  std::vector<std::uint32_t> weights;
  for (const bool block : {false, true}) {
    for (Letter letter = 0; letter < static_cast<Letter>(alphabet.size()); ++letter) {
      if (is_eliminated[letter] != block) continue;
      names.push_back(alphabet.name(letter));
      weights.push_back(alphabet.order().weights()[letter]);
    }
  }
  const auto count = static_cast<std::size_t>(std::count(is_eliminated.begin(), is_eliminated.end(), true));
  detail::reorder_generators(presentation, Alphabet(std::move(names), WordOrder(std::move(weights), count)));
  for (Relation& relation : presentation.relations) relation.directed = false;
  return Algebra(std::move(presentation));
}

Validity BasisSummary::validity() const {
  Validity holds{.nonzero = nonzero, .up_to_degree = degree};
  return proved ? holds : holds.assume("overlaps of higher degree bring no elements of lower degree");
}

Report report(const BasisSummary& summary) {
  Report result = Report::record();
  result.set("size", summary.proved ? "size" : "size so far", summary.size).set("complete", summary.complete);
  if (summary.degree) {
    result.set("degree", "up to degree", summary.degree);
  } else {
    result.set_data("degree", std::nullopt);
  }
  return result.merge(report(summary.validity()));
}

Report report(const GroebnerBasis& basis) {
  return Report::record()
      .set("basis", basis.proved ? "basis" : "basis so far", basis.elements)
      .merge(report(static_cast<const BasisSummary&>(basis)));
}

}  // namespace lozenge
