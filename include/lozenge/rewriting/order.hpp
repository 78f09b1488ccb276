#pragma once

#include <compare>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "lozenge/rewriting/word.hpp"

namespace lozenge::rewriting {

/// A well-order on words that multiplication respects: by degree, then letter by letter from the left.
///
/// An elimination order first compares the degree in the `eliminated` largest letters alone, so that a word with any
/// of them exceeds every word with none.
///
/// A wreath product order (Sims 1994, section 2.1) gives each letter a level. It compares the subwords of the highest
/// level as above, and then the pieces between their letters, from the left and by the same rule. A letter may thus
/// leave any word of lower levels behind it, as in the normal forms of polycyclic groups.
class WordOrder {
 public:
  /// The degree-lexicographic order in which each letter has weight 1.
  explicit WordOrder(std::size_t letter_count = 0);
  /// There is one weight for each letter, and it must be positive.
  explicit WordOrder(std::vector<std::uint32_t> weights, std::size_t eliminated = 0);
  /// The wreath product order. The levels must not descend, and the letters of the highest count as `eliminated`.
  static WordOrder wreath(std::vector<std::uint32_t> weights, std::vector<std::uint32_t> levels);

  std::size_t letter_count() const { return weights_.size(); }
  const std::vector<std::uint32_t>& weights() const { return weights_; }
  std::size_t eliminated() const { return eliminated_; }
  /// The level of each letter in a wreath product order. Empty for any other order.
  const std::vector<std::uint32_t>& levels() const { return levels_; }
  /// Whether every weight is 1.
  bool is_unweighted() const { return unweighted_; }

  Degree degree(WordView word) const { return unweighted_ ? static_cast<Degree>(word.size()) : degree_from(0, word); }
  std::strong_ordering compare(WordView a, WordView b) const;
  bool less(WordView a, WordView b) const { return std::is_lt(compare(a, b)); }

  friend bool operator==(const WordOrder& a, const WordOrder& b) = default;

 private:
  /// The degree of `word` in the letters from `first_letter` up.
  Degree degree_from(std::size_t first_letter, WordView word) const;
  std::strong_ordering compare_by_levels(WordView a, WordView b) const;

  std::vector<std::uint32_t> weights_;
  std::vector<std::uint32_t> levels_;
  std::size_t eliminated_ = 0;
  bool unweighted_ = true;
};

}  // namespace lozenge::rewriting
