#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include "linalg/sparse/sparse_row.hpp"
#include "rewriting/completion/word_encoding.hpp"

namespace lozenge::rewriting {

using linalg::Column;

/// The words that label the columns of a matrix. A word is stored as its `Code` if it has one, and otherwise as
/// letters.
class WordList {
 public:
  explicit WordList(const WordEncoding& encoding) : encoding_(&encoding) {}
  WordList(const WordEncoding& encoding, std::vector<Code> codes) : encoding_(&encoding), codes_(std::move(codes)) {}

  std::size_t size() const { return codes_.size(); }
  void push_back(Code code) { codes_.push_back(code); }
  void push_back(WordView word);
  void push_back(const WordList& other, Column index);

  /// The word must have a code.
  Code code(Column index) const { return codes_[index]; }
  void append_to(Word& word, Column index) const;
  Word word(Column index) const;
  /// The word at `index`. If it is stored as a code, the view is of `scratch`.
  WordView view(Column index, Word& scratch) const;

  /// The indices of all the words, from the largest word to the smallest.
  std::vector<Column> descending_order() const;
  /// Puts the largest word first, and merges equal ones. Gives the new index of each old one.
  std::vector<Column> sort();

 private:
  /// Marks an entry that is no code, but an index into `long_ends_`.
  static constexpr Code long_word = Code{1} << 63U;

  WordView long_letters(Code entry) const;

  const WordEncoding* encoding_;
  std::vector<Code> codes_;
  Word long_letters_;
  std::vector<std::size_t> long_ends_{0};
};

}  // namespace lozenge::rewriting
