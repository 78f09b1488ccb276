#include "rewriting/completion/overlaps.hpp"

#include <algorithm>

#include "lozenge/support/run.hpp"

namespace lozenge::rewriting {

namespace {

/// For each state, the length of its longest suffix that begins the leading word of a rule with several terms.
std::vector<std::uint32_t> polynomial_depths(const RuleSet& rules) {
  constexpr std::uint32_t unknown = ~std::uint32_t{0};
  const Automaton& automaton = rules.automaton;
  std::vector<std::uint32_t> depths(automaton.state_count(), unknown);
  depths[Automaton::start()] = 0;
  for (const Rule& rule : rules.rules) {
    if (rule.row->terms.size() == 1) continue;
    Automaton::State state = Automaton::start();
    for (const Letter letter : rule.row->lead) {
      state = automaton.next(state, letter);
      depths[state] = static_cast<std::uint32_t>(automaton.depth(state));
    }
  }
  for (Automaton::State state = 0; state < depths.size(); ++state) {
    Automaton::State suffix = state;
    while (depths[suffix] == unknown) suffix = automaton.fallback(suffix);
    depths[state] = depths[suffix];
  }
  return depths;
}

}  // namespace

PendingOverlaps lowest_overlaps(const RuleSet& rules, const WordOrder& order) {
  // A leading word with `added` more letters after it. The state is that of reading it without its first letter.
  struct Extension {
    Automaton::State state;
    std::size_t added;
    Degree degree;
  };
  const Automaton& automaton = rules.automaton;
  // Two monomials have the S-polynomial 0. So from a monomial, the search heads only for the other rules.
  const auto is_monomial = [](const Rule& rule) { return rule.row->terms.size() == 1; };
  const std::vector<std::uint32_t> polynomial_depth =
      std::ranges::any_of(rules.rules, is_monomial) ? polynomial_depths(rules) : std::vector<std::uint32_t>();
  PendingOverlaps lowest;
  std::vector<Extension> stack;
  for (std::uint32_t left = 0; left < rules.rules.size(); ++left) {
    const Row& first = rules[left];
    const Degree first_degree = order.degree(first.lead);
    if (first_degree >= lowest.degree) continue;
    const bool from_monomial = is_monomial(rules.rules[left]);
    // A second leading word must begin within the first, so its prefix must be longer than what has been added.
    const auto can_overlap = [&](const Extension& at) {
      return (from_monomial ? polynomial_depth[at.state] : automaton.depth(at.state)) > at.added;
    };
    const Extension start{automaton.fallback(automaton.read(first.lead)), 0, first_degree};
    if (can_overlap(start)) stack.push_back(start);
    while (!stack.empty()) {
      checkpoint();
      const Extension from = stack.back();
      stack.pop_back();
      for (Letter letter = 0; letter < static_cast<Letter>(order.letter_count()); ++letter) {
        const Extension to{automaton.next(from.state, letter), from.added + 1, from.degree + order.weights()[letter]};
        if (!can_overlap(to) || to.degree > lowest.degree) continue;
        const auto right = automaton.match(to.state);
        if (!right) {
          if (to.degree < lowest.degree) stack.push_back(to);
          continue;
        }
        if (to.degree <= std::min(rules.rules[left].resolved, rules.rules[*right].resolved)) continue;
        if (from_monomial && is_monomial(rules.rules[*right])) continue;
        if (to.degree < lowest.degree) lowest = {to.degree, {}};
        lowest.overlaps.push_back({left, static_cast<std::uint32_t>(*right),
                                   static_cast<std::uint32_t>(automaton.depth(to.state) - to.added)});
      }
    }
  }
  return lowest;
}

Multiple s_polynomial_row(const WordEncoding& encoding, const Reducers& reducers, const Overlap& overlap) {
  const RuleSet& rules = reducers.rules;
  const Row& left = rules[overlap.left];
  const Row& right = rules[overlap.right];
  // With a border, the overlap is rewritten through its longest proper prefix, so this takes the suffix.
  if (reducers.border != nullptr) {
    const Code suffix = encoding.pack(left.lead.substr(1) + right.lead.substr(overlap.shared));
    return {
        WordView(left.lead).substr(0, 1), reducers.border->rows[reducers.border->words.find(suffix).value()].get(), {}};
  }
  if (rules.costs[overlap.right] < rules.costs[overlap.left])
    return {{}, &left, WordView(right.lead).substr(overlap.shared)};
  return {WordView(left.lead).substr(0, left.lead.size() - overlap.shared), &right, {}};
}

}  // namespace lozenge::rewriting
