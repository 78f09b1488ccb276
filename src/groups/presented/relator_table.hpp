#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "lozenge/groups/cosets.hpp"
#include "lozenge/rewriting/word.hpp"

namespace lozenge::groups {

/// A column of a coset table: a generator or its inverse. An involution has one column for both.
using Column = std::uint32_t;

/// A row of a coset table. Rows count from 1, so that 0 can mark an entry that is not yet defined.
using Coset = std::uint32_t;

/// A presentation in the form that coset enumeration and the low-index search scan.
class RelatorTable {
 public:
  struct Relator {
    std::vector<Column> twice;  ///< The relator written twice, so that each rotation is a contiguous span.
    std::size_t period;         ///< The length of the shortest word that it is a power of.

    std::size_t size() const { return twice.size() / 2; }
    std::span<const Column> word() const { return {twice.data(), size()}; }
  };

  explicit RelatorTable(const GroupPresentation& presentation);
  RelatorTable(const RelatorTable&) = delete;  // the rotations point into this object
  RelatorTable& operator=(const RelatorTable&) = delete;

  Column columns() const { return static_cast<Column>(inverse_.size()); }
  Column inverse(Column column) const { return inverse_[column]; }
  Column column_of(std::size_t generator) const { return generator_column_[generator]; }
  std::size_t rank() const { return generator_column_.size(); }
  std::vector<Column> columns_of(const SyllableWord& word) const;
  SyllableWord word_of(const std::vector<Column>& columns) const;

  /// The relators are cyclically reduced, and the shortest comes first.
  const std::vector<Relator>& relators() const { return relators_; }
  std::size_t total_length() const { return total_length_; }

  /// Defining relations of the group as a monoid on the columns, with the two sides of each of nearly equal length.
  std::vector<std::pair<std::vector<Column>, std::vector<Column>>> monoid_relations() const;

  /// The distinct rotations of the relators and their inverses that begin with `column`.
  const std::vector<std::span<const Column>>& rotations(Column column) const { return rotations_[column]; }

  /// Turns the rows 1 to `index` of a closed table into permutations, numbered in breadth-first order.
  CosetTable standardize(const std::vector<Coset>& entries, std::size_t index) const;

 private:
  void add_relator(const std::vector<Column>& word);

  FreeGroup free_group_;
  std::vector<Column> generator_column_;
  std::vector<Column> inverse_;
  std::vector<Relator> relators_;
  std::vector<Relator> inverses_;  // of the relators that are no rotation of their own inverse
  std::vector<std::vector<std::span<const Column>>> rotations_;
  std::size_t total_length_ = 0;
};

/// Columns, or numbers of generators, as the letters of a word for the rewriting engine.
template <class Letters>
rewriting::Word as_word(const Letters& letters) {
  rewriting::Word word;
  for (const auto letter : letters) word.push_back(static_cast<rewriting::Letter>(letter));
  return word;
}

/// The length of the shortest word that `word` is a power of, by the border array of Knuth, Morris and Pratt (1977).
template <class T>
std::size_t primitive_period(const std::vector<T>& word) {
  std::vector<std::size_t> border(word.size() + 1, 0);
  for (std::size_t i = 1, k = 0; i < word.size(); ++i) {
    while (k > 0 && word[i] != word[k]) k = border[k];
    if (word[i] == word[k]) ++k;
    border[i + 1] = k;
  }
  const std::size_t period = word.size() - border.back();
  return period != 0 && word.size() % period == 0 ? period : word.size();
}

}  // namespace lozenge::groups
