#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "text/characters/source.hpp"

namespace lozenge::detail {

struct CsvCell {
  std::string text;  ///< unquoted and trimmed
  Span span;         ///< inside the quotes, if there are any
};

/// Calls `visit` on each row of a table as spreadsheets save it. The separator (comma, semicolon, tab or bar) is
/// detected. Empty rows are skipped, and empty cells at the end of a row dropped; a title is a row like any other.
void read_csv(const Span& text, const std::function<void(const std::vector<CsvCell>&)>& visit);

/// A cell that reads back as `text`, and that no spreadsheet takes for a formula.
std::string csv_cell(std::string_view text);

}  // namespace lozenge::detail
