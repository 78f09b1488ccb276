#pragma once

#include <optional>

#include "lozenge/algebras/algebra.hpp"

namespace lozenge::homology {

/// The algebra at a random point, and in characteristic 0 modulo a random prime; nothing if a coefficient has a zero or
/// a pole there. In a small characteristic most points are special, so there the algebra is its own specialisation.
///
/// Ranks can only drop under specialisation. So if a complex specialises to one that is exact up to some degree, then
/// by induction the algebra has the dimensions of its specialisation that far, and the complex is exact too. An unlucky
/// point can make such a check fail, but never pass.
std::optional<Algebra> specialization(const Algebra& algebra, unsigned attempt);

}  // namespace lozenge::homology
