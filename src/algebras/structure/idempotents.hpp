#pragma once

#include <optional>

#include "algebras/structure/regular_bimodule.hpp"

namespace lozenge::structure {

/// What eAe may be modulo the radical, for a primitive idempotent e.
enum class Corners { ground_field, or_finite_field };

/// Orthogonal idempotents e, one for each simple module, such that eAe modulo the radical is as `corners` says.
/// `radical` spans the radical. Over Q and Q(zeta) they may need roots of unity that `field` lacks. Nothing if none
/// are found.
template <class Field>
std::optional<Vectors<Field>> basic_idempotents(const RegularBimodule<Field>& algebra, const Vectors<Field>& radical,
                                                const GroundField& field, Corners corners = Corners::ground_field);

/// An idempotent under a nonzero one in a semisimple algebra, which is primitive unless the search for zero divisors
/// has failed. It needs no new roots of unity.
template <class Field>
Vector<Field> smallest_idempotent_under(const RegularBimodule<Field>& algebra, Vector<Field> idempotent,
                                        const GroundField& field);

/// Lifts an element that is idempotent modulo the radical, by taking x to 3x^2 - 2x^3. Each step squares the error.
template <class Field>
Vector<Field> lift_idempotent(const RegularBimodule<Field>& algebra, Vector<Field> element);

}  // namespace lozenge::structure
