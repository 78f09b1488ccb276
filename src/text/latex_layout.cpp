#include "text/latex_layout.hpp"

#include <algorithm>
#include <utility>

#include "text/unicode.hpp"

namespace lozenge::detail {
namespace {

// Widths in tenths of a letter.
constexpr std::size_t letter_tenths = 10;
constexpr std::size_t space_tenths = 4;
constexpr std::size_t sign_tenths = 14;
constexpr std::size_t column_gap_tenths = 18;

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
  std::size_t length = 0;
  while (length < math.size() && is_ascii_letter(static_cast<unsigned char>(math[length]))) ++length;
  const std::string_view command = math.substr(0, std::max<std::size_t>(length, 1));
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

/// Where the line that starts `formula` ends: outside all brackets, unless that leaves it less than a third full.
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
    depth += rest.front() == '(' ? 1 : (rest.front() == ')' ? -1 : 0);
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

}  // namespace

std::size_t latex_width(std::string_view math) {
  std::size_t width = 0;
  while (!math.empty()) width += take_unit(math);
  return width / letter_tenths;
}

std::string latex_lines(const std::vector<std::string>& formulas) {
  std::vector<std::string> lines;
  for (const std::string& formula : formulas) {
    bool first = true;
    for (const std::string_view line : break_formula(formula)) {
      lines.push_back((std::exchange(first, false) ? "" : "\\quad ") + std::string(line));
    }
  }
  if (lines.size() == 1) return "\\[ " + lines.front() + " \\]";

  // amsmath reads a whole display at once, and TeX's memory holds only so many lines.
  constexpr std::size_t lines_per_display = 200;
  std::string result = "\\begin{align*}\n";
  for (std::size_t i = 0; i < lines.size(); ++i) {
    if (i > 0) result += i % lines_per_display == 0 ? "\n\\end{align*}\n\\begin{align*}\n" : " \\\\\n";
    // After the alignment mark, TeX would space a leading minus as a subtraction.
    result += lines[i].starts_with('-') ? "  &{-}" + lines[i].substr(1) : "  &" + lines[i];
  }
  return result + "\n\\end{align*}";
}

}  // namespace lozenge::detail
