#pragma once

#include <cstdint>

#include "lozenge/algebras/algebra.hpp"
#include "lozenge/scalars/validity.hpp"

namespace lozenge {

/// A family of algebras at random values of its parameters. Work there is far quicker, and nearly always gives the
/// answer for the family; but that is not proved.
struct GenericPoint {
  Algebra family;
  Algebra algebra;
  Substitution values{};

  /// What a result on `algebra` assumes if it is taken for one on `family`. Merge it with the result's own.
  Validity validity() const;
};

/// Each parameter gets one of 2^48 integers. The same seed always gives the same point.
GenericPoint generic_point(const Algebra& family, std::uint64_t seed = 0);

/// In characteristic 0, the family is also reduced modulo a random prime above 2^61. That serves for dimensions, is
/// quicker still, and has far more points.
GenericPoint generic_point_modulo_prime(const Algebra& family, std::uint64_t seed = 0);

}  // namespace lozenge
