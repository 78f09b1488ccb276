#pragma once

#include <optional>

#include "algebras/structure/regular_bimodule.hpp"

namespace lozenge::structure {

/// Orthogonal idempotents e, one for each simple module, such that eAe modulo the radical is the field. `radical` spans
/// the radical. In characteristic 0 they may need roots of unity that `field` lacks. Nothing if none are found.
template <class Field>
std::optional<Vectors<Field>> basic_idempotents(const RegularBimodule<Field>& algebra, const Vectors<Field>& radical,
                                                const GroundField& field);

}  // namespace lozenge::structure
