#include "rewriting/completion/inert_rules.hpp"

#include <algorithm>

namespace lozenge::rewriting {

const InertRules::Merged& InertRules::merged_with(const Engine& engine) {
  if (merged_ && work_ == engine.work()) return *merged_;
  const RuleSet& found = engine.rules();
  const WordOrder& order = engine.encoding().order();
  std::vector<Entry> entries;
  for (const Combination<Coefficient>& rule : rules_) {
    if (!found.automaton.find(rule.front().word)) entries.push_back({rule.front().word, &rule});
  }
  const auto inert_count = std::ssize(entries);
  for (std::size_t index = 0; index < found.rules.size(); ++index)
    entries.push_back({found[index].lead, nullptr, index});
  std::inplace_merge(entries.begin(), entries.begin() + inert_count, entries.end(),
                     [&](const Entry& a, const Entry& b) { return order.less(a.lead, b.lead); });
  std::vector<WordView> leads;
  leads.reserve(entries.size());
  for (const Entry& entry : entries) leads.push_back(entry.lead);
  Automaton automaton(order.letter_count(), leads);
  work_ = engine.work();
  return merged_.emplace(Merged{std::move(entries), std::move(automaton)});
}

}  // namespace lozenge::rewriting
