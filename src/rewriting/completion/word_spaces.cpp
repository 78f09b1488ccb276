#include "rewriting/completion/word_spaces.hpp"

#include <algorithm>

#include "lozenge/support/run.hpp"

namespace lozenge::rewriting {

void ShortWords::flush(std::vector<Column>& numbers) {
  constexpr std::size_t ahead = KeyNumbers::prefetch_distance;
  const std::size_t count = staged_.size();
  words_.make_room(count);
  for (std::size_t k = 0; k < count; ++k) {
    if (k + 2 * ahead < count) words_.prefetch_slot(staged_[k + 2 * ahead]);
    if (k + ahead < count) words_.prefetch_key(staged_[k + ahead]);
    numbers.push_back(words_.find_or_add(staged_[k]));
  }
  staged_.clear();
}

void LongWords::stage(const Frame& frame, const Row& row, std::size_t first) {
  hashes_.make_room(row.terms.size());
  for (std::size_t k = first; k < row.terms.size(); ++k) {
    checkpoint();
    word_ = frame.left;
    row.vocabulary->append_to(word_, row.terms[k]);
    word_ += frame.right;
    letters_read_ += word_.size();
    if (!spelling_.traced()) read_and_rename();

    const auto same = [&](Column number) { return words_.view(number, other_) == word_; };
    staged_.push_back(hashes_.find_or_add(std::hash<Word>()(word_), same));
    if (staged_.back() == words_.size()) words_.push_back(word_);
  }
}

void LongWords::flush(std::vector<Column>& numbers) {
  numbers.insert(numbers.end(), staged_.begin(), staged_.end());
  staged_.clear();
}

std::uint32_t LongWords::find_rule(Column number, Frame& place) {
  const WordView word = words_.view(number, word_);
  if (spelling_.is_tagged(word)) return no_rule;
  Automaton::State state = Automaton::start();
  std::uint64_t best = rules_.offers[state];
  std::size_t best_end = 0;
  for (std::size_t end = 1; end <= word.size(); ++end) {
    state = rules_.automaton.next(state, word[end - 1]);
    if (rules_.offers[state] >> RuleSet::cost_shift >= best >> RuleSet::cost_shift) continue;
    best = rules_.offers[state];
    best_end = end;
  }
  if (best == RuleSet::no_offer) return no_rule;
  const auto rule = static_cast<std::uint32_t>(best);
  place.left = word.substr(0, best_end - rules_[rule].lead.size());
  place.right = word.substr(best_end);
  return rule;
}

/// Applies renamings to `word_` for as long as they come first, as Knuth and Bendix would: in place, and at a cost for
/// each step that does not grow with the word. The words on the way are too many and too long to be worth keeping.
void LongWords::read_and_rename() {
  unread_.assign(word_.rbegin(), word_.rend());
  word_.clear();
  states_.assign(1, Automaton::start());
  for (unsigned steps = 1; !unread_.empty();) {
    word_.push_back(unread_.back());
    unread_.pop_back();
    states_.push_back(rules_.automaton.next(states_.back(), word_.back()));
    const std::uint64_t offer = rules_.offers[states_.back()];
    if (offer >> RuleSet::cost_shift != 0) continue;
    const Row& row = rules_[static_cast<std::uint32_t>(offer)];
    if (!row.renames) break;
    if (++steps % 256 == 0) checkpoint();
    word_.resize(word_.size() - row.lead.size());
    states_.resize(word_.size() + 1);
    const WordView replacement = row.vocabulary->view(row.terms[1], other_);
    letters_read_ += replacement.size();
    for (std::size_t k = replacement.size(); k-- > 0;) unread_.push_back(replacement[k]);
  }
  for (std::size_t k = unread_.size(); k-- > 0;) word_.push_back(unread_[k]);
}

}  // namespace lozenge::rewriting
