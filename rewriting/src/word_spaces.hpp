#pragma once

#include <bit>
#include <optional>
#include <unordered_map>
#include <vector>

#include "rules.hpp"

namespace lozenge::rewriting {

// Symbolic preprocessing spends its time on three things: putting words together, finding a rule that applies, and
// looking words up. Here are two ways to do them, with one interface.

inline constexpr Column no_column = ~Column{0};

/// For words that all have a `Code`: each step takes a few instructions.
class ShortWords {
 public:
  using Key = Code;

  /// What stands to the left and right of a row.
  struct Frame {
    Code left;
    Code right;  ///< without its leading bit
    unsigned right_bits;
  };

  ShortWords(const Spelling& spelling, const RuleSet& rules) : spelling_(spelling), rules_(rules) {}

  Frame frame(WordView left, WordView right) const {
    const auto right_bits = static_cast<unsigned>(right.size() * spelling_.letter_bits());
    return {spelling_.pack(left), spelling_.pack(right) ^ (Code{1} << right_bits), right_bits};
  }

  static Code term(const Frame& frame, const Row& row, std::size_t k) {
    const Code middle = row.vocabulary->code(row.terms[k]);
    // The leading bit of `middle` makes up for the 1 that is taken from `left`.
    return (((frame.left - 1) << (std::bit_width(middle) - 1)) + middle) << frame.right_bits | frame.right;
  }

  /// The rule that rewrites `word`, if any, and where.
  const Row* find_rule(Code word, Frame& place) const {
    const Automaton& automaton = rules_.automaton;
    const unsigned bits = spelling_.letter_bits();
    const Code mask = (Code{1} << bits) - 1;
    std::uint32_t least_cost = ~std::uint32_t{0};
    std::size_t best = 0;
    Automaton::State state = Automaton::start();
    for (unsigned shift = std::bit_width(word) - 1; shift != 0;) {
      shift -= bits;
      state = automaton.next(state, static_cast<Letter>(word >> shift & mask));
      const auto rule = automaton.match(state);
      if (!rule || rules_.costs[*rule] >= least_cost) continue;
      best = *rule;
      least_cost = rules_.costs[best];
      place = {word >> (shift + automaton.depth(state) * bits), word & ((Code{1} << shift) - 1), shift};
      if (least_cost == 0) break;
    }
    return least_cost == ~std::uint32_t{0} ? nullptr : &rules_[best];
  }

  /// Renamings are found one at a time, and remembered like other steps.
  static void rename(Code& /*word*/) {}

  void prefetch(const Frame& frame, const Row& row, std::size_t k) const {
    __builtin_prefetch(&slots_[home(term(frame, row, k))]);
  }

  Column find(Code word) const { return slots_[probe(word)].column; }

  void insert(Code word, Column column) {
    if (2 * ++size_ > slots_.size()) grow();
    slots_[probe(word)] = {word, column};
  }

 private:
  struct [[gnu::packed]] Slot {
    Code word = 0;
    Column column = no_column;
  };

  std::size_t home(Code word) const { return ((word ^ word >> 23U) * 0x9e3779b97f4a7c15ULL) >> shift_; }

  std::size_t probe(Code word) const {
    std::size_t slot = home(word);
    while (slots_[slot].word != word && slots_[slot].word != 0) slot = (slot + 1) & last_slot_;
    return slot;
  }

  void grow() {
    const std::vector<Slot> old = std::exchange(slots_, std::vector<Slot>(2 * slots_.size()));
    last_slot_ = slots_.size() - 1;
    --shift_;
    for (const Slot& slot : old) {
      if (slot.word != 0) slots_[probe(slot.word)] = slot;
    }
  }

  const Spelling& spelling_;
  const RuleSet& rules_;
  std::vector<Slot> slots_{256};
  std::size_t last_slot_ = 255;
  unsigned shift_ = 56;
  std::size_t size_ = 0;
};

/// For words of any length.
class LongWords {
 public:
  using Key = Word;

  struct Frame {
    Word left;
    Word right;
  };

  LongWords(const Spelling& spelling, const RuleSet& rules) : spelling_(spelling), rules_(rules) {}

  static Frame frame(WordView left, WordView right) { return {Word(left), Word(right)}; }
  static Word term(const Frame& frame, const Row& row, std::size_t k);
  const Row* find_rule(const Word& word, Frame& place) const;
  /// Applies renamings for as long as they come first, as Knuth and Bendix would: in place, at a cost for each step
  /// that does not grow with the word.
  void rename(Word& word);

  static void prefetch(const Frame& /*frame*/, const Row& /*row*/, std::size_t /*k*/) {}
  Column find(const Word& word) const {
    const auto found = columns_.find(word);
    return found == columns_.end() ? no_column : found->second;
  }
  void insert(Word word, Column column) { columns_.emplace(std::move(word), column); }

 private:
  const Spelling& spelling_;
  const RuleSet& rules_;
  std::unordered_map<Word, Column> columns_;
  Word unread_;                           // in reverse
  std::vector<Automaton::State> states_;  // after each letter read
};

}  // namespace lozenge::rewriting
