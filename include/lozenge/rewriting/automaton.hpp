#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "lozenge/rewriting/word.hpp"

namespace lozenge::rewriting {

/// Finds all of a set of words in a text, at one table look-up for each letter (Aho and Corasick 1975). A state is the
/// longest suffix of the text so far that begins one of the words.
class Automaton {
 public:
  /// States are numbered from 0 to `state_count() - 1`.
  using State = std::uint32_t;

  struct Occurrence {
    std::size_t word;      ///< the index of the word that occurs
    std::size_t position;  ///< where its first letter stands in the text
  };

  /// The words may be empty, repeat, or contain each other.
  Automaton(std::size_t letter_count, const std::vector<WordView>& words);
  Automaton(std::size_t letter_count, const std::vector<Word>& words)
      : Automaton(letter_count, std::vector<WordView>(words.begin(), words.end())) {}
  /// The automaton that matches no word.
  explicit Automaton(std::size_t letter_count = 0) : Automaton(letter_count, std::vector<WordView>{}) {}

  std::size_t letter_count() const { return letter_count_; }
  std::size_t state_count() const { return matches_.size(); }

  static State start() { return 0; }
  State next(State state, Letter letter) const { return table_[rows_[state] + letter]; }
  /// The state after reading all of `text`.
  State read(WordView text, State state = start()) const {
    for (const Letter letter : text) state = next(state, letter);
    return state;
  }

  /// The index of the longest word that the text so far ends with. Of equal words, it gives the first.
  std::optional<std::size_t> match(State state) const {
    return matches_[state] == none ? std::nullopt : std::optional<std::size_t>(matches_[state]);
  }
  /// The length of the suffix that the state stands for.
  std::size_t depth(State state) const { return depths_[state]; }
  /// The failure link: the state of the longest proper suffix of this state that begins one of the words.
  State fallback(State state) const { return fallbacks_[state]; }

  /// The occurrence in `text` that ends first.
  std::optional<Occurrence> find(WordView text) const;

 private:
  static constexpr std::uint32_t none = ~std::uint32_t{0};

  std::size_t letter_count_;
  std::vector<State> table_;
  // Where the row of each state begins. A state that no word continues borrows the row of a suffix: with many letters,
  // those are most states.
  std::vector<std::uint32_t> rows_;
  std::vector<std::uint32_t> matches_;
  std::vector<std::uint32_t> depths_;
  std::vector<State> fallbacks_;
  std::vector<std::uint32_t> lengths_;  // of each word
};

}  // namespace lozenge::rewriting
