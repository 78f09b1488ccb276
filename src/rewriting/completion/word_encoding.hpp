#pragma once

#include <cstddef>
#include <cstdint>

#include "lozenge/rewriting/order.hpp"

namespace lozenge::rewriting {

/// A short word packed into 64 bits: a 1 bit that marks its start, and then its letters. If all letters have weight 1,
/// codes compare as numbers just as their words do.
using Code = std::uint64_t;

/// Packs the words of one completion into codes, and compares them.
///
/// A traced completion records how each rule was made from the relations. For that it has tags: a tag is a letter
/// beyond the alphabet, followed by the index of a relation, and u * tag * v stands for u * relation * v. A word with a
/// tag is never rewritten, and is smaller than every word without one.
class WordEncoding {
 public:
  WordEncoding(WordOrder order, bool traced);

  const WordOrder& order() const { return order_; }
  bool traced() const { return traced_; }
  /// Whether comparing codes as numbers gives the order.
  bool codes_are_ordered() const { return order_.is_unweighted() && order_.eliminated() == 0; }
  /// Whether the words of this degree, and all the words that they can be rewritten to, have codes.
  bool has_codes_up_to(Degree degree) const;

  unsigned letter_bits() const { return letter_bits_; }
  bool has_code(WordView word) const { return word.size() <= capacity_ && !is_tagged(word); }
  /// The word must have a code.
  Code pack(WordView word) const;
  /// Appends the letters of `code` to `word`.
  void unpack(Code code, Word& word) const;

  static constexpr std::size_t tag_length = 3;
  Word tag(std::size_t index) const;
  static std::size_t tag_index(WordView tag);
  /// The position of the tag in `word`, or `npos`.
  std::size_t find_tag(WordView word) const { return word.find(static_cast<Letter>(order_.letter_count())); }
  bool is_tagged(WordView word) const { return traced_ && find_tag(word) != WordView::npos; }

  /// The word order, extended to words with a tag.
  bool greater(WordView a, WordView b) const;

 private:
  WordOrder order_;
  bool traced_;
  unsigned letter_bits_;
  std::size_t capacity_;  // the most letters in a code
  Degree least_weight_ = 1;
};

}  // namespace lozenge::rewriting
