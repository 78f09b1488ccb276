#pragma once

#include <optional>

#include "lozenge/scalars/coefficient.hpp"

namespace lozenge::representations {

/// A real cyclotomic number whose square is `value`, a totally positive one, if one is found. Only the roots of primes
/// that divide `allowed` are brought in, since the root of p needs roots of unity of order p or 4p.
std::optional<Coefficient> real_square_root(const Coefficient& value, const Integer& allowed);

}  // namespace lozenge::representations
