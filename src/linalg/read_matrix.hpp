#pragma once

#include <vector>

#include "lozenge/linalg/matrix.hpp"
#include "text/source.hpp"

namespace lozenge::detail {

/// Reads `[[0, -1], [1, 0]]`. Entries are rational or cyclotomic, and may stand in quotes, as JSON output has them.
Matrix read_matrix(const Span& text);

/// Reads matrices separated by commas, semicolons or line ends, with or without a bracket around them all.
std::vector<Matrix> read_matrices(const Span& text);

}  // namespace lozenge::detail
