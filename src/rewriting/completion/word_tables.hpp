#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <vector>

#include "rewriting/completion/border.hpp"
#include "rewriting/completion/key_table.hpp"
#include "rewriting/completion/rules.hpp"

namespace lozenge::rewriting {

// A word table holds the words that symbolic preprocessing has met, numbered from 0 in the order of meeting. The two
// tables here have one interface, and choose the same rule for a word. A `Context` is a pair of words (left, right).
//
// - `stage(context, row, first)` queues left * w * right for each word w of the row, from its term `first` on.
// - `flush(numbers)` appends the numbers of the queued words to `numbers`, and empties the queue.
// - `find_rule(number, place)` gives the index among the `Reducers` of the row that rewrites a word, or `no_rule`. It
//   sets `place` to the context in which the leading word of that row stands in the word.
// - `letters_read()` counts the letters that have been handled one by one, as a measure of work.

inline constexpr std::uint32_t no_rule = ~std::uint32_t{0};

/// The table for words that all have a `Code`. It is the inner loop of preprocessing, and so is written to avoid
/// branches that are hard to predict, and waits for memory.
class ShortWordTable {
 public:
  struct Context {
    Code left;
    Code right;  ///< without its leading bit
    unsigned right_bits;
  };

  ShortWordTable(const WordEncoding& encoding, const Reducers& reducers)
      : encoding_(encoding), rules_(reducers.rules), border_(reducers.border) {}

  std::size_t size() const { return words_.size(); }
  std::size_t staged() const { return staged_.size(); }
  static std::uint64_t letters_read() { return 0; }

  Context context(WordView left, WordView right) const {
    const auto right_bits = static_cast<unsigned>(right.size() * encoding_.letter_bits());
    return {encoding_.pack(left), encoding_.pack(right) ^ (Code{1} << right_bits), right_bits};
  }

  void stage(const Context context, const Row& row, std::size_t first) {
    const WordList& words = *row.words;
    for (std::size_t k = first; k < row.terms.size(); ++k) {
      const Code middle = words.code(row.terms[k]);
      // This concatenates three codes. Subtracting 1 from `left` cancels the bit that marks the start of `middle`.
      staged_.push_back((((context.left - 1) << (std::bit_width(middle) - 1)) + middle) << context.right_bits |
                        context.right);
    }
  }

  void flush(std::vector<Column>& numbers);

  std::uint32_t find_rule(Column number, Context& place) const {
    const Automaton& automaton = rules_.automaton;
    const Code word = words_.key(number);
    const unsigned bits = encoding_.letter_bits();
    const Code mask = (Code{1} << bits) - 1;
    // The border comes first: the word without its last letter may be a border word, or else that without its first.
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
    // The place of a match goes into the bits between its cost and its rule, so that the minimum has the least cost,
    // and then the leftmost place. The place is 63 minus `shift`, which falls as the word is read.
    constexpr unsigned place_shift = 32;
    std::uint64_t best = RuleSet::no_match;
    Automaton::State state = Automaton::start();
    for (unsigned shift = std::bit_width(word) - 1; shift != 0;) {
      shift -= bits;
      state = automaton.next(state, static_cast<Letter>(word >> shift & mask));
      best = std::min(best, rules_.ranked_matches[state] | std::uint64_t{shift ^ 63U} << place_shift);
    }
    if (best == RuleSet::no_match) return no_rule;
    const auto rule = static_cast<std::uint32_t>(best);
    const unsigned shift = (best >> place_shift & 63U) ^ 63U;
    place = {word >> (shift + rules_[rule].lead.size() * bits), word & ((Code{1} << shift) - 1), shift};
    return rule;
  }

  WordList release() && { return {encoding_, std::move(words_).release()}; }

 private:
  const WordEncoding& encoding_;
  const RuleSet& rules_;
  const Border* border_;
  KeyTable words_;
  std::vector<Code> staged_;
};

/// The table for words of any length, and for words with tags.
class LongWordTable {
 public:
  struct Context {
    Word left;
    Word right;
  };

  LongWordTable(const WordEncoding& encoding, const Reducers& reducers)
      : encoding_(encoding), rules_(reducers.rules), words_(encoding) {}

  std::size_t size() const { return words_.size(); }
  std::size_t staged() const { return staged_.size(); }
  std::uint64_t letters_read() const { return letters_read_; }
  static Context context(WordView left, WordView right) { return {Word(left), Word(right)}; }
  void stage(const Context& context, const Row& row, std::size_t first);
  void flush(std::vector<Column>& numbers);
  std::uint32_t find_rule(Column number, Context& place);
  WordList release() && { return std::move(words_); }

 private:
  void rewrite_by_binomials();

  const WordEncoding& encoding_;
  const RuleSet& rules_;
  WordList words_;
  KeyTable hashes_;
  std::vector<Column> staged_;

  std::uint64_t letters_read_ = 0;

  // Scratch space, kept to save allocations.
  Word word_;
  Word other_;
  Word unread_;                           // the rest of the word that is being rewritten, in reverse
  std::vector<Automaton::State> states_;  // after each letter read
};

}  // namespace lozenge::rewriting
