#include "representations/crystals/reciprocal_space.hpp"

#include <algorithm>

#include "lozenge/support/error.hpp"
#include "representations/projective/wave_phases.hpp"

namespace lozenge::representations {

Coordinates rotated(const Coordinates& k, const SymmetryOperation& operation) {
  Coordinates image;
  for (std::size_t i = 0; i < 3; ++i) {
    for (std::size_t j = 0; j < 3; ++j) image[j].add_product(k[i], operation.rotation[i][j]);
  }
  return image;
}

PeriodicFlat::PeriodicFlat(const SpaceGroup& group, WaveVector k) : k_(std::move(k)), basis_(group.primitive_basis()) {
  for (std::size_t i = 0; i < k_.directions.size(); ++i) {
    const auto along = [&](std::size_t j) { return turns_along(k_.directions[i], basis_[j]); };
    // Euclid's algorithm, on the products of the direction with two vectors of the basis.
    for (std::size_t j = i + 1; j < 3; ++j) {
      while (!along(j).is_zero()) {
        const Rational quotient = (along(i) / along(j)).floor();
        for (std::size_t c = 0; c < 3; ++c) basis_[i][c].add_product(-quotient, basis_[j][c]);
        std::swap(basis_[i], basis_[j]);
      }
    }
    if (i >= 3 || along(i).is_zero()) throw DomainError("the parameters of a wave vector must be independent");
    if (along(i).sign() < 0) basis_[i] = vector_minus({}, basis_[i]);
  }
}

bool PeriodicFlat::contains(const WaveVector& other) const {
  const Coordinates offset = vector_minus(other.origin, k_.origin);
  for (std::size_t j = k_.directions.size(); j < 3; ++j) {
    const auto leaves = [&](const Coordinates& direction) { return !turns_along(direction, basis_[j]).is_zero(); };
    if (!turns_along(offset, basis_[j]).is_integer() || std::ranges::any_of(other.directions, leaves)) return false;
  }
  return true;
}

std::vector<Rational> PeriodicFlat::parameters_at(const Coordinates& point) const {
  const auto in_basis = [&](const Coordinates& k) {
    return Coordinates{turns_along(k, basis_[0]), turns_along(k, basis_[1]), turns_along(k, basis_[2])};
  };
  const std::size_t rank = k_.directions.size();
  Coordinates rest = in_basis(vector_minus(point, k_.origin));
  const bool exact = std::all_of(rest.begin() + rank, rest.end(), [](const Rational& x) { return x.is_zero(); });
  std::vector<Rational> values(rank);
  for (std::size_t i = rank; i-- > 0;) {
    const Coordinates direction = in_basis(k_.directions[i]);
    values[i] = (exact ? rest[i] : rest[i] - rest[i].floor()) / direction[i];
    for (std::size_t j = 0; j < i; ++j) rest[j].add_product(-values[i], direction[j]);
  }
  return values;
}

}  // namespace lozenge::representations
