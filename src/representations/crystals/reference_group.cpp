#include "representations/crystals/reference_group.hpp"

#include <algorithm>
#include <functional>
#include <map>
#include <unordered_map>

#include "groups/catalogue/lattice_axes.hpp"
#include "representations/crystals/reciprocal_space.hpp"
#include "representations/projective/wave_phases.hpp"

namespace lozenge::representations {
namespace {

SpaceGroup reference_setting(int number) {
  const SpaceGroup first(number);
  const SpaceGroup next = SpaceGroup::from_hall_number(std::min(first.hall_number() + 1, SpaceGroup::setting_count));
  return next.symbol().ends_with(":2") ? next : first;
}

/// The change `first`, followed by the inverse of `undone`.
CellChange followed_by_inverse(const CellChange& first, const CellChange& undone) {
  const Matrix inverse = undone.matrix.inverse();
  return {inverse * first.matrix, image_under(inverse, vector_minus(first.shift, undone.shift))};
}

/// An arm of the star of k that lies on a named flat, and the parameters at which it does.
struct NamedArm {
  SymmetryOperation operation;
  std::vector<Rational> parameters;

  auto rank() const {
    Rational sum;
    for (const Rational& parameter : parameters) sum += parameter;
    return std::pair(sum, parameters);
  }
};

/// The arm with the least parameters that are not negative, which depend only on the star of k.
NamedArm least_arm(const SpaceGroup& reference, const WaveVector& named, const Coordinates& k) {
  // A reciprocal lattice vector that leaves the flat makes `parameters_at` reduce the parameters.
  const Coordinates far_away{6'000, 6'000'000, 6'000'000'000};
  const PeriodicFlat flat(reference, named);
  std::optional<NamedArm> best;
  for (const SymmetryOperation& operation : reference.operations()) {
    const Coordinates arm = rotated(k, operation);
    if (!flat.contains(arm)) continue;
    NamedArm found{operation, flat.parameters_at(vector_plus(arm, far_away))};
    if (named.is_point()) return found;
    if (!best || found.rank() < best->rank()) best = std::move(found);
  }
  return best.value();
}

/// Whether the spin matrix of a half turn R has its axis along `axis`, as 1, or against it, as -1. See `spin_matrix`.
int half_turn_sense(const Matrix& inverse_axes, const Coordinates& axis) {
  const Coordinates n = image_under(inverse_axes, axis);
  return (!n[2].is_zero() ? n[2] : !n[0].is_zero() ? n[0] : n[1]).sign() * inverse_axes.determinant().rational().sign();
}

/// The signs by which the spin matrices of the reference setting differ from the given ones, once these are carried.
/// Only a half turn can have one, since every other spin matrix has a positive trace. Its axis is an axial vector.
class SpinSigns {
 public:
  SpinSigns(const SpaceGroup& given, const SpaceGroup& reference, Matrix change)
      : given_(cartesian_frame(given).axes().inverse()),
        reference_(cartesian_frame(reference).axes().inverse()),
        change_(std::move(change)) {}

  int operator()(const Matrix& operation) const {
    const groups::RotationAxis turn(operation);
    if (turn.order != 2) return 1;
    const Coordinates axis{turn.axis[0], turn.axis[1], turn.axis[2]};
    return half_turn_sense(given_, axis) * half_turn_sense(reference_, image_under(change_, axis)) *
           change_.determinant().rational().sign();
  }

