#pragma once

#include <optional>

#include "lozenge/algebras/algebra.hpp"

namespace lozenge {

/// Whether the algebra is finite-dimensional, no relation has a constant or vertex term, and the ideal of the arrows,
/// or of the generators, is nilpotent. That ideal is then the radical.
bool has_nilpotent_arrows(const Algebra& algebra);

/// For a finite-dimensional algebra, a Morita equivalent one on a quiver for which `has_nilpotent_arrows` holds: the
/// algebra itself if that already does. Nothing if its semisimple quotient could not be split into matrix algebras.
std::optional<Algebra> basic_algebra(const Algebra& algebra);

}  // namespace lozenge
