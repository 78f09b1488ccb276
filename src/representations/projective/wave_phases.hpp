#pragma once

#include <vector>

#include "lozenge/representations/space_group.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge::representations {

/// The product k.t of a wave vector and a translation, which is an angle in turns.
inline Rational turns_along(const Coordinates& k, const Coordinates& t) {
  return k[0] * t[0] + k[1] * t[1] + k[2] * t[2];
}

/// exp(2 pi i turns). Throws `too_fine_a_wave_vector()` if its order is past the limit.
Coefficient phase_of_turns(const Rational& turns);
LimitError too_fine_a_wave_vector();

/// Those of `operations` that take k to `sign` times k, up to the reciprocal lattice of `group`, and each of
/// `directions` exactly to `sign` times itself.
std::vector<SymmetryOperation> operations_keeping(const SpaceGroup& group,
                                                  const std::vector<SymmetryOperation>& operations,
                                                  const Coordinates& k, const std::vector<Coordinates>& directions,
                                                  int sign);

}  // namespace lozenge::representations
