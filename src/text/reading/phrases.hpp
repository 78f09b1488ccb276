#pragma once

#include <array>
#include <cstddef>
#include <string_view>
#include <vector>

#include "text/characters/source.hpp"
#include "text/reading/names.hpp"
#include "text/reading/statements.hpp"
#include "text/reading/typesetting.hpp"

// The first step in finding statements is to cut a text into phrases, and to record the gap before each.
namespace lozenge::detail {

/// What stands between two phrases. After a line break, only what follows the break is counted.
struct Gap {
  bool separator = false;  ///< a comma, a semicolon, a full stop or "and"
  bool comma = false;
  bool line_break = false;
  bool may_be_wrap = false;    ///< the break has no markup that would end a formula
  bool in_math_mode = false;   ///< at the line break
  bool quad = false;           ///< a wide space of LaTeX, such as `\quad`
  bool column = false;         ///< the alignment mark `&`
  std::size_t delimiters = 0;  ///< of math mode, such as `$`
  std::size_t spaces = 0;

  /// Whether markup sets the two phrases apart.
  bool is_marked() const { return quad || column || delimiters > 1; }
  /// Whether the gap is wider than people leave between two factors.
  bool is_wide() const { return is_marked() || spaces > 2; }
  /// Whether nothing but the end of a line, which may just have been full, sets the two phrases apart.
  bool is_bare_break() const { return may_be_wrap && !separator && !is_marked() && delimiters == 0; }
};

/// A run of text with no typesetting or separator outside its brackets.
struct Phrase {
  Span text;
  Gap before;
};

/// The phrases of a list, without equation numbers and labels.
std::vector<Phrase> phrases(const Span& list, const Names& names, Listing listing, MathMode math);

/// The spellings of `->`.
inline constexpr auto arrow_spellings = std::to_array<std::string_view>(
    {"->", "−>", "→", "↦", "⟶", "\\to", "\\rightarrow", "\\longrightarrow", "\\mapsto", "\\longmapsto"});

bool starts_with_sign(std::string_view text);
/// Whether `text` starts with an infix operator. Signs do not count, since they may also start an expression.
bool starts_with_operator(std::string_view text);
/// Whether `text` ends with an infix operator or a sign.
bool ends_with_operator(std::string_view text);

}  // namespace lozenge::detail
