#pragma once

#include <vector>

#include "rewriting/one_sided/exponent_monomials.hpp"

namespace lozenge::rewriting::one_sided {

/// Counts the exponent vectors that none of `leads` divides, up to a degree.
Staircase exponent_staircase(const ExponentMonomials& monomials, std::vector<Exponents> leads, Degree degree,
                             bool with_series);

}  // namespace lozenge::rewriting::one_sided
