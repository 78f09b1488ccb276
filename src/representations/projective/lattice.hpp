#pragma once

#include <array>
#include <optional>
#include <vector>

#include "lozenge/representations/space_group.hpp"

namespace lozenge::representations {

using LatticeBasis = std::array<Coordinates, 3>;
using LatticeRotation = decltype(SymmetryOperation::rotation);

inline constexpr LatticeRotation identity_rotation{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};

bool has_finite_order(const LatticeRotation& rotation);
Coordinates vector_plus(const Coordinates& a, const Coordinates& b);
Coordinates vector_minus(const Coordinates& a, const Coordinates& b);
/// The product of a rational 3 by 3 matrix and a column.
Coordinates image_under(const Matrix& matrix, const Coordinates& x);
Matrix matrix_of_rotation(const LatticeRotation& rotation);
Matrix matrix_with_columns(const LatticeBasis& basis);

/// The Hermite normal form of the lattice that `vectors` span, which must have rank 3. It is upper triangular.
LatticeBasis hermite_basis(const std::vector<Coordinates>& vectors);
/// The least representative of `x` with no negative coordinate, modulo a lattice in Hermite normal form.
Coordinates reduced_modulo(Coordinates x, const LatticeBasis& hermite);

/// Integers (a, b, c) and a rational d, for the congruence ax + by + cz = d modulo 1.
using Congruence = std::array<Rational, 4>;
/// A common solution, if there is one.
std::optional<Coordinates> solve_congruences(std::vector<Congruence> congruences);

/// The usual primitive cell of the centring with this letter. Any other letter stands for P.
LatticeBasis usual_primitive_cell(char centring);

}  // namespace lozenge::representations
