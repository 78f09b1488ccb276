#pragma once

#include <optional>

#include "lozenge/algebras/relation.hpp"

namespace lozenge::detail {

/// [larger, smaller] = value
struct Bracket {
  Letter larger;
  Letter smaller;
  Polynomial value;
};

/// The bracket that a relation gives, or nothing if it is 0 = 0. Throws `DomainError` if it has another form.
std::optional<Bracket> bracket_in(const Relation& relation, const Alphabet& basis);

}  // namespace lozenge::detail
