#pragma once

#include <cstddef>
#include <vector>

#include "lozenge/scalars/rational.hpp"

// Polynomials in one variable over Z, by their coefficients from the constant term up.
namespace lozenge::detail {

struct IntegerFactor {
  std::vector<Integer> coefficients;
  std::size_t multiplicity;
};

/// The irreducible factors of positive degree.
std::vector<IntegerFactor> factors_over_integers(const std::vector<Integer>& polynomial);

/// The inverse in Q[a]/(modulus) of a polynomial that is prime to the modulus.
std::vector<Rational> inverse_modulo(const std::vector<Integer>& polynomial, const std::vector<Integer>& modulus);

}  // namespace lozenge::detail
