#pragma once

#include <vector>

#include "lozenge/linalg/matrix.hpp"
#include "lozenge/text/source_text.hpp"

namespace lozenge {

/// Reads matrices of rational or cyclotomic numbers, such as "[[0, -1], [1, 0]], [[i, 0], [0, -i]]". Commas, semicolons
/// or line ends separate them, and one pair of brackets may stand around them all.
std::vector<Matrix> parse_matrices(const SourceText& text);

}  // namespace lozenge
