#pragma once

#include <cstddef>
#include <vector>

namespace lozenge::detail {

/// The coefficient of t^n in the product of two polynomials, which are given by their coefficients from t^0 up.
template <class Number>
Number convolution(const std::vector<Number>& a, const std::vector<Number>& b, std::size_t n) {
  Number total;
  for (std::size_t i = n < b.size() ? 0 : n + 1 - b.size(); i < a.size() && i <= n; ++i) {
    if (!a[i].is_zero()) total.add_product(a[i], b[n - i]);
  }
  return total;
}

}  // namespace lozenge::detail
