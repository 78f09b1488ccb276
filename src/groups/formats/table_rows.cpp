#include "groups/formats/table_rows.hpp"

#include <algorithm>
#include <utility>

#include "lozenge/support/run.hpp"
#include "text/characters/predicates.hpp"
#include "text/characters/unicode.hpp"

namespace lozenge::groups {
namespace {

using detail::CsvCell;
using detail::is_among;
using detail::Span;

/// The position after the argument in these brackets that starts at `at`, or `at` itself if there is none.
std::size_t after_argument(std::string_view text, std::size_t at, char open = '{', char close = '}') {
  std::size_t depth = 0;
  for (std::size_t i = text.find_first_not_of(' ', at); i < text.size() && (depth > 0 || text[i] == open); ++i) {
    if (text[i] == open) ++depth;
    if (text[i] == close && --depth == 0) return i + 1;
  }
  return at;
}

/// A name without rules, dollars and fonts, so that `$\mathbf{a}^{2}$` in the header is the `a^2` of the body.
std::string without_typesetting(std::string_view text) {
  std::string name;
  std::vector<bool> kept_braces;
  for (std::size_t at = 0; at < text.size();) {
    checkpoint();
    std::size_t end = at + 1;
    while (text[at] == '\\' && end < text.size() && detail::is_ascii_letter(static_cast<unsigned char>(text[end])))
      ++end;
    if (text[at] == '\\' && end == at + 1 && end < text.size()) ++end;
    const std::string_view token = text.substr(at, end - at);
    if (is_among(token, {"\\cline", "\\hhline", "\\cmidrule", "\\rowcolor", "\\cellcolor", "\\caption", "\\label"})) {
      end = after_argument(text, end);
    } else if (token == "\\multicolumn") {
      end = after_argument(text, after_argument(text, end));
    } else if (token == "{") {
      const std::size_t close = text.find_first_not_of("-0123456789", end);
      const bool is_number = close != std::string_view::npos && text[close] == '}';
      const std::size_t command = name.rfind('\\');
      const bool is_argument = command != std::string::npos && name.find_first_of("{ ^_", command) == std::string::npos;
      kept_braces.push_back(is_argument || (!is_number && (name.ends_with('^') || name.ends_with('_'))));
      if (kept_braces.back()) name += '{';
    } else if (token == "}" && !kept_braces.empty()) {
      if (kept_braces.back()) name += '}';
      kept_braces.pop_back();
    } else if (is_among(token, {" ", "\n", "\t", "~", "\\,", "\\;", "\\ "})) {
      if (!name.empty() && !name.ends_with(' ')) name += ' ';
    } else if (!is_among(token, {"$", "\\(", "\\)", "\\hline", "\\toprule", "\\midrule", "\\bottomrule", "\\endhead",
                                 "\\textbf", "\\mathbf", "\\boldsymbol", "\\bm", "\\bf", "\\text", "\\mathrm",
                                 "\\textit", "\\mathit", "\\emph"})) {
      name += token;
    }
    at = end;
  }
  if (name.ends_with(' ')) name.pop_back();
  return name;
}

/// Adds the rows of the body of a LaTeX table. An environment inside a cell, such as a matrix, stays in that cell.
void add_latex_rows(const Span& body, SheetRows& rows) {
  const std::string_view text = body.view();
  std::vector<CsvCell> row;
  std::string cell;
  std::size_t start = 0;
  std::size_t depth = 0;
  for (std::size_t at = 0; at <= text.size(); ++at) {
    const std::string_view rest = text.substr(at);
    if (rest.starts_with("\\begin{")) ++depth;
    if (rest.starts_with("\\end{") && depth > 0) --depth;
    const bool ends_row = rest.empty() || (depth == 0 && rest.starts_with("\\\\"));
    if (ends_row || (depth == 0 && rest.front() == '&')) {
      checkpoint();
      row.push_back({without_typesetting(std::exchange(cell, "")), body.sub(start, at - start).trimmed()});
      if (ends_row) {
        if (row.size() > 1) rows.push_back(row);
        row.clear();
        ++at;
        const std::size_t end = after_argument(text, std::min(at + 1, text.size()), '[', ']');
        const std::string_view space = text.substr(0, end);
        if (end > at + 1 && is_among(space.substr(end - 3), {"pt]", "ex]", "em]", "mm]", "cm]"})) at = end - 1;
      }
      start = at + 1;
    } else if (rest.front() == '%') {
      at = std::min(text.find('\n', at), text.size()) - 1;
    } else {
      const std::size_t length = rest.front() == '\\' && rest.size() > 1 ? 2 : 1;
      cell += rest.substr(0, length);
      at += length - 1;
    }
  }
}

std::optional<SheetRows> latex_rows(const Span& whole) {
  const std::string_view text = whole.view();
  if (text.find('&') == std::string_view::npos || text.find("\\\\") == std::string_view::npos) return std::nullopt;
  SheetRows rows;
  for (std::size_t at = 0; (at = text.find("\\begin{", at)) != std::string_view::npos;) {
    const std::size_t open = at + std::string_view("\\begin").size();
    at = after_argument(text, open);
    const std::string_view environment = text.substr(open, at - open);
    if (!is_among(environment, {"{tabular}", "{array}", "{longtable}", "{matrix}"})) continue;
    if (environment != "{matrix}") at = after_argument(text, after_argument(text, at, '[', ']'));
    const std::size_t end = std::min(text.find("\\end" + std::string(environment), at), text.size());
    add_latex_rows(whole.sub(at, end - at), rows);
    at = end;
  }
  if (rows.empty()) add_latex_rows(whole, rows);
  return rows;
}

bool is_box_drawing(char32_t code) { return code >= 0x2500 && code <= 0x257f; }

/// Whether a line only draws a horizontal rule or a code fence.
bool is_rule(std::string_view line) {
  if (line.starts_with("```")) return true;
  bool has_stroke = false;
  for (std::string_view rest = line; !rest.empty();) {
    const detail::Character next = detail::first_character(rest);
    if (!is_box_drawing(next.code) && std::u32string_view(U"-=_+|: ").find(next.code) == std::u32string_view::npos) {
      return false;
    }
    for (const std::string_view stroke : {"--", "==", "__", ":-", "-:", "|-|", "-+-", "\u2500", "\u2501", "\u2550"}) {
      has_stroke = has_stroke || rest.starts_with(stroke);
    }
    rest.remove_prefix(next.bytes);
  }
  return has_stroke;
}

/// The pieces of a line between its vertical bars, without those of a frame.
std::vector<Span> between_bars(const Span& line) {
  std::vector<Span> pieces;
  std::size_t start = 0;
  for (std::size_t at = 0; at < line.size();) {
    const detail::Character next = detail::first_character(line.view().substr(at));
    if (next.code == '|' || is_box_drawing(next.code)) {
      pieces.push_back(line.sub(start, at - start).trimmed());
      start = at + next.bytes;
    }
    at += next.bytes;
  }
  pieces.push_back(line.sub(start).trimmed());
  if (pieces.size() > 2 && pieces.front().empty() && pieces.back().empty())
    return {pieces.begin() + 1, pieces.end() - 1};
  return pieces;
}

CsvCell markdown_cell(Span cell) {
  for (const std::string_view mark : {"**", "__", "*", "_", "`"}) {
    if (cell.size() > 2 * mark.size() && cell.view().starts_with(mark) && cell.view().ends_with(mark)) {
      cell = cell.sub(mark.size(), cell.size() - 2 * mark.size()).trimmed();
    }
  }
  return {cell.view().starts_with('$') ? without_typesetting(cell.view()) : cell.str(), cell};
}

}  // namespace

std::optional<SheetRows> typeset_rows(const Span& text) {
  if (std::optional<SheetRows> rows = latex_rows(text)) return rows;
  std::vector<std::vector<Span>> lines;
  std::size_t with_separators = 0;
  std::size_t with_many_bars = 0;
  for (const Span& untrimmed : text.lines()) {
    checkpoint();
    const Span line = untrimmed.trimmed();
    if (line.empty() || is_rule(line.view())) continue;
    lines.push_back(between_bars(line));
    if (lines.back().size() > 2) ++with_many_bars;
    if (lines.back().size() == 1 && line.split(",;\t").size() > 1) ++with_separators;
  }
  if (with_many_bars < 2 && 2 * with_separators >= lines.size()) return std::nullopt;
  SheetRows rows;
  for (const std::vector<Span>& pieces : lines) {
    checkpoint();
    std::vector<CsvCell> row;
    for (const Span& piece : pieces) {
      for (const Span& cell : with_many_bars >= 2 ? std::vector{piece} : piece.items(" \t")) {
        row.push_back(markdown_cell(cell));
      }
    }
    if (!row.empty()) rows.push_back(std::move(row));
  }
  return rows;
}

}  // namespace lozenge::groups
