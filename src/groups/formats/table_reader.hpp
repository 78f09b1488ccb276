#pragma once

#include "lozenge/groups/finite_algebra.hpp"
#include "text/characters/source.hpp"

namespace lozenge::groups {

FiniteAlgebra read_json_table(const detail::Span& text);
/// Also reads a table in Markdown, in LaTeX, or with spaces between its cells.
FiniteAlgebra read_csv_table(const detail::Span& text);

}  // namespace lozenge::groups
