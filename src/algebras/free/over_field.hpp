#pragma once

#include "lozenge/algebras/polynomial.hpp"
#include "lozenge/scalars/ground_field.hpp"

namespace lozenge::detail {

/// The polynomial with the `GroundField::image` of each coefficient.
Polynomial over_field(const GroundField& field, const Polynomial& polynomial);

}  // namespace lozenge::detail
