#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace lozenge::detail {

/// What fits across the page of a standard article, in the units of `latex_width`.
inline constexpr std::size_t latex_line_width = 62;

/// An estimate of how wide math-mode LaTeX prints, in the widths of an ordinary letter.
std::size_t latex_width(std::string_view math);

/// Whether a formula is short enough to stand beside another, and has no comma that would blur where it ends.
bool fits_in_column(std::string_view formula);

/// A display of formulas. If all fit in columns they stand side by side, to be read row by row. Otherwise each has a
/// line, and more if it is too long: it breaks before a sign or after a comma.
std::string latex_lines(const std::vector<std::string>& formulas);

}  // namespace lozenge::detail
