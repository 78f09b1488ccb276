#pragma once

#include <vector>

#include "lozenge/scalars/coefficient.hpp"

namespace lozenge::detail {

/// The polynomials in the parameters that a computation has assumed not to vanish.
class NonzeroConditions {
 public:
  /// Records that neither the numerator nor the denominator of `divisor` may vanish. Constants are ignored. This is
  /// cheap, since all factoring is left to `polynomials`.
  void add(const Coefficient& divisor);
  void add_all(const std::vector<Coefficient>& divisors);
  /// Records only that the denominator of `value` may not vanish.
  void add_denominator(const Coefficient& value);
  void merge(const NonzeroConditions& other);

  /// Polynomials that together have the same zeros as those recorded, simplest first. Over Q they are squarefree and
  /// pairwise coprime, and those in one parameter are irreducible unless their degree is above 500.
  std::vector<Coefficient> polynomials() const;

 private:
  std::vector<Coefficient> noted_;
};

}  // namespace lozenge::detail
