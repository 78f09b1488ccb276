#pragma once

#include <vector>

#include "text/source.hpp"

// How a list of relations or definitions is laid out, before any of it is parsed.
namespace lozenge::detail {

/// The items of a section. Line ends, semicolons, commas and LaTeX's `\\` separate them; an item goes on to the next
/// line inside brackets or after an operator. A layout that people use in two senses is refused.
std::vector<Span> statements(const Span& section);

struct RelationText {
  std::vector<Span> sides;  ///< one for a bare expression, and more than two for `a = b = c`
  bool directed = false;
};

RelationText split_relation(const Span& statement);

}  // namespace lozenge::detail
