#pragma once

#include <vector>

#include "lozenge/scalars/coefficient.hpp"

namespace lozenge::detail {

/// The polynomials in the parameters that a computation has assumed not to vanish.
class NonzeroConditions {
 public:
  /// Notes a division by `divisor`: its numerator and denominator. Constants are ignored. It is cheap.
  void add(const Coefficient& divisor);
  void add_all(const std::vector<Coefficient>& divisors);
  /// Notes only that `value` is defined.
  void add_denominator(const Coefficient& value);
  void merge(const NonzeroConditions& other);

  /// Polynomials with the same zeros, simplest first. Over Q they are squarefree and pairwise coprime, and irreducible
  /// if they have one parameter.
  std::vector<Coefficient> polynomials() const;

 private:
  std::vector<Coefficient> noted_;
};

}  // namespace lozenge::detail
