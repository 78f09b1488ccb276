#pragma once

#include <optional>

#include "lozenge/scalars/coefficient.hpp"

namespace lozenge::representations {

/// A real cyclotomic number whose square is `value`, a totally positive one, if one is found. Only the roots of primes
/// that divide `allowed` are brought in, since the root of p needs roots of unity of order p or 4p.
std::optional<Coefficient> real_square_root(const Coefficient& value, const Integer& allowed);

/// The same up to sign, by a general method, which is quick to see that there is no root. Where there is one, it
/// factors a polynomial of the degree of the field.
std::optional<Coefficient> cyclotomic_length(const Coefficient& value, const Integer& allowed);

}  // namespace lozenge::representations
