#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "lozenge/scalars/coefficient.hpp"

// Coefficients taken apart and put together, for algorithms that lift or interpolate them.
namespace lozenge::detail {

struct RootTerm {
  std::uint32_t exponent;
  Coefficient coefficient;  ///< has conductor 1
};

/// `value` as the sum of `coefficient * zeta(value.conductor(), exponent)`, by ascending exponent, on an integral
/// basis.
std::vector<RootTerm> root_terms(const Coefficient& value);
/// The sum of `coefficient * zeta(order, exponent)`, for any exponents.
Coefficient from_root_terms(std::uint32_t order, std::vector<RootTerm> terms);

struct ParameterTerm {
  std::vector<std::uint64_t> exponents;
  Coefficient coefficient;  ///< has no parameters
};

/// The terms of a polynomial in `parameters`, in descending lexicographic order. The list must have every parameter
/// that occurs. Throws `DomainError` if a parameter stands in the denominator.
std::vector<ParameterTerm> parameter_terms(const Coefficient& polynomial, const std::vector<std::string>& parameters);
Coefficient from_parameter_terms(const std::vector<ParameterTerm>& terms, const std::vector<std::string>& parameters);

/// The greatest common divisor of two polynomials over Z or GF(p), with a leading coefficient that is positive or 1.
Coefficient polynomial_gcd(const Coefficient& a, const Coefficient& b);

/// A measure of size, for choosing cheap pivots: 0 for zero, and about the number of machine words otherwise.
std::size_t complexity(const Coefficient& value);

/// A total order with no mathematical meaning beyond Q, for sorting reproducibly.
bool precedes(const Coefficient& a, const Coefficient& b);

}  // namespace lozenge::detail
