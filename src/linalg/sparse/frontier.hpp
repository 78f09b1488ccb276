#pragma once

#include <bit>
#include <cstdint>
#include <vector>

#include "linalg/sparse/sparse_row.hpp"

namespace lozenge::linalg {

/// The columns that an elimination has touched and not yet visited. It hands them out from left to right, in time that
/// depends on their number and hardly on the width of the matrix. It is a bit set with a summary flag for each page.
class Frontier {
 public:
  explicit Frontier(std::size_t column_count)
      : words_((column_count / page_columns + 1) * page_words), pages_(column_count / page_columns + 1) {}

  /// A handle for adding columns, which an inner loop can keep in registers.
  struct Marker {
    std::uint64_t* words;
    std::uint8_t* pages;

    void add(Column column) const {
      words[column / word_columns] |= std::uint64_t{1} << (column % word_columns);
      pages[column / page_columns] = 1;
    }
  };

  Marker marker() { return {words_.data(), pages_.data()}; }
  void add(Column column) { marker().add(column); }

  /// Calls `visit` on each column in turn, and is then empty. `visit` may add columns to the right of its own.
  template <class Visit>
  void drain(const Visit& visit) {
    for (std::size_t page = 0; page < pages_.size(); ++page) {
      if (pages_[page] == 0) continue;
      for (std::size_t word = page * page_words; word < (page + 1) * page_words; ++word) {
        while (const std::uint64_t bits = words_[word]) {
          words_[word] = bits & (bits - 1);
          visit(static_cast<Column>(word * word_columns + std::countr_zero(bits)));
        }
      }
      pages_[page] = 0;
    }
  }

 private:
  static constexpr std::size_t word_columns = 64;
  static constexpr std::size_t page_words = 16;
  static constexpr std::size_t page_columns = word_columns * page_words;

  std::vector<std::uint64_t> words_;
  std::vector<std::uint8_t> pages_;  // whether each run of words has a bit set
};

}  // namespace lozenge::linalg
