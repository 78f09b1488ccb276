#pragma once

#include <vector>

#include "lozenge/rewriting/word.hpp"
#include "lozenge/scalars/coefficient.hpp"

namespace lozenge {

/// A rational function of t with cyclotomic coefficients, in lowest terms, by its coefficients from t^0 up. The
/// denominator begins with 1.
struct TraceSeries {
  std::vector<Coefficient> numerator;
  std::vector<Coefficient> denominator;

  /// The coefficients of t^0 to t^`degree` in its power series.
  std::vector<Coefficient> expansion(rewriting::Degree degree) const;
  /// As a scalar, in the parameter named `t`.
  Coefficient function() const;

  friend bool operator==(const TraceSeries& a, const TraceSeries& b) = default;
};

Formula formula(const TraceSeries& series, Style style);

}  // namespace lozenge
