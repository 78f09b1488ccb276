#include "actions/skew/pbw_check.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "algebras/quotient/algebra_state.hpp"
#include "linalg/kernels/dependencies.hpp"
#include "linalg/sparse/echelon.hpp"
#include "lozenge/algebras/diamond.hpp"
#include "lozenge/rewriting/completion.hpp"
#include "lozenge/text/print.hpp"
#include "scalars/coefficients/expansion.hpp"

namespace lozenge::actions {
namespace {

using rewriting::Completion;

std::vector<Word> leading_words_of(const DiamondCheck& check) {
  std::vector<Word> words;
  for (const Polynomial& rule : check.rules) words.push_back(rule.terms().front().word);
  return words;
}

/// The conditions on the `parameters` under which the ambiguities resolve. Each coefficient of the difference between
/// the two reductions of an ambiguity must vanish. This gives a basis of their span over the field of the undeformed
/// algebra.
std::vector<Coefficient> conditions_from(const std::vector<Ambiguity>& unresolved, const Algebra& algebra,
                                         const std::vector<std::string>& parameters) {
  std::vector<std::string> names = parameters;
  for (const std::string& name : algebra.parameters()) {
    if (std::ranges::count(parameters, name) == 0) names.push_back(name);
  }
  std::vector<Coefficient> monomials;
  std::map<std::vector<std::uint64_t>, linalg::Column> columns;
  std::vector<linalg::ExactRow> rows;
  for (const Ambiguity& ambiguity : unresolved) {
    const Polynomial difference = ambiguity.left_first - ambiguity.right_first;
    for (const auto& term : difference.terms()) {
      std::vector<std::pair<linalg::Column, Coefficient>> entries;
      for (const detail::ParameterTerm& part : detail::parameter_terms(term.coefficient.numerator(), names)) {
        std::vector<std::uint64_t> exponents = part.exponents;
        std::fill(exponents.begin() + static_cast<std::ptrdiff_t>(parameters.size()), exponents.end(), 0);
        const auto [place, is_new] = columns.try_emplace(exponents, monomials.size());
        if (is_new) monomials.push_back(detail::from_parameter_terms({{exponents, 1}}, names));
        entries.emplace_back(place->second, detail::from_parameter_terms({part}, names) / monomials[place->second]);
      }
      rows.push_back(linalg::collect_row(entries));
    }
  }
  std::vector<Coefficient> conditions;
  const detail::ExactField field(algebra.field());
  for (const linalg::ExactRow& row : linalg::echelon_form(field, std::move(rows), monomials.size()).rows) {
    Coefficient condition;
    for (std::size_t i = 0; i < row.size(); ++i) condition.add_product(row.values[i], monomials[row.columns[i]]);
    conditions.push_back(condition.numerator());
  }
  return conditions;
}

/// Decides the PBW property for relations that are not a Gröbner basis as they stand, by completing both sets. A word
/// that is reducible in the plain algebra is reducible in the deformed one, and the property holds if no other word is.
PbwVerdict compare_completions(const Algebra& plain, const Algebra& deformed) {
  // More effort would decide more cases, and make the answer "unknown" slower.
  constexpr std::uint64_t effort = 10 * Completion::slight_effort;
  std::optional<rewriting::Automaton> reducible;
  detail::AlgebraState::of(plain).with_completion([&](Completion& completion) {
    if (completion.try_to_finish(effort)) reducible = completion.automaton();
  });
  if (!reducible) return {Truth::unknown, "no finite Groebner basis was found for the diamond lemma to test"};

  PbwVerdict verdict{Truth::unknown, "the deformed relations could not be completed"};
  detail::AlgebraState::of(deformed).with_completion([&](Completion& completion) {
    const bool is_complete = completion.try_to_finish(effort);
    for (const Word& word : completion.leading_words()) {
      if (reducible->find(word)) continue;
      verdict = {Truth::no,
                 "for general parameters, the word " + text(Monomial(plain.alphabet(), word)) + " is no longer normal"};
      return;
    }
    if (is_complete) {
      verdict = {Truth::yes, "once completed, the relations have the same leading words as before",
                 std::vector<Coefficient>()};
    }
  });
  return verdict;
}

}  // namespace

PbwVerdict check_pbw(const Algebra& plain, const Algebra& deformed, const std::vector<std::string>& parameters) {
  if (parameters.empty()) return {Truth::yes, "nothing is deformed", std::vector<Coefficient>()};
  const DiamondCheck before = check_diamond_lemma(plain);
  if (!before.is_confluent()) return compare_completions(plain, deformed);
  const DiamondCheck after = check_diamond_lemma(deformed);
  if (leading_words_of(before) != leading_words_of(after)) return compare_completions(plain, deformed);
  if (after.is_confluent()) return {Truth::yes, "every ambiguity resolves", std::vector<Coefficient>()};
  return {Truth::no, "the ambiguities resolve only where the conditions vanish",
          conditions_from(after.unresolved, deformed, parameters)};
}

}  // namespace lozenge::actions
