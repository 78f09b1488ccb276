#pragma once

#include <memory>
#include <vector>

#include "lozenge/scalars/coefficient.hpp"

namespace lozenge::linalg {

/// A rational number that need not be in lowest terms, so that the entries of a vector can share one denominator.
struct SharedFraction {
  using Denominator = std::shared_ptr<const Integer>;

  Integer numerator;
  Denominator denominator{};  ///< It is above 1, or null for 1.

  friend bool operator==(const SharedFraction& a, const SharedFraction& b) {
    if (a.denominator == b.denominator) return a.numerator == b.numerator;
    return (b.denominator ? a.numerator * *b.denominator : a.numerator) ==
           (a.denominator ? b.numerator * *a.denominator : b.numerator);
  }
};

/// The field Q, for long sums of vectors with large entries. `VectorSum` does its arithmetic, with a few greatest
/// common divisors for each vector, where `Coefficient` takes several for each product of two entries.
struct SharedFractions {
  using Element = SharedFraction;

  static Element one() { return {1}; }
  static bool is_zero(const Element& a) { return a.numerator.is_zero(); }
  static Element negative(const Element& a) { return {-a.numerator, a.denominator}; }
};

/// Puts rational numbers over their least common denominator.
std::vector<SharedFraction> from_coefficients(const SharedFractions& fractions, const std::vector<Coefficient>& values);

}  // namespace lozenge::linalg
