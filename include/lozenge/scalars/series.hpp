#pragma once

#include <cstdint>
#include <vector>

#include "lozenge/scalars/coefficient.hpp"

namespace lozenge {

namespace detail {
// These are compiled for `Integer` and `Coefficient`.
/// Appends coefficients of the power series of `numerator / denominator` to `known`, until it reaches t^`degree`.
template <class Number>
void extend_expansion(const std::vector<Number>& numerator, const std::vector<Number>& denominator, std::int64_t degree,
                      std::vector<Number>& known);
template <class Number>
Coefficient polynomial_in_t(const std::vector<Number>& coefficients);
template <class Number>
Formula series_formula(const std::vector<Number>& numerator, const std::vector<Number>& denominator, Style style);
}  // namespace detail

/// A power series in t that is a rational function, in lowest terms. Numerator and denominator are given by their
/// coefficients from t^0 up, and the denominator begins with 1. `Number` is `Integer` or `Coefficient`.
///
/// It is used under the names `HilbertSeries`, `TraceSeries` and `rewriting::RationalSeries`. `Subject` serves only to
/// keep those distinct types.
template <class Number, class Subject = void>
struct BasicSeries {
  std::vector<Number> numerator;
  std::vector<Number> denominator;

  /// The coefficients of t^0 to t^`degree` in the power series.
  std::vector<Number> expansion(std::int64_t degree) const {
    std::vector<Number> coefficients;
    detail::extend_expansion(numerator, denominator, degree, coefficients);
    return coefficients;
  }
  /// The rational function as a scalar, in the parameter named `t`.
  Coefficient function() const { return detail::polynomial_in_t(numerator) / detail::polynomial_in_t(denominator); }
};

// This is a template, and no friend, so that a program's own `==` for a series takes precedence.
template <class Number, class Subject>
bool operator==(const BasicSeries<Number, Subject>& a, const BasicSeries<Number, Subject>& b) {
  return a.numerator == b.numerator && a.denominator == b.denominator;
}

/// Writes powers of t in increasing order. A series over `Integer` shows the factors 1 - t^k of its denominator.
template <class Number, class Subject>
Formula formula(const BasicSeries<Number, Subject>& series, Style style) {
  return detail::series_formula(series.numerator, series.denominator, style);
}

}  // namespace lozenge
