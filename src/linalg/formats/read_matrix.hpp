#pragma once

#include <functional>
#include <vector>

#include "lozenge/linalg/matrix.hpp"
#include "text/characters/source.hpp"

namespace lozenge::detail {

/// A rational or cyclotomic number, in which `i` is the imaginary unit.
Coefficient read_matrix_entry(const Span& text);

/// Calls `visit` on each row of `[[a, b], [c, d]]` and its entries, which are not read.
void split_matrix(const Span& text,
                  const std::function<void(const Span& row, const std::vector<Span>& entries)>& visit);

/// Reads `[[0, -1], [1, 0]]`. Entries are rational or cyclotomic, and may stand in quotes, as JSON output has them.
Matrix read_matrix(const Span& text);
/// The same, with another reader for the entries.
Matrix read_matrix(const Span& text, const std::function<Coefficient(const Span&)>& read_entry);

/// The texts of matrices separated by commas, semicolons or line ends, with or without a bracket around them all.
std::vector<Span> split_matrices(const Span& text);

/// Reads each of those.
std::vector<Matrix> read_matrices(const Span& text);

}  // namespace lozenge::detail
