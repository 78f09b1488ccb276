#include "text/reading/typesetting.hpp"

#include <algorithm>
#include <array>
#include <string>
#include <utility>

#include "text/characters/unicode.hpp"

namespace lozenge::detail {
namespace {

// Looking no further than this for the end of an argument keeps the time linear.
constexpr std::size_t longest_argument = 200;

/// Whether `word` is in `list`, which has a space before and after each of its words.
bool is_listed(std::string_view word, std::string_view list) {
  return !word.empty() && list.find(" " + std::string(word) + " ") != std::string_view::npos;
}

/// The size of the argument with which `text` starts, with its brackets, or 0.
std::size_t argument_size(std::string_view text, char open = '{', char close = '}') {
  if (!text.starts_with(open)) return 0;
  std::size_t depth = 0;
  for (std::size_t i = 0; i < std::min(text.size(), longest_argument); ++i) {
    if (text[i] == open) ++depth;
    if (text[i] == close && --depth == 0) return i + 1;
  }
  return 0;
}

/// The size of `\\` with its star and its length, as in `\\[2pt]`. In `\\[x, y] = 0` the bracket is a commutator.
std::size_t line_break_size(std::string_view text) {
  const std::size_t start = text.substr(2).starts_with("*\n") || text.substr(2).starts_with("*[") ? 3 : 2;
  const std::string_view length = text.substr(start, argument_size(text.substr(start), '[', ']'));
  const std::size_t unit = length.find_first_not_of("[-+. 0123456789");
  if (unit == std::string_view::npos) return start;
  const std::string_view name = length.substr(unit, length.size() - 1 - unit);
  const bool is_length = name == "\\jot" || (unit > 1 && is_listed(name, " pt em ex mm cm in "));
  return start + (is_length ? length.size() : 0);
}

/// The size of what follows `\begin` or `\end`, or 0 unless the environment holds equations.
std::size_t environment_size(std::string_view text, bool begins) {
  std::size_t size = argument_size(text);
  if (size == 0) return 0;
  const std::string_view name = leading_letters(text.substr(1));
  if (is_listed(name, " array alignat alignedat tabular IEEEeqnarray ")) {
    if (begins) size += argument_size(text.substr(size), '[', ']');
    return begins ? size + argument_size(text.substr(size)) : size;
  }
  const bool holds_equations = is_listed(name,
                                         " align aligned flalign equation eqnarray gather gathered multline split "
                                         "cases dcases subequations displaymath math center itemize enumerate ");
  return holds_equations ? size : 0;
}

std::optional<Typesetting> command_at(std::string_view text) {
  using enum Typesetting::Kind;
  const std::string_view name = leading_letters(text.substr(1));
  std::size_t size = 1 + name.size();
  const std::string_view rest = text.substr(size);
  if (name == "right" && rest.starts_with('.')) return Typesetting{invisible, size + 1};
  if (name == "left" && rest.starts_with("\\{")) {
    // The brace before a system of equations is never closed.
    const std::size_t next = std::min(rest.find_first_not_of(" \n", 2), rest.size());
    if (rest.substr(next).starts_with("\\begin")) return Typesetting{invisible, size + 2};
  }
  if (is_listed(name,
                " left right big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr Biggl Biggr nonumber notag "
                "displaystyle textstyle allowbreak ")) {
    return Typesetting{invisible, size};
  }
  if (is_listed(name, " quad qquad hfill enspace ")) return Typesetting{quad, size};
  if (is_listed(name, " item newline cr ")) return Typesetting{line_break, size};
  if (name == "begin" || name == "end") {
    const std::size_t environment = environment_size(rest, name == "begin");
    return environment == 0 ? std::nullopt : std::optional(Typesetting{line_break, size + environment});
  }
  if (name == "eqno" || name == "leqno") {
    size += std::min(rest.find_first_not_of(' '), rest.size());
    const std::size_t number = std::max(argument_size(text.substr(size)), argument_size(text.substr(size), '(', ')'));
    return number == 0 ? std::nullopt : std::optional(Typesetting{invisible, size + number});
  }

  if (rest.starts_with('*')) ++size;
  const std::size_t argument = argument_size(text.substr(size));
  if (argument == 0) return std::nullopt;
  if (is_listed(name, " label tag ")) return Typesetting{invisible, size + argument};
  if (is_listed(name, " hspace phantom hphantom ")) return Typesetting{quad, size + argument};
  if (!is_listed(name, " text textrm mbox hbox mathrm ")) return std::nullopt;
  std::string words(text.substr(size, argument));
  std::erase_if(words, [](char c) { return std::string_view("{} ~,\\").find(c) != std::string_view::npos; });
  return words == "and" ? std::optional(Typesetting{conjunction, size + argument}) : std::nullopt;
}

/// Whether `text` has a run of four or more letters that is not a Greek letter or `sqrt`, and so is likely a sentence.
bool has_prose(std::string_view text) {
  for (std::size_t i = 0; i < text.size(); ++i) {
    const std::string_view word = leading_letters(text.substr(i));
    if (word.size() > 3 && !is_letter_command(word) && word != "sqrt") return true;
    i += word.size();
  }
  return false;
}

/// Whether `line` ends in GAP's mark of continuation. In LaTeX that backslash is a space, and between two equations it
/// is what a shell or Markdown has left of `\\`.
bool is_continued(std::string_view line, std::string_view next) {
  constexpr std::size_t none = std::string_view::npos;
  if (line.size() < 2 || line.find('\\') != line.size() - 1 || line[line.size() - 2] == ' ') return false;
  if (next.empty() || next[0] == ' ' || next[0] == '\t' || next.find('\\') < next.size() - 1) return false;
  const std::string_view head = next.substr(0, next.find_first_of(",;"));
  const bool ends_equation = line.find('=', line.find_last_of(",;") + 1) != none;
  return head.find(':') == none && !(ends_equation && head.find('=') != none);
}

}  // namespace

void MathMode::pass(std::string_view piece) {
  if (piece.starts_with('$')) is_delimited_ = !is_delimited_;
  if (piece == "\\[" || piece == "\\(") is_delimited_ = true;
  if (piece == "\\]" || piece == "\\)") is_delimited_ = false;
  if (piece.starts_with("\\end{") && !environments_.empty()) environments_.pop_back();
  if (piece.starts_with("\\begin{")) {
    const std::string_view name = leading_letters(piece.substr(piece.find('{') + 1));
    environments_.push_back({name, !is_listed(name, " tabular subequations center itemize enumerate ")});
  }
}

bool MathMode::is_open() const { return is_delimited_ || (!environments_.empty() && environments_.back().is_math); }

bool ends_in_math_mode(std::string_view text) {
  MathMode math;
  while (!text.empty()) {
    const auto layout = typesetting_at(text);
    if (layout) math.pass(text.substr(0, layout->size));
    text.remove_prefix(layout ? layout->size : 1);
  }
  return math.is_open();
}

std::optional<Typesetting> typesetting_at(std::string_view text) {
  using enum Typesetting::Kind;
  if (text.empty()) return std::nullopt;
  const char second = text.size() > 1 ? text[1] : '\n';
  const auto second_is = [second](std::string_view any) { return any.find(second) != std::string_view::npos; };
  switch (text[0]) {
    case ' ':
    case '~':
      return Typesetting{space, 1};
    case '\t':
      return Typesetting{tabulator, 1};
    case '\n':
      return Typesetting{line_break, 1};
    case '&':
      return Typesetting{column, 1};
    case '$':
      // Magma writes `$.1` for the first generator.
      if (second == '.' && text.size() > 2 && is_digit(static_cast<unsigned char>(text[2]))) return std::nullopt;
      return Typesetting{delimiter, second == '$' ? 2U : 1U};
    case '{':
      // An empty group sets the spacing of the operator beside it.
      if (second != '}' || text.substr(2).find_first_of(" +-=&\\\n") != 0) return std::nullopt;
      return Typesetting{invisible, 2};
    case '\\':
      if (second == '\\') return Typesetting{line_break, line_break_size(text)};
      if (second == '\n') return Typesetting{quad, std::min<std::size_t>(text.size(), 2)};
      if (second_is(",!")) return Typesetting{invisible, 2};
      if (second_is(" ;:")) return Typesetting{space, 2};
      if (second_is("()[]")) return Typesetting{delimiter, 2};
      return command_at(text);
    default:
      return std::nullopt;
  }
}

Span bare(const Span& text, std::string_view closing) {
  const std::string_view view = text.view();
  std::size_t first = view.size();
  std::size_t end = 0;
  for (std::size_t i = 0; i < view.size();) {
    if (const auto layout = typesetting_at(view.substr(i))) {
      i += layout->size;
      continue;
    }
    first = std::min(first, i);
    if (closing.find(view[i]) == std::string_view::npos || view.substr(i).starts_with("..")) end = i + 1;
    ++i;
  }
  return first < end ? text.sub(first, end - first) : text.sub(0, 0);
}

std::optional<Span> inside_brackets(const Span& text) {
  const std::string_view view = text.view();
  constexpr std::array<std::array<std::string_view, 2>, 4> pairs{{{"(", ")"}, {"[", "]"}, {"{", "}"}, {"\\{", "\\}"}}};
  for (const auto& [open, close] : pairs) {
    if (!view.starts_with(open) || !view.ends_with(close)) continue;
    std::size_t depth = 0;
    for (std::size_t i = 0; i < view.size(); ++i) {
      if (view[i] == open.back()) ++depth;
      if (view[i] != close.back() || --depth > 0) continue;
      if (i + 1 < view.size()) return std::nullopt;
      return bare(text.sub(open.size(), view.size() - open.size() - close.size()));
    }
  }
  return std::nullopt;
}

std::string_view before_comment(std::string_view line) {
  line = line.substr(0, line.find('#'));
  const std::size_t mark = std::min(line.find('%'), line.find("//"));
  if (mark == std::string_view::npos) return line;
  const std::string_view before = line.substr(0, mark);
  const std::size_t last = before.find_last_not_of(" \t");
  if (last == std::string_view::npos || std::string_view(",;:").find(before[last]) != std::string_view::npos ||
      before.substr(0, last + 1).ends_with("\\\\")) {
    return before;
  }
  // Elsewhere `x // 2` is a quotient, `x % 2` a remainder and `50%` a fraction.
  const std::string_view after = line.substr(mark + 1);
  const std::size_t next = after.find_first_not_of(" \t");
  const bool is_percentage = is_digit(static_cast<unsigned char>(before.back()));
  const bool is_remainder = next != std::string_view::npos && is_digit(static_cast<unsigned char>(after[next]));
  return has_prose(after) || (line[mark] == '%' && !is_percentage && !is_remainder) ? before : line;
}

Span with_lines_joined(const Span& text) {
  if (text.view().find("\\\n") == std::string_view::npos) return text;
  std::string kept(text.line() - 1, '\n');
  const std::size_t start = kept.size();
  const std::vector<Span> lines = text.lines();
  std::size_t line_ends = 0;  // that are put off to the end of the joined line
  bool has_joined = false;
  for (std::size_t i = 0; i < lines.size(); ++i) {
    kept += lines[i].view();
    ++line_ends;
    if (i + 1 == lines.size() || !is_continued(lines[i].view(), lines[i + 1].view())) {
      kept.append(std::exchange(line_ends, 0), '\n');
      continue;
    }
    kept.pop_back();
    if (!std::exchange(has_joined, true)) {
      lines[i].sub(lines[i].size() - 1).note("this backslash is read as joining two lines with no space, as in GAP");
    }
  }
  return has_joined ? Span::from_text(kept, text.source_name()).sub(start) : text;
}

Span uncommented(const Span& text) {
  std::string kept(text.line() - 1, '\n');
  const std::size_t start = kept.size();
  for (const Span& line : text.lines()) kept.append(before_comment(line.view())) += '\n';
  if (kept.size() - start >= text.size() + (text.view().ends_with('\n') ? 0 : 1)) return with_lines_joined(text);
  return with_lines_joined(Span::from_text(kept, text.source_name()).sub(start));
}

}  // namespace lozenge::detail
