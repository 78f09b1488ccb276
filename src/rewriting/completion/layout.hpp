#pragma once

#include <cstdint>
#include <exception>
#include <span>
#include <vector>

#include "linalg/sparse/eliminator.hpp"
#include "rewriting/completion/border.hpp"

namespace lozenge::rewriting {

/// Where the entries of an F4 matrix go: the result of symbolic preprocessing. The values are those of the rows
/// themselves, and are not copied.
///
/// The first columns are reducible words, each with a multiple of a rule that rewrites it into later columns. Then come
/// the normal words, the largest first. Words that a rule merely renames to each other share a column.
struct Layout {
  struct Placement {
    const Row* row = nullptr;
    std::size_t start = 0;  ///< of its columns in `entries`
  };

  std::vector<Column> entries;
  std::vector<Placement> reducers;  ///< by column; one may have no row, if nothing uses its column
  std::vector<Placement> rows;      ///< those to be reduced
  Vocabulary normal_words;
  /// For reading the rows to be reduced, in the units of a multiplication.
  std::uint64_t work = 0;
};

/// Thrown when a layout costs more than its allowance.
class OutOfEffort : public std::exception {};

/// Takes its cost, in the units of a multiplication, off `allowance`, unless that is null.
Layout lay_out(const Spelling& spelling, const Reducers& rules, std::span<const Multiple> multiples, linalg::Lead lead,
               std::uint64_t* allowance);

}  // namespace lozenge::rewriting
