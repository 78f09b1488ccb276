#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "lozenge/representations/factor_system.hpp"
#include "lozenge/representations/spin.hpp"
#include "lozenge/text/source_text.hpp"

namespace lozenge {

/// Three coordinates, of a translation or a wave vector.
using Coordinates = std::array<Rational, 3>;

/// x -> rotation x + translation, in conventional coordinates.
struct SymmetryOperation {
  std::array<std::array<int, 3>, 3> rotation{};
  Coordinates translation{};

  friend bool operator==(const SymmetryOperation& a, const SymmetryOperation& b) = default;
};

/// The product applies `b` first, and then `a`.
SymmetryOperation operator*(const SymmetryOperation& a, const SymmetryOperation& b);

/// A change of cell and origin, which is rational: the point x gets the coordinates `matrix` x + `shift`. So the
/// columns of `matrix` are the old axes in the new ones, and a wave vector that is the row k after it was k `matrix`
/// before.
struct CellChange {
  Matrix matrix = Matrix::identity(3);
  Coordinates shift{};
};

/// A crystallographic space group, in a setting that spglib tabulates or in any other cell and origin. "Conventional"
/// means the group's own cell, whichever that is.
class SpaceGroup {
 public:
  static constexpr int count = 230;
  static constexpr int setting_count = 530;
  static constexpr int largest_rotation_entry = 1000;
  static constexpr int most_primitive_cells = 100'000;

  /// The space group with this number in the International Tables, in the setting with the lowest Hall number.
  explicit SpaceGroup(int number);
  static SpaceGroup from_hall_number(int hall_number);
  /// The space group with a Hermann-Mauguin or Schoenflies symbol, plain or typeset, such as "P4_2/mnm", "P 1 21/n 1"
  /// or "Fd-3m:2". Of the settings that fit, it is the one with the lowest Hall number.
  static SpaceGroup from_symbol(std::string_view symbol);
  /// The group that `operations` generate with the translations of their cell, which is taken to be right-handed. They
  /// may include centrings. Throws `DomainError` if that is no space group.
  static SpaceGroup from_operations(const std::vector<SymmetryOperation>& operations);

  /// The same group in the coordinates that `change` takes to the present ones. The new cell may be left-handed or a
  /// supercell. If a rotation does not keep its lattice, the group stays in the present cell, and has a `given_cell`.
  SpaceGroup in_cell(const CellChange& change) const;
  /// The change that takes this group to `SpaceGroup(number())`.
  CellChange to_standard_setting() const;
  /// Whether the operations are those of `hall_number()`. If not, that and `symbol()` name the standard setting.
  bool is_tabulated() const { return !to_standard_; }
  /// The change to the group's cell from one that was asked for, in which the rotations are not integral.
  const std::optional<CellChange>& given_cell() const { return given_cell_; }
  /// A wave vector in the conventional reciprocal basis, from that of `given_cell()` if there is one.
  Coordinates wave_vector_from_given_cell(const Coordinates& k) const;

  int number() const { return number_; }
  int hall_number() const { return hall_number_; }
  /// A Hermann-Mauguin symbol that `from_symbol` reads back as the same setting.
  const std::string& symbol() const { return symbol_; }
  /// An operation for each rotation, the identity first.
  const std::vector<SymmetryOperation>& operations() const { return operations_; }
  /// The basis of the primitive cell, in conventional coordinates.
  const std::array<Coordinates, 3>& primitive_basis() const { return primitive_basis_; }

  /// A wave vector in the conventional reciprocal basis, from its coordinates in the primitive one.
  Coordinates conventional_wave_vector(const Coordinates& primitive) const;
  bool is_reciprocal_lattice_vector(const Coordinates& k) const;

 private:
  SpaceGroup() = default;

