#pragma once

#include <bit>
#include <cstdint>
#include <span>
#include <vector>

#include "linalg/sparse/sparse_row.hpp"
#include "lozenge/rewriting/order.hpp"

namespace lozenge::rewriting {

using linalg::Column;

/// A short word in one machine word: a 1 bit, then its letters. With equal weights, codes compare as their words do.
using Code = std::uint64_t;

/// How one completion packs and orders its words.
///
/// A traced completion also has tags, which stand for the relations that a rule was made from. A word with a tag is
/// never rewritten, and is smaller than every word without one.
class Spelling {
 public:
  Spelling(WordOrder order, bool traced);

  const WordOrder& order() const { return order_; }
  bool traced() const { return traced_; }
  /// Whether comparing codes as numbers gives the order.
  bool codes_are_ordered() const { return order_.is_unweighted() && order_.eliminated() == 0; }
  /// Whether all that a word of this degree can be rewritten to has a code.
  bool has_codes_up_to(Degree degree) const;

  unsigned letter_bits() const { return letter_bits_; }
  bool has_code(WordView word) const { return word.size() <= capacity_ && !is_tagged(word); }
  Code pack(WordView word) const;
  /// Appends the letters of `code` to `word`.
  void unpack(Code code, Word& word) const;

  static constexpr std::size_t tag_length = 3;
  Word tag(std::size_t index) const;
  static std::size_t tag_index(WordView tag);
  std::size_t find_tag(WordView word) const { return word.find(static_cast<Letter>(order_.letter_count())); }
  bool is_tagged(WordView word) const { return traced_ && find_tag(word) != WordView::npos; }

  bool greater(WordView a, WordView b) const;

 private:
  WordOrder order_;
  bool traced_;
  unsigned letter_bits_;
  std::size_t capacity_;
  Degree least_weight_ = 1;
};

/// A list of words, which are the columns of some rows. Most words take eight bytes.
class Vocabulary {
 public:
  explicit Vocabulary(const Spelling& spelling) : spelling_(&spelling) {}
  Vocabulary(const Spelling& spelling, std::vector<Code> codes) : spelling_(&spelling), codes_(std::move(codes)) {}

  std::size_t size() const { return codes_.size(); }
  void push_back(Code code) { codes_.push_back(code); }
  void push_back(WordView word);
  void push_back(const Vocabulary& other, Column index);

  /// Only for a word that has a code.
  Code code(Column index) const { return codes_[index]; }
  void append_to(Word& word, Column index) const;
  Word word(Column index) const;
  /// The word, unpacked into `scratch` if need be.
  WordView view(Column index, Word& scratch) const;

  /// The indices, with that of the largest word first.
  std::vector<Column> descending_order() const;
  /// Puts the largest word first, and merges equal ones. Gives the new index of each old one.
  std::vector<Column> sort();

 private:
  /// Marks an entry that is no code, but an index into `long_ends_`.
  static constexpr Code long_word = Code{1} << 63U;

  WordView long_letters(Code entry) const;

  const Spelling* spelling_;
  std::vector<Code> codes_;
  Word long_letters_;
  std::vector<std::size_t> long_ends_{0};
};

}  // namespace lozenge::rewriting
