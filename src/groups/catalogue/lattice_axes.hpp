#pragma once

#include <array>
#include <optional>
#include <vector>

#include "lozenge/groups/point_group.hpp"

namespace lozenge::groups {

/// A direction of a lattice, by coprime integers.
using Direction = std::array<Integer, 3>;

/// The rotation that an orthogonal matrix is, or is the negative of.
Matrix proper_part(const Matrix& operation);

/// How the proper part of a rational matrix of finite order turns.
struct RotationAxis {
  std::size_t order = 1;
  /// It is zero for the identity, and otherwise has the sign that the International Tables give it.
  Direction axis{};
  /// Whether a rotation of order above 2 is clockwise, seen from the tip of the axis in a right-handed basis.
  bool clockwise = false;

  explicit RotationAxis(const Matrix& operation);
};

/// The indices with nothing between them, as in 1-10, unless one has several digits.
SymmetryLabel direction_indices(const Direction& direction);

/// The type of a crystallographic group, and how its standard axes lie in the lattice.
struct LatticeOrientation {
  PointGroupType type;
  /// The positions of the elements that play the parts of the `standard_generators`.
  std::vector<std::size_t> generators{};
  /// The principal axis; in a cubic group, that of C3. It is zero in C1 and Ci.
  Direction principal{};
  /// The direction of x in an axial group where it matters, and of z in a cubic one. Otherwise it is zero.
  Direction secondary{};
};

/// Takes every element of a finite group of rational 3 by 3 matrices.
LatticeOrientation lattice_orientation(const std::vector<Matrix>& elements);

}  // namespace lozenge::groups
