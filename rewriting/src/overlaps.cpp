#include "overlaps.hpp"

#include <algorithm>

#include "lozenge/support/run.hpp"

namespace lozenge::rewriting {

PendingOverlaps lowest_overlaps(const RuleSet& rules, const WordOrder& order) {
  struct Extension {
    Automaton::State state;
    std::size_t added;
    Degree degree;
  };
  const Automaton& automaton = rules.automaton;
  PendingOverlaps lowest;
  std::vector<Extension> stack;
  for (std::uint32_t left = 0; left < rules.rules.size(); ++left) {
    const Row& first = rules[left];
    const Degree first_degree = order.degree(first.lead);
    if (first_degree >= lowest.degree) continue;
    stack.push_back({automaton.fallback(automaton.read(first.lead)), 0, first_degree});
    while (!stack.empty()) {
      checkpoint();
      const Extension from = stack.back();
      stack.pop_back();
      for (Letter letter = 0; letter < static_cast<Letter>(order.letter_count()); ++letter) {
        const Extension to{automaton.next(from.state, letter), from.added + 1, from.degree + order.weights()[letter]};
        if (automaton.depth(to.state) <= to.added || to.degree > lowest.degree) continue;
        const auto right = automaton.match(to.state);
        if (!right) {
          if (to.degree < lowest.degree) stack.push_back(to);
          continue;
        }
        if (to.degree <= std::min(rules.rules[left].resolved, rules.rules[*right].resolved)) continue;
        if (first.terms.size() == 1 && rules[*right].terms.size() == 1) continue;
        if (to.degree < lowest.degree) lowest = {to.degree, {}};
        lowest.overlaps.push_back({left, static_cast<std::uint32_t>(*right),
                                   static_cast<std::uint32_t>(automaton.depth(to.state) - to.added)});
      }
    }
  }
  return lowest;
}

Multiple other_side(const Spelling& spelling, const Reducers& reducers, const Overlap& overlap) {
  const RuleSet& rules = reducers.rules;
  const Row& left = rules[overlap.left];
  const Row& right = rules[overlap.right];
  if (reducers.border != nullptr) {
    const Code suffix = spelling.pack(left.lead.substr(1) + right.lead.substr(overlap.shared));
    return {
        WordView(left.lead).substr(0, 1), reducers.border->rows[reducers.border->words.find(suffix).value()].get(), {}};
  }
  if (rules.costs[overlap.right] < rules.costs[overlap.left])
    return {{}, &left, WordView(right.lead).substr(overlap.shared)};
  return {WordView(left.lead).substr(0, left.lead.size() - overlap.shared), &right, {}};
}

}  // namespace lozenge::rewriting
