#pragma once

#include <string>

#include "algebras/quotient/path_algebra.hpp"
#include "lozenge/algebras/algebra.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge::detail {

/// Throws `DomainError`, naming the relation, unless a map on the free algebra takes each relation to 0. The message
/// says that the images do not `verb` it.
template <class Map>
void check_relations(const Algebra& algebra, const std::string& verb, const Map& map) {
  for (const Relation& relation : path_algebra_relations(algebra.presentation())) {
    if (map(relation.polynomial()).is_zero()) continue;
    throw DomainError("the images do not " + verb + " " + text(relation) + ", which holds in the path algebra");
  }
  for (std::size_t i = 0; i < algebra.relations().size(); ++i) {
    const Relation& relation = algebra.relations()[i];
    const auto difference = map(relation.polynomial());
    if (difference.is_zero()) continue;
    throw DomainError("the images do not " + verb + " relation " + std::to_string(i + 1) + ", " + text(relation) +
                      ": those of its sides differ by " + text(difference));
  }
}

}  // namespace lozenge::detail
