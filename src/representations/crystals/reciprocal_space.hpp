#pragma once

#include <vector>

#include "lozenge/representations/wave_vector.hpp"
#include "representations/projective/lattice.hpp"
#include "text/characters/source.hpp"

namespace lozenge::representations {

/// The row k times the rotation of an operation.
Coordinates rotated(const Coordinates& k, const SymmetryOperation& operation);

/// The image of a point, line or plane under a linear map of coordinates.
template <class Map>
WaveVector mapped(WaveVector k, const Map& map) {
  k.origin = map(k.origin);
  for (Coordinates& direction : k.directions) direction = map(direction);
  return k;
}

/// Reads three coordinates that are linear in parameters, in whatever basis.
WaveVector read_coordinates(const detail::Span& text);

/// A point, line or plane together with its translates by the reciprocal lattice.
class PeriodicFlat {
 public:
  /// Throws `DomainError` if the directions of k are linearly dependent.
  PeriodicFlat(const SpaceGroup& group, WaveVector k);

  bool contains(const WaveVector& other) const;
  /// Values of the parameters that give a point which the flat contains: the point itself if there are such, and
  /// otherwise the least that are not negative and give it up to the reciprocal lattice.
  std::vector<Rational> parameters_at(const Coordinates& point) const;

 private:
  WaveVector k_;
  // A primitive basis in echelon form: direction i is orthogonal to the vectors after vector i, and has a positive
  // product with that one. So the vectors past the last direction generate all translations orthogonal to the flat.
  LatticeBasis basis_;
};

}  // namespace lozenge::representations
