#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <vector>

#include "rewriting/completion/border.hpp"
#include "rewriting/completion/key_numbers.hpp"
#include "rewriting/completion/rules.hpp"

namespace lozenge::rewriting {

// Symbolic preprocessing spends its time on three things: putting words together, numbering them, and finding a rule
// that applies. Here are two ways to do them, with one interface:
//
// - `stage(frame, row, first)` puts each word of a row from `first` on into a frame;
// - `letters_read()` is the work that has gone into long words;
// - `flush(numbers)` appends the numbers of the staged words, which count up from 0 as new words come;
// - `find_rule(number, frame)` gives the index among the `Reducers` of the one that rewrites a word, or `no_rule`, and
// the frame around its place.

inline constexpr std::uint32_t no_rule = ~std::uint32_t{0};

/// For words that all have a `Code`. No step has a branch that is hard to predict, or waits long for memory.
class ShortWords {
 public:
  /// What stands to the left and right of a row.
  struct Frame {
    Code left;
    Code right;  ///< without its leading bit
    unsigned right_bits;
  };

  ShortWords(const Spelling& spelling, const Reducers& reducers)
      : spelling_(spelling), rules_(reducers.rules), border_(reducers.border) {}

  std::size_t size() const { return words_.size(); }
  std::size_t staged() const { return staged_.size(); }
  static std::uint64_t letters_read() { return 0; }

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
    if (border_ != nullptr) {
      const unsigned suffix_bits = std::bit_width(word) - 1 - bits;
      if (const auto row = border_->words.find(word >> bits)) {
        place = {1, word & mask, bits};
        return static_cast<std::uint32_t>(rules_.rules.size() + *row);
      }
      if (const auto row = border_->words.find((word & ((Code{1} << suffix_bits) - 1)) | Code{1} << suffix_bits)) {
        place = {word >> suffix_bits, 0, 0};
        return static_cast<std::uint32_t>(rules_.rules.size() + *row);
      }
    }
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
  const Border* border_;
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

  LongWords(const Spelling& spelling, const Reducers& reducers)
      : spelling_(spelling), rules_(reducers.rules), words_(spelling) {}

  std::size_t size() const { return words_.size(); }
  std::size_t staged() const { return staged_.size(); }
  std::uint64_t letters_read() const { return letters_read_; }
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

  std::uint64_t letters_read_ = 0;

  Word word_;
  Word other_;
  Word unread_;                           // in reverse
  std::vector<Automaton::State> states_;  // after each letter read
};

}  // namespace lozenge::rewriting
