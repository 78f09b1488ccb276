#pragma once

#include <algorithm>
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

/// Numbers 64-bit keys as they come, from 0. The table is open-addressed, and a slot holds just a number.
class KeyNumbers {
 public:
  std::size_t size() const { return keys_.size(); }
  std::uint64_t key(Column number) const { return keys_[number]; }
  std::vector<std::uint64_t> release() && { return std::move(keys_); }

  /// Makes room for `count` more keys.
  void make_room(std::size_t count);

  // A look-up reads a slot and then a key. These fetch them from memory ahead of time, in that order.
  void prefetch_slot(std::uint64_t key) const { __builtin_prefetch(&slots_[home(key)]); }
  void prefetch_key(std::uint64_t key) const { __builtin_prefetch(keys_.data() + std::max(slots_[home(key)], 1U) - 1); }

  /// The number with this key for which `same` holds; or else the next number, which has this key from now on.
  template <class Same>
  Column find_or_add(std::uint64_t key, const Same& same) {
    std::size_t index = home(key);
    for (; slots_[index] != 0; index = (index + 1) & last_slot_) {
      const Column number = slots_[index] - 1;
      if (keys_[number] == key && same(number)) return number;
    }
    keys_.push_back(key);
    slots_[index] = static_cast<Column>(keys_.size());
    return slots_[index] - 1;
  }

 private:
  std::size_t home(std::uint64_t key) const { return ((key ^ key >> 23U) * 0x9e3779b97f4a7c15ULL) >> shift_; }

  std::vector<std::uint64_t> keys_;
  std::vector<Column> slots_;  // a number plus 1, or 0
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
    const Code word = words_.key(number);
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

  Vocabulary release() && { return {spelling_, std::move(words_).release()}; }

 private:
  const Spelling& spelling_;
  const RuleSet& rules_;
  KeyNumbers words_;
  std::vector<Code> staged_;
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
  KeyNumbers hashes_;
  std::vector<Column> staged_;

  Word word_;
  Word other_;
  Word unread_;                           // in reverse
  std::vector<Automaton::State> states_;  // after each letter read
};

}  // namespace lozenge::rewriting
