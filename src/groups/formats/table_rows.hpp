#pragma once

#include <optional>
#include <vector>

#include "text/reading/csv.hpp"

namespace lozenge::groups {

using SheetRows = std::vector<std::vector<detail::CsvCell>>;

/// The rows of a table that is set in LaTeX, in Markdown, or with spaces and rules, without their markup. Gives nothing
/// if the text looks like CSV instead.
std::optional<SheetRows> typeset_rows(const detail::Span& text);

}  // namespace lozenge::groups
