#pragma once

#include <optional>

#include "lozenge/algebras/algebra.hpp"
#include "scalars/rings/specialization.hpp"

namespace lozenge::detail {

/// The algebra modulo a prime, at a point. Nothing if a coefficient of a relation has a zero or a pole there.
std::optional<Algebra> specialized(const Algebra& algebra, const Specialization& image);

}  // namespace lozenge::detail
