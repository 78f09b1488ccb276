#pragma once

#include "lozenge/scalars/coefficient.hpp"

namespace lozenge::detail {

/// The quotient of a nonzero polynomial by one of its divisors, by long division. The operator `/` gives the same, but
/// goes through the divisor's norm, which is far larger.
Coefficient exact_quotient(const Coefficient& dividend, const Coefficient& divisor);

/// A greatest common divisor, over the cyclotomic numbers or an extension, of two polynomials in the parameters.
/// Neither may be zero.
Coefficient cyclotomic_gcd(const Coefficient& a, const Coefficient& b);

}  // namespace lozenge::detail
