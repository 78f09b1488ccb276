#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include "text/characters/source.hpp"
#include "text/reading/names.hpp"
#include "text/reading/statements.hpp"

// The first step in finding statements: text as the phrases that stand between its gaps.
namespace lozenge::detail {

/// What stands between two phrases. After a line break, only what follows the break is counted.
struct Gap {
  bool separator = false;  ///< a comma, a semicolon, a full stop or "and"
  bool line_break = false;
  bool quad = false;
  bool column = false;
  std::size_t delimiters = 0;
  std::size_t spaces = 0;

  /// Whether markup sets the two phrases apart.
  bool is_marked() const { return quad || column || delimiters > 1; }
  bool is_wide() const { return is_marked() || spaces > 2; }
};

/// A run of text with no typesetting or separator outside its brackets.
struct Phrase {
  Span text;
  Gap before;
};

/// The phrases of a list, without equation numbers and labels.
std::vector<Phrase> phrases(const Span& list, const Names& names, Listing listing);

bool starts_with_sign(std::string_view text);
/// Signs do not count here, since they may also start an expression.
bool starts_with_operator(std::string_view text);
bool ends_with_operator(std::string_view text);

}  // namespace lozenge::detail
