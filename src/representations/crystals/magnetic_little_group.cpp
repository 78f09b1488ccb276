#include <algorithm>

#include "lozenge/representations/corepresentations.hpp"
#include "lozenge/support/run.hpp"
#include "representations/crystals/herring.hpp"
#include "representations/projective/wave_phases.hpp"

namespace lozenge {
namespace {

using representations::phase_of_turns;
using representations::turns_along;

std::vector<MagneticOperation> magnetic_operations_of(const SpaceGroup& group, const LittleGroup& unitary,
                                                      const std::vector<SymmetryOperation>& antiunitary) {
  std::vector<MagneticOperation> operations;
  for (const SymmetryOperation& operation : unitary.operations()) operations.push_back({operation, false});
  for (const SymmetryOperation& operation :
       representations::operations_keeping(group, antiunitary, unitary.wave_vector(), unitary.directions(), -1)) {
    operations.push_back({operation, true});
  }
  return operations;
}

/// Each rotation once, with no translation.
std::vector<SymmetryOperation> distinct_rotations(const std::vector<MagneticOperation>& operations) {
  std::vector<SymmetryOperation> rotations;
  for (const MagneticOperation& operation : operations) {
    const SymmetryOperation rotation{operation.spatial.rotation};
    if (std::ranges::find(rotations, rotation) == rotations.end()) rotations.push_back(rotation);
  }
  return rotations;
}

}  // namespace

MagneticLittleGroup::MagneticLittleGroup(const MagneticSpaceGroup& group, const Coordinates& k, Spin spin,
                                         const std::vector<Coordinates>& directions)
    : MagneticLittleGroup(group.space_group(),
                          LittleGroup(group.space_group(), group.unitary_operations(), k, spin, directions),
                          group.antiunitary_operations()) {}

MagneticLittleGroup::MagneticLittleGroup(const SpaceGroup& group, const Coordinates& k, Spin spin,
                                         const std::vector<Coordinates>& directions)
    : MagneticLittleGroup(group, LittleGroup(group, k, spin, directions), group.operations()) {}

MagneticLittleGroup::MagneticLittleGroup(const SpaceGroup& group, LittleGroup unitary,
                                         const std::vector<SymmetryOperation>& antiunitary)
    : unitary_(std::move(unitary)),
      operations_(magnetic_operations_of(group, unitary_, antiunitary)),
      point_group_(group, distinct_rotations(operations_), {}, unitary_.spin(), {}),
      places_(point_group_.operations().size()) {
  const Coordinates& k = unitary_.wave_vector();
  const std::vector<SymmetryOperation>& rotations = point_group_.operations();
  for (std::size_t a = 0; a < operations_.size(); ++a) {
    const auto& [operation, time_reversal] = operations_[a];
    rotations_.push_back(std::ranges::find(rotations, operation.rotation, &SymmetryOperation::rotation) -
                         rotations.begin());
    places_[rotations_.back()][time_reversal] = a;
    offsets_.push_back(turns_along(k, operation.translation));
    Coordinates& image = images_.emplace_back();
    for (std::size_t i = 0; i < 9; ++i) image[i % 3].add_product(k[i / 3], operation.rotation[i / 3][i % 3]);
  }
}

std::pair<std::size_t, Rational> MagneticLittleGroup::product(std::size_t a, std::size_t b) const {
  const bool first = operations_[a].time_reversal;
  const bool second = operations_[b].time_reversal;
  const std::size_t rotation = point_group_.cogroup().elements().product(rotations_[a], rotations_[b]);
  const std::size_t c = places_[rotation][first != second];
  Rational turns = offsets_[c] - offsets_[a] - turns_along(images_[a], operations_[b].spatial.translation);
  // Time reversal commutes with the spin matrices, and with spin its square is -1.
  const bool full_turn = point_group_.factor_system().exponent(rotations_[a], rotations_[b]) != 0;
  if (full_turn != (first && second && unitary_.spin() == Spin::half)) turns += Rational(1, 2);
  return {c, std::move(turns)};
}

std::vector<Matrix> MagneticLittleGroup::spin_matrices() const {
  std::vector<Matrix> matrices;
  for (std::size_t a = 0; unitary_.spin() == Spin::half && a < operations_.size(); ++a) {
    const Matrix& rotation = point_group_.spin_matrices()[rotations_[a]];
    matrices.push_back(operations_[a].time_reversal ? rotation * spin_reversal_matrix() : rotation);
  }
  return matrices;
}

Matrix MagneticLittleGroup::factor_system() const {
  Matrix values(operations_.size(), operations_.size());
  for (std::size_t a = 0; a < operations_.size(); ++a) {
    checkpoint();
    for (std::size_t b = 0; b < operations_.size(); ++b) values(a, b) = phase_of_turns(product(a, b).second);
  }
  return values;
}

// As for the unitary subgroup, the phases exp(-2 pi i drift.v) are divided out first. What is left has small orders.
std::vector<Corepresentation> MagneticLittleGroup::find_corepresentations(bool with_matrices) const {
  std::vector<Rational> drifts;
  drifts.reserve(operations_.size());
  for (const MagneticOperation& operation : operations_) {
    drifts.push_back(turns_along(unitary_.drift_, operation.spatial.translation));
  }
  const auto product_without_drift = [&](std::size_t a, std::size_t b) {
    std::pair<std::size_t, Rational> result = product(a, b);
    result.second += drifts[a] + (operations_[a].time_reversal ? -drifts[b] : drifts[b]) - drifts[result.first];
    return result;
  };
  std::vector<Irrep> small = irreps(unitary_.factors_);
  std::vector<Corepresentation> result;
  if (operations_.back().time_reversal) {
    result = representations::corepresentations_from(small, product_without_drift, with_matrices);
  } else {
    for (Irrep& irrep : small) {
      result.push_back({irrep.degree, std::nullopt, {result.size()}});
      if (with_matrices) result.back().matrices = std::move(irrep.matrices);
    }
  }
  for (std::size_t a = 0; with_matrices && a < operations_.size(); ++a) {
    if (drifts[a].is_integer()) continue;
    const Coefficient phase = phase_of_turns(-drifts[a]);
    for (Corepresentation& corepresentation : result) corepresentation.matrices[a] *= phase;
  }
  return result;
}

std::vector<Corepresentation> corepresentations(const MagneticLittleGroup& group, bool with_matrices) {
  return group.find_corepresentations(with_matrices);
}

}  // namespace lozenge
