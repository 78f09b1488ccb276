#include "text/printing/latex_layout.hpp"

#include <algorithm>
#include <utility>

#include "text/characters/unicode.hpp"

namespace lozenge::detail {
namespace {

// These widths are in tenths of a letter, and so are the results of the functions `take_...`.
constexpr std::size_t letter_tenths = 10;
constexpr std::size_t space_tenths = 4;
constexpr std::size_t sign_tenths = 14;
constexpr std::size_t column_gap_tenths = 18;

constexpr std::size_t gap_between_formulas = 4;  // in letters

int bracket_step(char c) { return c == '(' ? 1 : (c == ')' ? -1 : 0); }

/// Takes the first unit off `math` (a character, a group, or a command with its arguments) and returns its width.
std::size_t take_unit(std::string_view& math);

std::size_t take_group(std::string_view& math) {
  std::size_t width = 0;
  while (!math.empty() && math.front() != '}') width += take_unit(math);
  math.remove_prefix(std::min<std::size_t>(1, math.size()));
  return width;
}

std::size_t take_matrix(std::string_view& math) {
  const bool has_columns = math.starts_with("{array}");
  take_unit(math);
  if (has_columns) take_unit(math);
  std::vector<std::size_t> columns(1);
  std::size_t column = 0;
  std::size_t cell = 0;
  while (!math.empty() && !math.starts_with("\\end")) {
    if (math.front() == '&' || math.starts_with("\\\\")) {
      column = math.front() == '&' ? column + 1 : 0;
      columns.resize(std::max(columns.size(), column + 1));
      cell = 0;
      math.remove_prefix(column == 0 ? 2 : 1);
    } else {
      cell += take_unit(math);
      columns[column] = std::max(columns[column], cell);
    }
  }
  take_unit(math);
  take_unit(math);
  std::size_t width = 0;
  for (const std::size_t each : columns) width += each + column_gap_tenths - 2 * std::min(each / 2, space_tenths);
  return width + letter_tenths;
}

std::size_t take_command(std::string_view& math) {
  const std::string_view command = math.substr(0, std::max<std::size_t>(leading_letters(math).size(), 1));
  math.remove_prefix(command.size());
  if (command == "begin") return take_matrix(math);
  if (command == "frac") {
    const std::size_t above = take_unit(math);
    return std::max(above, take_unit(math)) + space_tenths;
  }
  return command.starts_with("math") || command.starts_with("Big") || command.starts_with("text") ? 0 : letter_tenths;
}

std::size_t take_unit(std::string_view& math) {
  if (math.empty()) return 0;
  const char first = math.front();
  math.remove_prefix(1);
  switch (first) {
    case '{':
      return take_group(math);
    case '\\':
      return take_command(math);
    case '^':
      // A superscript sits above the subscript that came before it, if any; this errs on the wide side.
      return take_unit(math) * 5 / 10;
    case '_':
      return take_unit(math) * 8 / 10;
    case ' ':
    case ',':
      return space_tenths;
    case '+':
    case '-':
    case '=':
      return sign_tenths;
    default:
      return letter_tenths;
  }
}

/// Where to end the first line of `formula`. The break is outside all brackets, unless that would leave the line less
/// than a third full. `depth` counts the open brackets, and is carried from line to line.
std::size_t line_end(std::string_view formula, int& depth, std::size_t room) {
  struct Break {
    std::size_t position = 0;
    int depth = 0;
  };
  Break last;
  Break outer;
  std::size_t width = 0;
  for (std::string_view rest = formula; !rest.empty();) {
    const std::size_t position = formula.size() - rest.size();
    if (rest.starts_with(" + ") || rest.starts_with(" - ") || rest.starts_with(" = ") ||
        (position > 0 && formula[position - 1] == ',' && rest.front() == ' ')) {
      last = {position, depth};
      if (depth == 0 && width > room / 3) outer = last;
    }
    depth += bracket_step(rest.front());
    width += take_unit(rest);
    if (width > room && last.position > 0) {
      const Break chosen = outer.position > 0 ? outer : last;
      depth = chosen.depth;
      return chosen.position;
    }
  }
  return formula.size();
}

std::vector<std::string_view> break_formula(std::string_view formula) {
  std::vector<std::string_view> lines;
  int depth = 0;
  do {
    const std::size_t indent = lines.empty() ? 0 : 2 * column_gap_tenths;
    lines.push_back(formula.substr(0, line_end(formula, depth, latex_line_width * letter_tenths - indent)));
    formula.remove_prefix(std::min(formula.size(), lines.back().size() + 1));
  } while (!formula.empty());
  return lines;
}

// After an alignment mark, TeX would space a leading minus as a subtraction.
std::string aligned(std::string_view formula) {
  return formula.starts_with('-') ? "&{-}" + std::string(formula.substr(1)) : "&" + std::string(formula);
}

// amsmath reads a whole display at once, and TeX's memory holds only so many rows.
std::string display(const std::vector<std::string>& rows, const std::string& environment, const std::string& argument) {
  constexpr std::size_t rows_per_display = 200;
  constexpr std::size_t most_unbroken_rows = 20;
  constexpr std::size_t rows_between_breaks = 5;
  const std::string begin = "\\begin{" + environment + "}" + argument + "\n  ";
  const std::string end = "\n\\end{" + environment + "}";
  const std::string restart = end + "\n" + begin;
  std::string result = begin;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    // Without leave to break it, TeX lets a long display run off the page.
    const bool may_break = rows.size() > most_unbroken_rows && i % rows_between_breaks == 0;
    if (i % rows_per_display != 0 && may_break) result += " \\displaybreak[0]";
    if (i > 0) result += i % rows_per_display == 0 ? restart : " \\\\\n  ";
    result += rows[i];
  }
  return result + end;
}

std::string in_columns(const std::vector<std::string>& formulas) {
  constexpr std::size_t most_columns = 4;
  std::size_t most = most_columns;
  for (const std::string& formula : formulas) {
    most = std::min(most, latex_line_width / (latex_width(formula) + gap_between_formulas));
  }
  std::vector<std::string> rows((formulas.size() + most - 1) / most);
  const std::size_t columns = (formulas.size() + rows.size() - 1) / rows.size();
  for (std::size_t i = 0; i < formulas.size(); ++i) {
    rows[i / columns] +=
        (i % columns == 0 ? "" : " &\\qquad ") + aligned(formulas[i]) + (i + 1 < formulas.size() ? "," : "");
  }
  return display(rows, "alignat*", "{" + std::to_string(columns) + "}");
}

}  // namespace

std::size_t latex_width(std::string_view math) {
  std::size_t width = 0;
  while (!math.empty()) width += take_unit(math);
  return width / letter_tenths;
}

bool fits_in_column(std::string_view formula) {
  if (2 * (latex_width(formula) + gap_between_formulas) > latex_line_width) return false;
  for (int depth = 0; !formula.empty(); take_unit(formula)) {
    if (depth == 0 && formula.front() == ',') return false;
    depth += bracket_step(formula.front());
  }
  return true;
}

std::string latex_lines(const std::vector<std::string>& formulas) {
  if (formulas.size() > 1 && std::ranges::all_of(formulas, fits_in_column)) return in_columns(formulas);
  std::vector<std::string> rows;
  for (const std::string& formula : formulas) {
    bool first = true;
    for (const std::string_view line : break_formula(formula)) {
      rows.push_back(std::exchange(first, false) ? aligned(line) : "&\\quad " + std::string(line));
    }
  }
  return rows.size() == 1 ? "\\[ " + formulas.front() + " \\]" : display(rows, "align*", "");
}

}  // namespace lozenge::detail
