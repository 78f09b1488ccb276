#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "lozenge/representations/little_characters.hpp"
#include "lozenge/representations/wave_vector.hpp"

namespace lozenge {

/// The labels and degrees of the small representations at a wave vector, or of its co-representations, in the order of
/// the labels.
struct Levels {
  std::vector<SymmetryLabel> labels;
  std::vector<std::size_t> degrees;
};

/// How the levels at a point split along a line or plane (Bouckaert, Smoluchowski and Wigner 1936).
struct CompatibilityRelations {
  std::optional<std::string> letter;
  WaveVector along;
  /// The values of the parameters at which `along` meets the star of the point, up to the reciprocal lattice.
  std::vector<Rational> parameters;
  Levels at_point;
  Levels on_line;
  /// Entry (i, j) says how often level j of the line occurs in level i of the point.
  std::vector<std::vector<Integer>> multiplicities;
};

/// The named lines that meet the star of a point. If there are none, it is the planes, or else the general position.
std::vector<WaveVector> lines_through(const SpaceGroup& group, const Coordinates& point);

/// The relations between a point and each of `lines`, which may be planes. With `time_reversal` they are between
/// co-representations. Throws `DomainError` if a line misses the star of the point.
std::vector<CompatibilityRelations> compatibility(const SpaceGroup& group, const Coordinates& point,
                                                  const std::vector<WaveVector>& lines, Spin spin = Spin::none,
                                                  bool time_reversal = false);

Report report(const CompatibilityRelations& relations);

}  // namespace lozenge
