#include "rewriting/completion/word_tables.hpp"

#include <algorithm>

#include "lozenge/support/run.hpp"

namespace lozenge::rewriting {

void ShortWordTable::flush(std::vector<Column>& numbers) {
  constexpr std::size_t ahead = KeyTable::prefetch_distance;
  const std::size_t count = staged_.size();
  words_.make_room(count);
  for (std::size_t k = 0; k < count; ++k) {
    if (k + 2 * ahead < count) words_.prefetch_slot(staged_[k + 2 * ahead]);
    if (k + ahead < count) words_.prefetch_key(staged_[k + ahead]);
    numbers.push_back(words_.find_or_add(staged_[k]));
  }
  staged_.clear();
}

void LongWordTable::stage(const Context& context, const Row& row, std::size_t first) {
  hashes_.make_room(row.terms.size());
  for (std::size_t k = first; k < row.terms.size(); ++k) {
    checkpoint();
    word_ = context.left;
    row.words->append_to(word_, row.terms[k]);
    word_ += context.right;
    letters_read_ += word_.size();
    if (!encoding_.traced()) rewrite_by_binomials();

    const auto same = [&](Column number) { return words_.view(number, other_) == word_; };
    staged_.push_back(hashes_.find_or_add(std::hash<Word>()(word_), same));
    if (staged_.back() == words_.size()) words_.push_back(word_);
  }
}

void LongWordTable::flush(std::vector<Column>& numbers) {
  numbers.insert(numbers.end(), staged_.begin(), staged_.end());
  staged_.clear();
}

std::uint32_t LongWordTable::find_rule(Column number, Context& place) {
  const WordView word = words_.view(number, word_);
  if (encoding_.is_tagged(word)) return no_rule;
  Automaton::State state = Automaton::start();
  std::uint64_t best = rules_.ranked_matches[state];
  std::size_t best_end = 0;
  for (std::size_t end = 1; end <= word.size(); ++end) {
    state = rules_.automaton.next(state, word[end - 1]);
    if (rules_.ranked_matches[state] >> RuleSet::cost_shift >= best >> RuleSet::cost_shift) continue;
    best = rules_.ranked_matches[state];
    best_end = end;
  }
  if (best == RuleSet::no_match) return no_rule;
  const auto rule = static_cast<std::uint32_t>(best);
  place.left = word.substr(0, best_end - rules_[rule].lead.size());
  place.right = word.substr(best_end);
  return rule;
}

/// Rewrites `word_` in place for as long as the rule that `find_rule` would choose is a pure binomial. This is the
/// string rewriting of Knuth-Bendix completion: the states of the automaton are kept on a stack, so the cost of a step
/// does not grow with the word. The words on the way are too many and too long to be worth numbering.
void LongWordTable::rewrite_by_binomials() {
  constexpr unsigned steps_per_checkpoint = 256;
  unread_.assign(word_.rbegin(), word_.rend());
  word_.clear();
  states_.assign(1, Automaton::start());
  for (unsigned steps = 1; !unread_.empty();) {
    word_.push_back(unread_.back());
    unread_.pop_back();
    states_.push_back(rules_.automaton.next(states_.back(), word_.back()));
    const std::uint64_t match = rules_.ranked_matches[states_.back()];
    if (match >> RuleSet::cost_shift != 0) continue;
    const Row& row = rules_[static_cast<std::uint32_t>(match)];
    if (!row.is_pure_binomial) break;
    if (++steps % steps_per_checkpoint == 0) checkpoint();
    word_.resize(word_.size() - row.lead.size());
    states_.resize(word_.size() + 1);
    const WordView replacement = row.words->view(row.terms[1], other_);
    letters_read_ += replacement.size();
    for (std::size_t k = replacement.size(); k-- > 0;) unread_.push_back(replacement[k]);
  }
  for (std::size_t k = unread_.size(); k-- > 0;) word_.push_back(unread_[k]);
}

}  // namespace lozenge::rewriting
