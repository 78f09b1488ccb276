#pragma once

#include <bit>
#include <cstdint>
#include <vector>

#include "rules.hpp"

namespace lozenge::rewriting {

// Symbolic preprocessing spends its time on three things: putting words together, numbering them, and finding a rule
// that applies. Here are two ways to do them, with one interface:
//
// - `stage(frame, row, first)` puts each word of a row from `first` on into a frame;
// - `flush(numbers)` appends the numbers of the staged words, which count up from 0 as new words come;
// - `find_rule(number, frame)` gives the rule that rewrites a word, or `no_rule`, and the frame around its place.

inline constexpr std::uint32_t no_rule = ~std::uint32_t{0};

/// Numbers by nonzero 64-bit keys, with open addressing.
class NumberTable {
 public:
  /// Makes room for `count` keys, of which those so far are `keys`, by number.
  void reserve(std::size_t count, const std::vector<std::uint64_t>& keys);
  std::size_t capacity() const { return slots_.size() / 2; }

  void prefetch(std::uint64_t key) const { __builtin_prefetch(&slots_[home(key)]); }

  /// The number with this key for which `same` holds. If there is none, it is `fresh` from now on.
  template <class Same>
  Column find_or_add(std::uint64_t key, Column fresh, const Same& same) {
    for (std::size_t index = home(key);; index = (index + 1) & last_slot_) {
      Slot& slot = slots_[index];
      if (slot.key == key && same(slot.number)) return slot.number;
      if (slot.key != 0) continue;
      slot = {key, fresh};
      return fresh;
    }
  }

 private:
  struct [[gnu::packed]] Slot {
    std::uint64_t key;
    Column number;
  };

  std::size_t home(std::uint64_t key) const { return ((key ^ key >> 23U) * 0x9e3779b97f4a7c15ULL) >> shift_; }

  std::vector<Slot> slots_;
  std::size_t last_slot_ = 0;
  unsigned shift_ = 0;
};

/// For words that all have a `Code`. No step has a branch that is hard to predict, or waits long for memory.
class ShortWords {
 public:
  /// What stands to the left and right of a row.
  struct Frame {
    Code left;
    Code right;  ///< without its leading bit
    unsigned right_bits;
  };

  ShortWords(const Spelling& spelling, const RuleSet& rules) : spelling_(spelling), rules_(rules) {}

  std::size_t size() const { return words_.size(); }
  std::size_t staged() const { return staged_.size(); }

  Frame frame(WordView left, WordView right) const {
    const auto right_bits = static_cast<unsigned>(right.size() * spelling_.letter_bits());
    return {spelling_.pack(left), spelling_.pack(right) ^ (Code{1} << right_bits), right_bits};
  }

  void stage(const Frame frame, const Row& row, std::size_t first) {
    const Vocabulary& vocabulary = *row.vocabulary;
    for (std::size_t k = first; k < row.terms.size(); ++k) {
      const Code middle = vocabulary.code(row.terms[k]);
      // The leading bit of `middle` makes up for the 1 that is taken from `left`.
      staged_.push_back((((frame.left - 1) << (std::bit_width(middle) - 1)) + middle) << frame.right_bits |
                        frame.right);
    }
  }

  void flush(std::vector<Column>& numbers);

  std::uint32_t find_rule(Column number, Frame& place) const {
    const Automaton& automaton = rules_.automaton;
    const Code word = words_[number];
    const unsigned bits = spelling_.letter_bits();
    const Code mask = (Code{1} << bits) - 1;
    // The least of these has the least cost, and then the first place.
    constexpr unsigned place_shift = 32;
    std::uint64_t best = RuleSet::no_offer;
    Automaton::State state = Automaton::start();
    for (unsigned shift = std::bit_width(word) - 1; shift != 0;) {
      shift -= bits;
      state = automaton.next(state, static_cast<Letter>(word >> shift & mask));
      best = std::min(best, rules_.offers[state] | std::uint64_t{shift ^ 63U} << place_shift);
    }
    if (best == RuleSet::no_offer) return no_rule;
    const auto rule = static_cast<std::uint32_t>(best);
    const unsigned shift = (best >> place_shift & 63U) ^ 63U;
    place = {word >> (shift + rules_[rule].lead.size() * bits), word & ((Code{1} << shift) - 1), shift};
    return rule;
  }

  Vocabulary release() && { return {spelling_, std::move(words_)}; }

 private:
  const Spelling& spelling_;
  const RuleSet& rules_;
  std::vector<Code> words_;
  std::vector<Code> staged_;
  NumberTable table_;
};

/// For words of any length.
class LongWords {
 public:
  struct Frame {
    Word left;
    Word right;
  };

  LongWords(const Spelling& spelling, const RuleSet& rules) : spelling_(spelling), rules_(rules), words_(spelling) {}

  std::size_t size() const { return words_.size(); }
  std::size_t staged() const { return staged_.size(); }
  static Frame frame(WordView left, WordView right) { return {Word(left), Word(right)}; }
  void stage(const Frame& frame, const Row& row, std::size_t first);
  void flush(std::vector<Column>& numbers);
  std::uint32_t find_rule(Column number, Frame& place);
  Vocabulary release() && { return std::move(words_); }

 private:
  void read_and_rename();

  const Spelling& spelling_;
  const RuleSet& rules_;
  Vocabulary words_;
  std::vector<std::uint64_t> hashes_;
  std::vector<Column> staged_;
  NumberTable table_;

  Word word_;
  Word other_;
  Word unread_;                           // in reverse
  std::vector<Automaton::State> states_;  // after each letter read
};

}  // namespace lozenge::rewriting
