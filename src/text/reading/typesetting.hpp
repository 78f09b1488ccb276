#pragma once

#include <cstddef>
#include <optional>
#include <string_view>
#include <vector>

#include "text/characters/source.hpp"

// Spaces, line breaks and LaTeX commands that lay a formula out on the page and have no mathematical meaning.
namespace lozenge::detail {

struct Typesetting {
  enum class Kind {
    invisible,    ///< `\left`, `\,`, `\label{r1}`
    space,        ///< a space, `\;`, `~`
    tabulator,    ///< a tab character
    quad,         ///< `\quad`, `\hspace{1em}`, or a backslash that joins two lines
    column,       ///< `&`
    delimiter,    ///< `$`, `\(`, `\]`
    line_break,   ///< a line end, `\\[2pt]`, `\begin{align}`
    conjunction,  ///< `\text{and}`
  };

  Kind kind;
  std::size_t size;
};

/// The piece of typesetting with which `text` starts, if any.
std::optional<Typesetting> typesetting_at(std::string_view text);

/// Follows the delimiters and environments of LaTeX, to tell whether a place is in math mode.
class MathMode {
 public:
  explicit MathMode(bool is_open = false) : is_delimited_(is_open) {}

  /// Takes account of the next piece of typesetting.
  void pass(std::string_view piece);
  bool is_open() const;
  /// Whether the innermost environment is `multline`, whose lines are all one formula.
  bool is_multline() const { return !environments_.empty() && environments_.back().name == "multline"; }

 private:
  struct Environment {
    std::string_view name;
    bool is_math;
  };

  bool is_delimited_;
  std::vector<Environment> environments_;
};

/// Whether math mode is open at the end of `text`.
bool ends_in_math_mode(std::string_view text);

/// The text without the typesetting at its ends, and without any of the `closing` punctuation marks at its end.
Span bare(const Span& text, std::string_view closing = "");

/// What stands inside a pair of `()`, `[]`, `{}` or `\{\}` that encloses the whole text.
std::optional<Span> inside_brackets(const Span& text);

/// The part of a line before its comment. `#` always starts one, and `%` and `//` do unless they may be operators.
std::string_view before_comment(std::string_view line);

/// Joins the lines that GAP has broken with a backslash, even inside a number. The other lines keep their numbers.
Span with_lines_joined(const Span& text);

/// A copy of the text without comments and `with_lines_joined`.
Span uncommented(const Span& text);

}  // namespace lozenge::detail
