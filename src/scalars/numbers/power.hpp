#pragma once

#include "lozenge/scalars/integer.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge::detail {

/// `one` times `base` to the power |exponent|.
template <class T, class Multiply>
T power_by_squaring(T one, T base, const Integer& exponent, const Multiply& multiply) {
  for (Integer left = abs(exponent); !left.is_zero(); left = left / 2) {
    checkpoint();
    if (left.residue(2) == 1) one = multiply(one, base);
    if (!left.is_one()) base = multiply(base, base);
  }
  return one;
}

}  // namespace lozenge::detail
