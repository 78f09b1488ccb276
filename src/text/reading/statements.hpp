#pragma once

#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

#include "text/characters/source.hpp"
#include "text/reading/names.hpp"

// How a list is laid out, before any of it is parsed.
namespace lozenge::detail {

/// What a list holds, which decides how a doubtful layout is read.
enum class Listing {
  relations,  ///< the relations of an algebra, or definitions
  relators,   ///< the relators of a group, in which a number is never a factor
  values,     ///< expressions, among which `(2)` may be an item and not an equation number
  rows,       ///< rows of values; a line that starts with a sign is a new item, which the caller may join to the last
};

/// The items of a list. Line ends, semicolons, commas, "and", and LaTeX's `\\`, `\quad` and `&` separate them; an item
/// goes on inside brackets and across an operator. Equation numbers are left out. A layout that people use in two
/// senses is refused or noted. In LaTeX's math mode, in which the list may start, a line end only parts two equations.
std::vector<Span> statements(const Span& list, const Names& names, Listing listing, bool in_math_mode = false);

/// Whether a name before a colon is the label of a relation, as `R1` is.
bool is_relation_label(std::string_view name);

/// The words of a list of names or numbers, which may stand in brackets. It stops once there are more than `most`.
std::vector<Span> list_items(const Span& list, std::size_t most = std::string_view::npos);

/// The two sides of `->`, in any of its spellings.
std::optional<std::pair<Span, Span>> sides_of_arrow(const Span& text);

/// What stands between `<` and `>`, in any of their spellings, if they enclose the text.
std::optional<Span> inside_angles(const Span& text);

}  // namespace lozenge::detail
