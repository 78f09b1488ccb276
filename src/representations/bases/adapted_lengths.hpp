#pragma once

#include <optional>

#include "representations/bases/adapted_basis.hpp"

namespace lozenge::representations {

/// An irreducible representation in an adapted basis that is orthonormal for an invariant form, if cyclotomic lengths
/// are found. For a symmetric group this is Young's orthogonal form.
std::optional<Representation> in_orthonormal_basis(const Representation& representation, const Matrix& form,
                                                   const AdaptedModule& adapted);

}  // namespace lozenge::representations
