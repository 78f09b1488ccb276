#pragma once

#include <cstddef>
#include <vector>

#include "lozenge/linalg/matrix.hpp"

namespace lozenge::representations {

/// The columns of `orbit`, a reduced echelon form, are the coordinates of an orbit of vectors in a basis chosen from
/// among them; and every column of a representation's matrices is one of these. This exchanges basis vectors for others
/// of the orbit while the coordinates become simpler, and returns the columns that are then the identity.
std::vector<std::size_t> choose_small_basis(Matrix& orbit);

}  // namespace lozenge::representations
