#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "lozenge/groups/conjugacy.hpp"
#include "lozenge/groups/matrix_group.hpp"

namespace lozenge {

/// The symbol of an operation or the label of a representation, such as 3σv or T1u.
struct SymmetryLabel {
  std::string text;
  std::string latex;

  friend bool operator==(const SymmetryLabel& a, const SymmetryLabel& b) = default;
};

Formula formula(const SymmetryLabel& label, Style style);

/// A finite subgroup of O(3) up to conjugacy, as Schoenflies names it.
struct PointGroupType {
  enum class Family { Cn, Cnv, Cnh, S2n, Dn, Dnh, Dnd, T, Td, Th, O, Oh, I, Ih };
  static constexpr std::size_t largest_axis_order = 100;

  Family family = Family::Cn;
  /// The order of the rotation about the principal axis. Cs is C1h, and Ci is S2. The polyhedral families ignore it.
  std::size_t n = 1;

  bool is_polyhedral() const { return family >= Family::T; }
  bool is_icosahedral() const { return family >= Family::I; }
  std::size_t order() const;
  /// Schoenflies's symbol.
  SymmetryLabel symbol() const;
};

/// A point group, crystallographic or molecular, with orthogonal matrices on the Cartesian axes of the standard tables.
///
/// The principal axis is z. A twofold axis C2' lies along x, or else a mirror σv is the plane xz. In the polyhedral
/// groups x, y and z are twofold or fourfold axes, and (1, 1, 1) is a threefold one.
class PointGroup {
 public:
  /// The group of its Cartesian matrices. Throws `DomainError` if n is 0, or 1 in Cnv or a dihedral family, and
  /// `LimitError` if it is past `PointGroupType::largest_axis_order`.
  explicit PointGroup(const PointGroupType& type);
  /// A crystallographic group, from matrices that act on columns of coordinates in any basis of a lattice. The axes are
  /// laid along the simplest directions that will do. Throws `DomainError` unless they are rational, 3 by 3, and
  /// generate a finite group.
  explicit PointGroup(const MatrixGroup& matrices);

  const PointGroupType& type() const;
  /// The matrices that name the elements: those in the basis of the lattice, if it was given by them.
  const MatrixGroup& matrices() const;
  const FiniteGroup& group() const;

  /// The orthogonal matrix of an element, which acts on columns. That of `g * h` is the product in that order.
  const Matrix& cartesian(const Permutation& element) const;
  /// The same for every element, in the order of `group().elements()`.
  const std::vector<Matrix>& cartesian_matrices() const;
  /// The element with this Cartesian matrix, if there is one.
  std::optional<Permutation> element(const Matrix& cartesian) const;

  /// The operation that tells A from B and numbers the E's: Cn, or S2n in S2n and Dnd with even n. It is C3 in a cubic
  /// group, and C5 in an icosahedral one.
  Permutation principal() const;
  /// The operation that tells the subscripts 1 and 2 apart: C2' or σv, or C4 or S4 in a cubic group.
  std::optional<Permutation> secondary() const;

  /// A sentence that says where the axes lie.
  Report axes() const;

 private:
  struct Data;
  std::shared_ptr<const Data> data_;
};

/// The point group with this name, as typed for any group: "m-3m", "C_{5v}", "Ih". "C3", "D4" and "S4" name abstract
/// groups, and give nothing; their point groups are "PointGroup(S4)" and so on.
std::optional<PointGroup> find_point_group(std::string_view name);
/// The point group whose `group()` this is, if it was read from the name of one.
std::optional<PointGroup> find_point_group(const FiniteGroup& group);
/// For a task that only a point group has: as `find_point_group`, but the abstract groups Cn and Dn give the isomorphic
/// point groups of those names, with elements of their own. The symmetric groups give nothing.
std::optional<PointGroup> intended_point_group(const FiniteGroup& group);

/// Schoenflies's symbol of each class of `group.group()`, with its size: E, 2C3, 3σv.
std::vector<SymmetryLabel> class_symbols(const PointGroup& group, const ConjugacyClasses& classes);

/// Seitz's symbol of a rational matrix of finite order, with its axis in the same basis: 1, 4+_001, m_1-10, -3-_111.
SymmetryLabel seitz_symbol(const Matrix& rotation);

}  // namespace lozenge
