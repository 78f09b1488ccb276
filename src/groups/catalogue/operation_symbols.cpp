// The symbols of operations: Schoenflies's, as in chemists' character tables, and Seitz's, as in the International
// Tables.

#include <fmt/core.h>

#include <algorithm>
#include <numeric>

#include "groups/catalogue/lattice_axes.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge {
namespace {

/// Cn^k or Sn^k. The reflection is S1, and the inversion is S2.
struct AxialOperation {
  bool improper;
  std::int64_t n, k;

  /// Sn^k is improper only for odd k, so for an odd n it may take a second turn.
  std::int64_t exponent() const { return improper && k % 2 == 0 ? k + n : k; }
  AxialOperation inverse() const { return {improper, n, n - k}; }
};

/// The angle of an element, which is anticlockwise about z or (1, 1, 1) where the other sense is not conjugate to it.
AxialOperation axial_operation(const PointGroup& group, const ConjugacyClasses& classes, std::size_t c) {
  const Matrix& matrix = group.cartesian(classes.representative(c));
  const bool improper = groups::proper_part(matrix) != matrix;
  const auto order = static_cast<std::int64_t>(classes.element_order(c));
  const Coefficient twice_cosine = matrix.trace() + (improper ? 1 : -1);
  std::int64_t k = 0;
  while (zeta(order, k) + zeta(order, -k) != twice_cosine) ++k;
  const AxialOperation turn{improper, order / std::gcd(order, k), k / std::gcd(order, k)};
  if (classes.power(c, -1) == c)
    return turn.n > 2 && turn.inverse().exponent() < turn.exponent() ? turn.inverse() : turn;
  if (!group.type().is_polyhedral())
    return matrix(0, 0) + zeta(4) * matrix(1, 0) == zeta(order, k) ? turn : turn.inverse();
  // In T and Th, the proper part of S6 is the inverse of C3.
  const std::size_t proper = classes.class_of(group.element(groups::proper_part(matrix)).value());
  return (proper == classes.class_of(group.principal())) != improper ? turn : turn.inverse();
}

SymmetryLabel mirror_symbol(const std::string& index, const std::string& rest = "") {
  return {"\u03c3" + index + rest, (index.empty() ? "\\sigma" : "\\sigma_{" + index + "}") + rest};
}

SymmetryLabel twofold_symbol(const std::string& rest) { return {"C2" + rest, "C_{2}" + rest}; }

/// The symbol of a class of twofold rotations or of mirrors, which says how they lie.
SymmetryLabel involution_symbol(const PointGroup& group, const ConjugacyClasses& classes, std::size_t c, bool mirror) {
  using enum PointGroupType::Family;
  const PointGroupType& type = group.type();
  const auto holds = [&](const std::vector<Coefficient>& diagonal) {
    const std::optional<Permutation> g = group.element(Matrix::diagonal(diagonal));
    return g && classes.class_of(*g) == c;
  };
  const bool orthorhombic = type.n == 2 && (type.family == Dn || type.family == Dnh);
  if (!mirror) {
    const bool along_z = holds({-1, -1, 1});
    const bool along_x = holds({1, -1, -1});
    if (orthorhombic) return twofold_symbol(along_z ? "(z)" : along_x ? "(x)" : "(y)");
    if (type.is_polyhedral()) return twofold_symbol(along_z ? "" : "'");
    return twofold_symbol(along_z || type.n % 2 == 1 ? "" : along_x || type.family == Dnd ? "'" : "''");
  }
  const bool horizontal = holds({1, 1, -1});
  const bool through_x = holds({1, -1, 1});
  if (type.family == Ih) return mirror_symbol("");
  if (orthorhombic) return mirror_symbol("", horizontal ? "(xy)" : through_x ? "(xz)" : "(yz)");
  if (type.n == 2 && type.family == Cnv) return mirror_symbol("v", through_x ? "(xz)" : "'(yz)");
  return mirror_symbol(horizontal ? "h" : through_x && type.family != Dnd ? "v" : "d");
}

SymmetryLabel operation_symbol(const PointGroup& group, const ConjugacyClasses& classes, std::size_t c) {
  const AxialOperation turn = axial_operation(group, classes, c);
  if (turn.n == (turn.improper ? 1 : 2)) return involution_symbol(group, classes, c, turn.improper);
  if (turn.n <= 2) return turn.improper ? SymmetryLabel{"i", "i"} : SymmetryLabel{"E", "E"};
  const char letter = turn.improper ? 'S' : 'C';
  if (turn.exponent() == 1) return {fmt::format("{}{}", letter, turn.n), fmt::format("{}_{{{}}}", letter, turn.n)};
  return {fmt::format("{}{}^{}", letter, turn.n, turn.exponent()),
          fmt::format("{}_{{{}}}^{{{}}}", letter, turn.n, turn.exponent())};
}

}  // namespace

std::vector<SymmetryLabel> class_symbols(const PointGroup& group, const ConjugacyClasses& classes) {
  std::vector<SymmetryLabel> symbols;
  symbols.reserve(classes.size());
  for (std::size_t c = 0; c < classes.size(); ++c) {
    checkpoint();
    const SymmetryLabel symbol = operation_symbol(group, classes, c);
    const std::string size = classes.class_size(c).is_one() ? "" : classes.class_size(c).str();
    symbols.push_back({size + symbol.text, size + symbol.latex});
  }
  return symbols;
}

SymmetryLabel seitz_symbol(const Matrix& rotation) {
  constexpr std::int64_t multiple_of_every_order = 12;
  if (rotation.rows() != 3 || !std::ranges::all_of(rotation.entries(), &Coefficient::is_rational) ||
      !pow(rotation, multiple_of_every_order).is_identity()) {
    throw DomainError("a Seitz symbol needs a rational 3 by 3 matrix of finite order");
  }
  const groups::RotationAxis turn(rotation);
  const bool improper = groups::proper_part(rotation) != rotation;
  const std::string order = std::to_string(turn.order);
  SymmetryLabel symbol = !improper         ? SymmetryLabel{order, order}
                         : turn.order == 2 ? SymmetryLabel{"m", "m"}
                                           : SymmetryLabel{"-" + order, "\\bar{" + order + "}"};
  if (turn.order == 1) return symbol;
  if (turn.order > 2) {
    symbol.text += turn.clockwise ? "-" : "+";
    symbol.latex += turn.clockwise ? "^{-}" : "^{+}";
  }
  const SymmetryLabel axis = groups::direction_indices(turn.axis);
  return {symbol.text + "_" + axis.text, symbol.latex + "_{" + axis.latex + "}"};
}

}  // namespace lozenge
