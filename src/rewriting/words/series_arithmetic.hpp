#pragma once

#include <vector>

#include "lozenge/rewriting/normal_words.hpp"

namespace lozenge::rewriting {

/// Adds `scale * t^shift * polynomial` to a polynomial. Coefficients run from t^0 up.
void add_shifted(std::vector<Integer>& sum, const std::vector<Integer>& polynomial, Degree shift, const Integer& scale);

RationalSeries in_lowest_terms(const RationalSeries& series);

/// `a + t^shift * b`, in lowest terms.
RationalSeries plus_shifted(const RationalSeries& a, const RationalSeries& b, Degree shift);

/// The order of the pole at t = 1 of a series in lowest terms, if it tends to plus infinity from below; otherwise 0.
std::size_t positive_pole_order(const RationalSeries& series);

}  // namespace lozenge::rewriting
