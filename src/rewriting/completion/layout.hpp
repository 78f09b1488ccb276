#pragma once

#include <cstdint>
#include <exception>
#include <span>
#include <vector>

#include "linalg/sparse/eliminator.hpp"
#include "rewriting/completion/border.hpp"

namespace lozenge::rewriting {

/// The shape of an F4 matrix: which rows it has, and the column of each of their terms. The coefficients stay in the
/// `Row`s, and are not copied.
///
/// The first columns are reducible words, each with a reducer: a multiple of a rule that rewrites it into later
/// columns. Then come the normal words, the largest first. If a pure binomial rewrites one word to another, they share
/// a column.
struct Layout {
  struct Placement {
    const Row* row = nullptr;
    std::size_t start = 0;  ///< where the columns of its terms begin in `entries`
  };

  std::vector<Column> entries;
  std::vector<Placement> reducers;  ///< by column; the row is null for a column that nothing uses
  std::vector<Placement> rows;      ///< the rows to be reduced
  WordList normal_words;
  /// The letters of long words that were read to place `rows`. Those read for the reducers are left out, since their
  /// number depends on how a batch was sliced.
  std::uint64_t letters_read = 0;
};

/// Thrown when a layout costs more than its allowance.
class OutOfEffort : public std::exception {};

/// Whether a matrix needs only words that have a `Code`, which are much quicker to handle.
enum class WordSize { packed, any };
WordSize word_size_for(const WordEncoding& encoding, std::span<const Multiple> multiples);

/// The symbolic preprocessing of F4 (Faugère 1999): finds every word that `multiples` can be rewritten to, and a
/// reducer for each that is reducible. Unless `allowance` is null, the cost is subtracted from it, in multiplications.
Layout lay_out(const WordEncoding& encoding, const Reducers& rules, std::span<const Multiple> multiples, WordSize size,
               linalg::Lead lead, std::uint64_t* allowance);

}  // namespace lozenge::rewriting
