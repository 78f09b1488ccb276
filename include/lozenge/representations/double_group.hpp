#pragma once

#include <vector>

#include "lozenge/groups/point_group.hpp"
#include "lozenge/representations/corepresentations.hpp"

namespace lozenge {

/// The matrix in SU(2) of each element of a point group, in the order of `group.group().elements()`.
std::vector<Matrix> spin_matrices(const PointGroup& group);

/// The signs of the spin matrices, or without spin the trivial factor system. Its `irreps` are then the double-valued
/// or the ordinary ones, and have a matrix for every element.
FactorSystem factor_system(const PointGroup& group, Spin spin);

/// Mulliken's labels of the `irreps` of that factor system.
std::vector<SymmetryLabel> mulliken_labels(const PointGroup& group, const std::vector<Irrep>& irreps, Spin spin);

/// The irreducible co-representations of the point group with time reversal, by degree. Their matrices are for each
/// element, and then for each element with time reversal. The factor mu is that of `factor_system`, but with spin it
/// changes sign where both operations are antiunitary.
std::vector<Corepresentation> corepresentations(const PointGroup& group, Spin spin, bool with_matrices = true);

}  // namespace lozenge
