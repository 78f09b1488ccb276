#include "rewriting/completion/rules.hpp"

#include <algorithm>

#include "linalg/sparse/restriction.hpp"

namespace lozenge::rewriting {

Scalars scalars_for(const GroundField& ground) {
  if (ground.is_rational()) return linalg::IntegerRows{};
  if (ground.is_prime_field()) return detail::PrimeField(ground.characteristic);
  return detail::ExactField(ground);
}

Arithmetic::Arithmetic(const GroundField& ground)
    : kind(linalg::IntegerRows{}), number_field(linalg::Restriction::field_in(ground)) {
  if (const auto packed = detail::PackedField::of(ground)) {
    kind = *packed;
  } else {
    std::visit([&](const auto& scalars) { kind = scalars; }, scalars_for(ground));
  }
}

SharedRow make_row(const Arithmetic& arithmetic, const WordEncoding& encoding,
                   const Combination<Coefficient>& combination) {
  auto words = std::make_shared<WordList>(encoding);
  Row row{.words = words, .lead = combination.front().word};
  std::vector<Coefficient> coefficients;
  for (const auto& term : combination) {
    row.terms.push_back(static_cast<Column>(words->size()));
    words->push_back(term.word);
    coefficients.push_back(term.coefficient);
  }
  std::visit([&](const auto& kind) { row.values = linalg::from_coefficients(kind, coefficients); }, arithmetic.kind);
  row.is_pure_binomial =
      !encoding.traced() && coefficients.size() == 2 && (coefficients[0] + coefficients[1]).is_zero();
  return std::make_shared<const Row>(std::move(row));
}

Combination<Coefficient> to_combination(const Arithmetic& arithmetic, const Row& row) {
  std::vector<Coefficient> coefficients = std::visit(
      [&]<class Kind>(const Kind& kind) {
        return linalg::to_coefficients(kind, std::get<std::vector<typename Kind::Element>>(row.values));
      },
      arithmetic.kind);
  Combination<Coefficient> combination;
  combination.reserve(row.terms.size());
  for (std::size_t k = 0; k < row.terms.size(); ++k) {
    combination.push_back({row.words->word(row.terms[k]), std::move(coefficients[k])});
  }
  return combination;
}

RuleSet::RuleSet(std::size_t letter_count, std::vector<Rule> sorted_rules) : rules(std::move(sorted_rules)) {
  std::vector<WordView> leads;
  for (const Rule& rule : rules) leads.emplace_back(rule.row->lead);
  automaton = Automaton(letter_count, leads);
  find_costs();
}

void RuleSet::find_costs() {
  constexpr std::size_t greatest_cost = (no_match >> cost_shift) - 1;
  costs.clear();
  for (const Rule& rule : rules) {
    const std::size_t length = std::min(rule.row->terms.size(), greatest_cost);
    costs.push_back(rule.row->takes_arithmetic() ? static_cast<std::uint32_t>(length) : 0);
  }
  ranked_matches.assign(automaton.state_count(), no_match);
  for (Automaton::State state = 0; state < ranked_matches.size(); ++state) {
    if (const auto rule = automaton.match(state))
      ranked_matches[state] = std::uint64_t{costs[*rule]} << cost_shift | *rule;
  }
}

bool RuleSet::is_redundant(std::size_t index) const {
  Automaton::State state = Automaton::start();
  for (const Letter letter : (*this)[index].lead) {
    if (automaton.match(state)) return true;
    state = automaton.next(state, letter);
  }
  return automaton.match(state) != index ||
         (state != Automaton::start() && automaton.match(automaton.fallback(state)).has_value());
}

}  // namespace lozenge::rewriting
