#pragma once

#include "lozenge/algebras/alphabet.hpp"
#include "lozenge/scalars/coefficient.hpp"

namespace lozenge::detail {

/// Throws `DomainError` if a value is given to a generator, under a name that no parameter has.
void refuse_values_for_generators(const Substitution& values, const Alphabet& alphabet);

}  // namespace lozenge::detail
