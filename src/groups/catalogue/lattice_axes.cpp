#include "groups/catalogue/lattice_axes.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>

#include "groups/catalogue/point_group_types.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge::groups {
namespace {

Coefficient determinant_of_operation(const Matrix& m) {
  Coefficient sum;
  for (std::size_t j = 0; j < 3; ++j) {
    sum.add_product(m(0, j), m(1, (j + 1) % 3) * m(2, (j + 2) % 3) - m(1, (j + 2) % 3) * m(2, (j + 1) % 3));
  }
  return sum;
}

/// The direction of the first column that is not zero. Its sign makes the product of the indices positive if none is
/// zero, as in 1-1-1; and otherwise the index that follows a zero cyclically, as in 1-10, 01-1 and -101.
Direction column_direction(const Matrix& matrix) {
  Direction direction;
  for (std::size_t j = 0; j < matrix.columns() && direction == Direction{}; ++j) {
    Integer denominator = 1;
    for (std::size_t i = 0; i < 3; ++i) denominator *= matrix(i, j).rational().denominator();
    for (std::size_t i = 0; i < 3; ++i) direction[i] = (matrix(i, j) * denominator).rational().numerator();
  }
  if (direction == Direction{}) return direction;
  int sign = direction[0].sign() * direction[1].sign() * direction[2].sign();
  for (std::size_t i = 0; sign == 0; ++i) sign = direction[i].is_zero() ? direction[(i + 1) % 3].sign() : 0;
  const Integer common = gcd(gcd(direction[0], direction[1]), direction[2]) * sign;
  for (Integer& index : direction) index /= common;
  return direction;
}

/// The mean of the powers of a rotation, which projects onto its axis.
Matrix projection_onto_axis(const Matrix& rotation) {
  Matrix sum = Matrix::identity(3);
  std::size_t order = 1;
  for (Matrix power = rotation; !power.is_identity(); power = power * rotation, ++order) sum += power;
  return sum / order;
}

/// Short directions come first, then those with no negative index, then by the axes in cyclic order from `first`.
auto direction_rank(const Direction& d, std::size_t first) {
  const auto negative = std::count_if(d.begin(), d.end(), [](const Integer& index) { return index.sign() < 0; });
  return std::tuple(abs(d[0]) + abs(d[1]) + abs(d[2]), negative, -d[first % 3], -d[(first + 1) % 3]);
}

/// Two operations of finite order are conjugate in O(3) if they have the same trace and determinant.
bool is_same_kind_of_operation(const Matrix& a, const Matrix& b) {
  return a.trace() == b.trace() && determinant_of_operation(a) == determinant_of_operation(b);
}

/// Of the elements of the same kind as `standard`, an anticlockwise one about the simplest axis, c before a and b.
std::optional<std::size_t> first_generator_among(const std::vector<Matrix>& elements, const Matrix& standard) {
  // The standard generator turns anticlockwise, but its proper part may not.
  const bool improper = !determinant_of_operation(standard).is_one();
  std::optional<std::size_t> best;
  Direction best_axis;
  for (std::size_t g = 0; g < elements.size(); ++g) {
    if (!is_same_kind_of_operation(elements[g], standard)) continue;
    const RotationAxis rotation(elements[g]);
    if (rotation.order > 2 && rotation.clockwise != improper) continue;
    if (best && direction_rank(best_axis, 2) <= direction_rank(rotation.axis, 2)) continue;
    best = g;
    best_axis = rotation.axis;
  }
  return best;
}

/// Adds the second generator. The kinds of two operations and of their product fix the pair up to conjugacy.
bool add_second_generator(const std::vector<Matrix>& elements, const std::vector<Matrix>& standard,
                          LatticeOrientation& found) {
  const Matrix& first = elements[found.generators[0]];
  const Matrix one = Matrix::identity(3);
  const Matrix across = one - projection_onto_axis(proper_part(first));
  const Matrix product = standard[0] * standard[1];
  const bool cubic = found.type.is_polyhedral();
  // x is sought from the axis that follows z cyclically.
  const std::size_t start = cubic ? 2 : !found.principal[2].is_zero() ? 0 : !found.principal[1].is_zero() ? 2 : 1;
  for (std::size_t g = 0; g < elements.size(); ++g) {
    const Matrix& second = elements[g];
    if (!is_same_kind_of_operation(second, standard[1]) || !is_same_kind_of_operation(first * second, product))
      continue;
    const Direction axis = cubic ? RotationAxis(second).axis : column_direction((one + second) * across);
    if (found.generators.size() > 1 && direction_rank(found.secondary, start) <= direction_rank(axis, start)) continue;
    found.generators = {found.generators[0], g};
    found.secondary = axis;
  }
  return found.generators.size() > 1;
}

std::optional<LatticeOrientation> orientation_as(const PointGroupType& type, const std::vector<Matrix>& elements) {
  const std::vector<Matrix> standard = standard_generators(type);
  const std::optional<std::size_t> first = first_generator_among(elements, standard[0]);
  if (!first) return std::nullopt;
  LatticeOrientation found{type, {*first}, RotationAxis(elements[*first]).axis};
  const Matrix inversion = -Matrix::identity(3);
  if (standard.size() > 1 && standard[1] != inversion && !add_second_generator(elements, standard, found)) {
    return std::nullopt;
  }
  if (found.generators.size() == standard.size()) return found;
  const auto centre = std::find(elements.begin(), elements.end(), inversion);
  if (centre == elements.end()) return std::nullopt;
  found.generators.push_back(centre - elements.begin());
  return found;
}

}  // namespace

Matrix proper_part(const Matrix& operation) { return operation * determinant_of_operation(operation); }

RotationAxis::RotationAxis(const Matrix& operation) {
  const Matrix rotation = proper_part(operation);
  if (rotation.is_identity()) return;
  constexpr std::array<std::size_t, 4> orders_by_trace{2, 3, 4, 6};
  order = orders_by_trace.at(rotation.trace().rational().numerator().to_int64().value() + 1);
  axis = column_direction(projection_onto_axis(rotation));
  // The sense is that of the axis, a vector off it, and the image of that vector.
  const std::size_t off = axis[1].is_zero() && axis[2].is_zero() ? 1 : 0;
  Matrix frame(3, 3);
  for (std::size_t i = 0; i < 3; ++i) frame(i, 0) = axis[i];
  frame(off, 1) = 1;
  frame.set_block(0, 2, rotation.block(0, off, 3, 1));
  clockwise = determinant_of_operation(frame).rational().sign() < 0;
}

SymmetryLabel direction_indices(const Direction& direction) {
  const bool wide = std::any_of(direction.begin(), direction.end(), [](const Integer& i) { return abs(i) > 9; });
  SymmetryLabel label;
  for (const Integer& index : direction) {
    const std::string gap = wide && !label.text.empty() ? "," : "";
    label.text += gap + index.str();
    label.latex += gap + (index.sign() < 0 ? "\\bar{" + abs(index).str() + "}" : index.str());
  }
  return label;
}

LatticeOrientation lattice_orientation(const std::vector<Matrix>& elements) {
  for (const PointGroupType& type : crystallographic_types()) {
    if (type.order() != elements.size()) continue;
    if (std::optional<LatticeOrientation> found = orientation_as(type, elements)) return *std::move(found);
  }
  throw DomainError("these matrices are not a crystallographic point group");
}

}  // namespace lozenge::groups
