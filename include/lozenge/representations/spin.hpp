#pragma once

#include <array>
#include <vector>

#include "lozenge/linalg/matrix.hpp"
#include "lozenge/representations/factor_system.hpp"

namespace lozenge {

/// With spin one half, a full turn acts as -1, and time reversal squares to -1.
enum class Spin { none, half };

/// The matrix exp(-i theta n.sigma / 2) in SU(2) of the anticlockwise rotation by 0 <= theta <= pi about the unit
/// vector n. For a half turn, the first nonzero one of n_z, n_x, n_y is positive. The inversion acts as 1.
/// Throws `DomainError` unless `orthogonal` is a real orthogonal matrix of size 3 whose lift is found to be cyclotomic.
Matrix spin_matrix(const Matrix& orthogonal);

/// The matrix -i sigma_y. Time reversal acts on a spinor as complex conjugation followed by it.
Matrix spin_reversal_matrix();

/// The signs with U(g) U(h) = mu(g, h) U(gh), from the spin matrix U of each of `group.elements()`.
FactorSystem spin_factor_system(const FiniteGroup& group, const std::vector<Matrix>& spin_matrices);

/// Right-handed Cartesian axes for a crystallographic point group that is given in the basis a, b, c of any cell.
///
/// If every rotation is diagonal, they follow a, b and c. Otherwise z is the principal axis that is nearest to c, and x
/// is the direction nearest to a that is perpendicular to z, and along or across a secondary axis if there is one. So
/// in a standard setting x is along a, and on tetragonal, hexagonal and cubic axes z is along c.
class CartesianFrame {
 public:
  /// `rotations` are all the rational matrices of the group, proper or not.
  explicit CartesianFrame(const std::vector<Matrix>& rotations);

  /// The columns are the directions of x, y and z in the basis of the cell, as coprime integers.
  const Matrix& axes() const { return axes_; }
  /// The orthogonal matrix of one of the rotations.
  Matrix cartesian(const Matrix& rotation) const;

 private:
  Matrix axes_;
  Matrix inverse_;
  std::array<Rational, 3> squared_lengths_;
};

}  // namespace lozenge