 private:
  Matrix given_, reference_, change_;
};

/// How far a point in general position near the origin of a line or plane is from it.
Coordinates small_step_along(const std::vector<Coordinates>& directions) {
  constexpr int fineness = 1'000'003;
  Coordinates step{};
  Rational size = 1;
  for (const Coordinates& direction : directions) {
    size /= fineness;
    for (std::size_t j = 0; j < 3; ++j) step[j].add_product(size, direction[j]);
  }
  return step;
}

}  // namespace

ReferenceLittleGroup::ReferenceLittleGroup(const SpaceGroup& group, const LittleGroup& little) {
  const SpaceGroup reference = reference_setting(group.number());
  CellChange change = followed_by_inverse(group.to_standard_setting(), reference.to_standard_setting());
  const auto carry = [&](const Coordinates& k) { return image_under(change.matrix.inverse().transpose(), k); };
  const Coordinates step = small_step_along(little.directions());
  const Coordinates given_k = vector_plus(little.wave_vector(), step);
  letter_ = wave_vector_letter(reference, carry(given_k));
  named_ = carry(little.wave_vector());
  Coordinates q = carry(step);
  if (letter_) {
    const std::vector<NamedWaveVector> all = named_wave_vectors(reference);
    named_ = std::find_if(all.begin(), all.end(), [&](const auto& entry) { return entry.letter == *letter_; })->k;
    const NamedArm arm = least_arm(reference, named_, carry(given_k));
    change = followed_by_inverse(change, {rotation_matrix(arm.operation), arm.operation.translation});
    q = vector_minus(named_.at(arm.parameters), named_.origin);
  }
  const Coordinates k = carry(given_k);

  const Matrix back = change.matrix.inverse();
  std::unordered_map<Matrix, std::size_t> sources;
  for (const SymmetryOperation& operation : little.operations()) {
    sources.emplace(change.matrix * rotation_matrix(operation) * back, sources.size());
  }
  std::function<int(const Matrix&)> sign = [](const Matrix&) { return 1; };
  if (little.spin() == Spin::half) sign = SpinSigns(group, reference, change.matrix);
  for (const SymmetryOperation& operation : reference.operations()) {
    const Matrix rotation = rotation_matrix(operation);
    const auto source = sources.find(rotation);
    if (source == sources.end()) continue;
    // In the given cell the tabulated operation has the translation v, which is a lattice vector from the listed one.
    const SymmetryOperation& listed = little.operations()[source->second];
    const Coordinates moved = vector_plus(image_under(rotation, change.shift), operation.translation);
    const Coordinates v = image_under(back, vector_minus(moved, change.shift));
    const Rational turns = turns_along(q, operation.translation) - turns_along(step, listed.translation) -
                           turns_along(given_k, vector_minus(v, listed.translation));
    if (rotation == -Matrix::identity(3)) {
      inversion_ = operations_.size();
      // Since 2k is in the reciprocal lattice, centres that differ by an edge of the cell give the same parities.
      centre_ = reduced_modulo({v[0] / 2, v[1] / 2, v[2] / 2}, usual_primitive_cell('P'));
    }
    operations_.push_back(operation);
    sources_.push_back(source->second);
    phases_.push_back(phase_of_turns(turns) * sign(rotation_matrix(listed)));
  }
  examine_factor_system(k, q);
}

// There are as many projective irreps as classes of elements a with mu(a, b) = mu(b, a) wherever ab = ba (Schur 1904).
void ReferenceLittleGroup::examine_factor_system(const Coordinates& k, const Coordinates& q) {
  const std::size_t order = operations_.size();
  std::map<LatticeRotation, std::size_t> positions;
  std::vector<Rational> removed;
  for (const SymmetryOperation& operation : operations_) {
    positions.emplace(operation.rotation, positions.size());
    removed.push_back(turns_along(q, operation.translation));
  }
  std::vector<std::size_t> products;
  std::vector<Rational> turns;
  for (std::size_t i = 0; i < order * order; ++i) {
    const SymmetryOperation product = operations_[i / order] * operations_[i % order];
    const std::size_t c = products.emplace_back(positions.at(product.rotation));
    turns.push_back(removed[i / order] + removed[i % order] - removed[c] -
                    turns_along(k, vector_minus(product.translation, operations_[c].translation)));
    trivial_factors_ = trivial_factors_ && turns.back().is_integer();
  }
  std::size_t commuting_pairs = 0;
  for (std::size_t a = 0; a < order; ++a) {
    std::size_t centralizer = 0;
    bool regular = true;
    for (std::size_t b = 0; b < order; ++b) {
      if (products[a * order + b] != products[b * order + a]) continue;
      ++centralizer;
      regular = regular && (turns[a * order + b] - turns[b * order + a]).is_integer();
    }
    if (regular) commuting_pairs += centralizer;
  }
  single_valued_count_ = commuting_pairs / order;
}

std::vector<Coefficient> ReferenceLittleGroup::carried(const std::vector<Coefficient>& character) const {
  std::vector<Coefficient> values = phases_;
  for (std::size_t g = 0; g < values.size(); ++g) values[g] *= character[sources_[g]];
  return values;
}

}  // namespace lozenge::representations
