#pragma once

#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

#include "text/characters/source.hpp"
#include "text/reading/names.hpp"

// How a list is laid out, before any of it is parsed.
namespace lozenge::detail {

enum class Listing {
  relations,  ///< of an algebra, or definitions
  relators,   ///< of a group, where no number is a factor
  values,     ///< any of which may be a number in brackets
  rows,       ///< of values, where the caller tells by counting whether a line that starts with a sign goes on
};

/// The items of a list. Line ends, semicolons, commas, "and", and LaTeX's `\\`, `\quad` and `&` separate them; an item
/// goes on inside brackets and across an operator. Equation numbers are left out. A layout that people use in two
/// senses is refused or noted.
std::vector<Span> statements(const Span& list, const Names& names, Listing listing);

/// The words of a list of names or numbers, which may stand in brackets. It stops once there are more than `most`.
std::vector<Span> list_items(const Span& list, std::size_t most = std::string_view::npos);

/// The two sides of `->`, in any of its spellings.
std::optional<std::pair<Span, Span>> sides_of_arrow(const Span& text);

/// What stands between `<` and `>`, in any of their spellings, if they enclose the text.
std::optional<Span> inside_angles(const Span& text);

}  // namespace lozenge::detail