  int number_ = 0;
  int hall_number_ = 0;
  std::string symbol_;
  std::vector<SymmetryOperation> operations_;
  std::array<Coordinates, 3> primitive_basis_{};
  std::optional<CellChange> to_standard_;
  std::optional<CellChange> given_cell_;
};

/// Reads the number of a space group, or a symbol as `SpaceGroup::from_symbol` does. Throws `InputError` on other text.
SpaceGroup parse_space_group(const SourceText& text);

/// Reads three rational coordinates, such as "0,1/2,0" or "(0 0.5 0)". Decimals are taken exactly.
Coordinates parse_wave_vector(const SourceText& source);

/// The rotation of an operation, in the basis of its cell.
Matrix rotation_matrix(const SymmetryOperation& operation);
/// The axes to which the spin matrices of a space group refer, at every wave vector.
CartesianFrame cartesian_frame(const SpaceGroup& group);
/// The matrix in SU(2) of each of some operations of `group`.
std::vector<Matrix> spin_matrices(const SpaceGroup& group, const std::vector<SymmetryOperation>& operations);

class LittleGroup;

/// The unitary small representations, with a matrix for each operation. Where -k is not equivalent to k, `real` joins
/// each with its conjugate at -k, and there is no indicator.
std::vector<Irrep> irreps(const LittleGroup& group, const IrrepOptions& options = {});
/// The degrees of the small representations, which are found even where k is too fine for the matrices to be written.
std::vector<std::size_t> irrep_degrees(const LittleGroup& group, const IrrepOptions& options = {});

/// The operations that fix a wave vector k up to the reciprocal lattice. A lattice translation t acts as
/// exp(-2 pi i k.t), so its small representations are projective representations of the little co-group.
class LittleGroup {
 public:
  /// k is in the conventional reciprocal basis. With spin, the factor system has the signs of the spin matrices too,
  /// and the small representations are the double-valued ones.
  ///
  /// With `directions`, it is the little group of a general point k + q of the line or plane that they span: only the
  /// operations that fix each direction are kept. The matrices are those at k; at k + q they are exp(-2 pi i q.v) times
  /// these, for an operation with the translation v.
  LittleGroup(const SpaceGroup& group, const Coordinates& k, Spin spin = Spin::none,
              std::vector<Coordinates> directions = {});

  const Coordinates& wave_vector() const { return k_; }
  const std::vector<Coordinates>& directions() const { return directions_; }
  /// An operation for each element of the little co-group, in the order of its elements.
  const std::vector<SymmetryOperation>& operations() const { return operations_; }
  Spin spin() const { return spin_matrices_.empty() ? Spin::none : Spin::half; }
  /// The matrix in SU(2) of each operation. Without spin there are none.
  const std::vector<Matrix>& spin_matrices() const { return spin_matrices_; }
  const FiniteGroup& cogroup() const { return factors_.group(); }
  /// Throws `LimitError` if k is so fine that the values are roots of unity past `limits::root_order`.
  const FactorSystem& factor_system() const;
  /// Whether -k is equivalent to k.
  bool is_self_conjugate() const { return self_conjugate_; }

 private:
  friend std::vector<Irrep> irreps(const LittleGroup& group, const IrrepOptions& options);
  friend std::vector<std::size_t> irrep_degrees(const LittleGroup& group, const IrrepOptions& options);
  friend class MagneticLittleGroup;

  /// The little group in the subgroup of `group` that has these operations and all the translations.
  LittleGroup(const SpaceGroup& group, const std::vector<SymmetryOperation>& subgroup, const Coordinates& k, Spin spin,
              std::vector<Coordinates> directions);

  Coordinates k_;
  std::vector<Coordinates> directions_;
  std::vector<SymmetryOperation> operations_;
  std::vector<Matrix> spin_matrices_;
  std::optional<FactorSystem> factors_at_k_;
  Coordinates drift_;     // a part of k that every rotation fixes, and that only changes phases
  FactorSystem factors_;  // the factor system at k - drift_
  bool self_conjugate_;
};

/// As in the International Tables: `(-y + 1/2, x, z)`.
Formula formula(const SymmetryOperation& operation, Style style);
Report report(const SymmetryOperation& operation);
/// The new coordinates in terms of the old ones.
Formula formula(const CellChange& change, Style style);
Report report(const CellChange& change);

}  // namespace lozenge
