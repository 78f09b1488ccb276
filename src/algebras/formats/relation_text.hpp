#pragma once

#include <vector>

#include "text/characters/source.hpp"
#include "text/reading/names.hpp"

// How the relations of an algebra are laid out, before any of them is parsed.
namespace lozenge::detail {

/// The `statements` of a section, which may be one list in brackets or an ideal as another system declares it.
std::vector<Span> relation_statements(const Span& section, const Names& names);

struct RelationText {
  std::vector<Span> sides;  ///< one for a bare expression, and more than two for `a = b = c`
  bool directed = false;
};

RelationText split_relation(const Span& statement);

}  // namespace lozenge::detail
