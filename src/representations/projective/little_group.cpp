#include <algorithm>
#include <map>

#include "lozenge/representations/space_group.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "representations/modules/representation_access.hpp"
#include "representations/projective/factor_values.hpp"
#include "representations/projective/lattice.hpp"
#include "representations/projective/wave_phases.hpp"

namespace lozenge {
namespace {

/// Up to this order of the factor system, its central extension is small enough to be used as it is.
constexpr std::size_t largest_order_without_drift = 96;

using representations::phase_of_turns;
using representations::too_fine_a_wave_vector;
using representations::turns_along;

/// The little co-group as a table, from the permutation that multiplying by each element on the right is.
FiniteGroup cogroup_of(const std::vector<SymmetryOperation>& operations,
                       const std::vector<std::vector<Point>>& columns) {
  StabilizerChain chain(operations.size(), {}, {{0}, true, operations.size()});
  for (const std::vector<Point>& column : columns) chain.add_generator(Permutation(column));
  GroupNaming naming;
  naming.element = [operations](const Permutation& g) { return formula(operations[g[0]], Style::text).str(); };
  naming.position = [](const Permutation& g) { return g[0]; };
  naming.tabulated = true;
  return FiniteGroup(PermutationGroup(std::move(chain)), std::move(naming));
}

/// Where a * b is the lattice translation t after c, mu(a, b) = exp(-2 pi i k.t), times the sign of any spin matrices.
/// There is none if its order would be past the limit for roots of unity.
std::optional<FactorSystem> factor_system_at(const std::vector<SymmetryOperation>& operations,
                                             const std::vector<Matrix>& spin_matrices, const Coordinates& k) {
  const auto along_k = [&](const Coordinates& t) { return turns_along(k, t); };
  std::map<decltype(SymmetryOperation::rotation), Point> numbers;
  std::vector<Rational> offsets;
  for (const SymmetryOperation& operation : operations) {
    numbers.emplace(operation.rotation, numbers.size());
    offsets.push_back(along_k(operation.translation));
  }
  std::vector<std::vector<Point>> columns(operations.size());
  std::vector<Rational> turns;
  std::vector<std::uint32_t> choices;
  for (const SymmetryOperation& a : operations) {
    for (std::size_t b = 0; b < operations.size(); ++b) {
      const SymmetryOperation product = a * operations[b];
      columns[b].push_back(numbers.at(product.rotation));
      choices.push_back(static_cast<std::uint32_t>(turns.size()));
      turns.push_back(offsets[columns[b].back()] - along_k(product.translation));
    }
  }
  const FiniteGroup cogroup = cogroup_of(operations, columns);
  if (!spin_matrices.empty()) {
    const FactorSystem signs = spin_factor_system(cogroup, spin_matrices);
    for (std::size_t i = 0; i < turns.size(); ++i) {
      if (signs.exponent(i / operations.size(), i % operations.size()) != 0) turns[i] += Rational(1, 2);
    }
  }
  Integer order = 1;
  for (const Rational& turn : turns) order = lcm(order, turn.denominator());
  if (order > limits::root_order) return std::nullopt;
  return representations::factor_system_of_turns(cogroup, turns, std::move(choices));
}

/// The mean q of the images of k. The rotations fix it, so it only multiplies the matrix of an operation with the
/// translation v by exp(-2 pi i q.v). And k - q is a mean of reciprocal lattice vectors, with small denominators.
Coordinates mean_image(const std::vector<SymmetryOperation>& operations, const Coordinates& k) {
  Coordinates mean;
  for (const SymmetryOperation& operation : operations) {
    for (std::size_t i = 0; i < 3; ++i) {
      for (std::size_t j = 0; j < 3; ++j)
        mean[j].add_product(k[i], Rational(operation.rotation[i][j], operations.size()));
    }
  }
  return mean;
}

}  // namespace

std::vector<SymmetryOperation> representations::operations_keeping(const SpaceGroup& group,
                                                                   const std::vector<SymmetryOperation>& operations,
                                                                   const Coordinates& k,
                                                                   const std::vector<Coordinates>& directions,
                                                                   int sign) {
  std::vector<SymmetryOperation> kept;
  for (const SymmetryOperation& operation : operations) {
    const auto change_of = [&](const Coordinates& vector) {
      Coordinates change = vector;
      for (std::size_t i = 0; i < 3; ++i) {
        for (std::size_t j = 0; j < 3; ++j) change[j].add_product(vector[i], -sign * operation.rotation[i][j]);
      }
      return change;
    };
    const auto is_kept = [&](const Coordinates& direction) { return change_of(direction) == Coordinates{}; };
    if (group.is_reciprocal_lattice_vector(change_of(k)) && std::ranges::all_of(directions, is_kept)) {
      kept.push_back(operation);
    }
  }
  return kept;
}

LimitError representations::too_fine_a_wave_vector() {
  return LimitError("at this wave vector, the phases are roots of unity past the limit of order " +
                    std::to_string(limits::root_order) + ", so only the degrees can be given");
}

Coefficient representations::phase_of_turns(const Rational& turns) {
  if (turns.denominator() > limits::root_order) throw too_fine_a_wave_vector();
  return zeta(*turns.denominator().to_int64(), *(turns.numerator() % turns.denominator()).to_int64());
}

Matrix rotation_matrix(const SymmetryOperation& operation) {
  return representations::matrix_of_rotation(operation.rotation);
}

CartesianFrame cartesian_frame(const SpaceGroup& group) {
  std::vector<Matrix> rotations;
  rotations.reserve(group.operations().size());
  for (const SymmetryOperation& operation : group.operations()) rotations.push_back(rotation_matrix(operation));
  return CartesianFrame(rotations);
}

std::vector<Matrix> spin_matrices(const SpaceGroup& group, const std::vector<SymmetryOperation>& operations) {
  const CartesianFrame frame = cartesian_frame(group);
  std::vector<Matrix> matrices;
  matrices.reserve(operations.size());
  for (const SymmetryOperation& operation : operations) {
    matrices.push_back(spin_matrix(frame.cartesian(rotation_matrix(operation))));
  }
  return matrices;
}

LittleGroup::LittleGroup(const SpaceGroup& group, const Coordinates& k, Spin spin, std::vector<Coordinates> directions)
    : LittleGroup(group, group.operations(), k, spin, std::move(directions)) {}

LittleGroup::LittleGroup(const SpaceGroup& group, const std::vector<SymmetryOperation>& subgroup, const Coordinates& k,
                         Spin spin, std::vector<Coordinates> directions)
    : k_(k),
      directions_(std::move(directions)),
      operations_(representations::operations_keeping(group, subgroup, k, directions_, 1)),
      spin_matrices_(spin == Spin::half ? lozenge::spin_matrices(group, operations_) : std::vector<Matrix>()),
      factors_at_k_(factor_system_at(operations_, spin_matrices_, k)),
      drift_(factors_at_k_ && factors_at_k_->order() <= largest_order_without_drift ? Coordinates{}
                                                                                    : mean_image(operations_, k)),
      factors_(drift_ == Coordinates{} ? factors_at_k_.value()
                                       : factor_system_at(operations_, spin_matrices_,
                                                          {k[0] - drift_[0], k[1] - drift_[1], k[2] - drift_[2]})
                                             .value()),
      self_conjugate_(directions_.empty() && group.is_reciprocal_lattice_vector({2 * k[0], 2 * k[1], 2 * k[2]})) {}

const FactorSystem& LittleGroup::factor_system() const {
  if (!factors_at_k_) throw too_fine_a_wave_vector();
  return *factors_at_k_;
}

std::vector<std::size_t> irrep_degrees(const LittleGroup& group, const IrrepOptions& options) {
  const bool doubled = options.real && !group.is_self_conjugate();
  std::vector<std::size_t> degrees;
  for (const Irrep& irrep : group.is_self_conjugate() ? irreps(group, options) : irreps(group.factors_)) {
    degrees.push_back(doubled ? 2 * irrep.degree : irrep.degree);
  }
  return degrees;
}

std::vector<Irrep> irreps(const LittleGroup& group, const IrrepOptions& options) {
  // Point groups are solvable, so the complex matrices are unitary as they come.
  if (group.is_self_conjugate()) return irreps(group.factor_system(), {options.real, options.real});
  std::vector<Irrep> result = irreps(group.factors_);
  for (std::size_t g = 0; g < group.operations().size(); ++g) {
    const Coefficient phase = phase_of_turns(-turns_along(group.drift_, group.operations()[g].translation));
    for (Irrep& irrep : result) irrep.matrices[g] *= phase;
  }
  for (Irrep& irrep : result) {
    irrep.indicator.reset();
    if (!options.real) continue;
    irrep.degree *= 2;
    for (Matrix& matrix : irrep.matrices) matrix = representations::realification(matrix);
  }
  return result;
}

}  // namespace lozenge
