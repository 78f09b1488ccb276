#pragma once

#include <optional>
#include <vector>

#include "lozenge/representations/representation.hpp"

namespace lozenge::representations {

/// The representation in a basis that is orthonormal for an invariant form, u^† H v, if one is found among some columns
/// and their images.
std::optional<Representation> in_orthonormal_basis(const Representation& representation, Matrix form,
                                                   std::vector<Matrix> vectors);

/// Divides each vector of an orthogonal basis by its length. Throws `Error` unless the result is unitary.
Representation normalized(const Representation& representation, const std::vector<Coefficient>& squares,
                          const std::vector<Coefficient>& lengths);

/// A matrix whose columns are a basis of the eigenspace.
inline Matrix eigenspace(const Matrix& matrix, const Coefficient& eigenvalue) {
  return (matrix - eigenvalue * Matrix::identity(matrix.rows())).kernel();
}

}  // namespace lozenge::representations
