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

/// A display with a line for each formula, and more for one that is too long: it breaks before a sign or after a comma.
std::string latex_lines(const std::vector<std::string>& formulas);

}  // namespace lozenge::detail
