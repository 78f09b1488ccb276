#include "word_spaces.hpp"

#include <algorithm>

#include "lozenge/support/run.hpp"

namespace lozenge::rewriting {

Word LongWords::term(const Frame& frame, const Row& row, std::size_t k) {
  Word word;
  word.reserve(frame.left.size() + row.lead.size() + frame.right.size());
  word += frame.left;
  row.vocabulary->append_to(word, row.terms[k]);
  word += frame.right;
  return word;
}

const Row* LongWords::find_rule(const Word& word, Frame& place) const {
  if (spelling_.is_tagged(word)) return nullptr;
  std::optional<std::size_t> best;
  std::size_t best_end = 0;
  Automaton::State state = Automaton::start();
  for (std::size_t end = 0;; ++end) {
    const auto rule = rules_.automaton.match(state);
    if (rule && (!best || rules_.costs[*rule] < rules_.costs[*best])) {
      best = rule;
      best_end = end;
    }
    if (end == word.size()) break;
    state = rules_.automaton.next(state, word[end]);
  }
  if (!best) return nullptr;
  const Row& row = rules_[*best];
  place = {word.substr(0, best_end - row.lead.size()), word.substr(best_end)};
  return &row;
}

void LongWords::rename(Word& word) {
  if (spelling_.traced()) return;
  unread_.assign(word.rbegin(), word.rend());
  word.clear();
  states_.assign(1, Automaton::start());
  while (!unread_.empty()) {
    word.push_back(unread_.back());
    unread_.pop_back();
    states_.push_back(rules_.automaton.next(states_.back(), word.back()));
    const auto rule = rules_.automaton.match(states_.back());
    if (!rule || rules_.costs[*rule] != 0) continue;
    const Row& row = rules_[*rule];
    if (!row.renames) break;
    checkpoint();
    word.resize(word.size() - row.lead.size());
    states_.resize(word.size() + 1);
    const auto replaced = static_cast<std::ptrdiff_t>(unread_.size());
    row.vocabulary->append_to(unread_, row.terms[1]);
    std::reverse(unread_.begin() + replaced, unread_.end());
  }
  word.append(unread_.rbegin(), unread_.rend());
}

}  // namespace lozenge::rewriting
