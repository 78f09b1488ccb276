#include "actions/invariants/power_series.hpp"

#include <algorithm>
#include <utility>

#include "lozenge/support/run.hpp"
#include "scalars/coefficients/expansion.hpp"

namespace lozenge {
namespace {

using actions::Coefficients;

/// The coefficient of t^n in a product.
Coefficient convolution(const Coefficients& a, const Coefficients& b, std::size_t n) {
  Coefficient total;
  for (std::size_t i = n < b.size() ? 0 : n + 1 - b.size(); i < a.size() && i <= n; ++i) {
    if (!a[i].is_zero()) total.add_product(a[i], b[n - i]);
  }
  return total;
}

Coefficient polynomial_in_t(const Coefficients& coefficients) {
  std::vector<detail::ParameterTerm> terms;
  for (std::size_t k = coefficients.size(); k-- > 0;) {
    if (!coefficients[k].is_zero()) terms.push_back({{k}, coefficients[k]});
  }
  return detail::from_parameter_terms(terms, {"t"});
}

Formula series_formula(const Coefficients& coefficients, Style style) {
  const Formula t = notation::name("t", style);
  std::vector<Formula> terms;
  for (std::size_t k = 0; k < coefficients.size(); ++k) {
    if (coefficients[k].is_zero()) continue;
    std::vector<Formula> factors{formula_as_factor(coefficients[k], style)};
    if (k == 1) factors.push_back(t);
    if (k > 1) factors.push_back(notation::power(t, notation::number(static_cast<std::int64_t>(k)), style));
    terms.push_back(notation::product(factors, style));
  }
  return notation::sum(terms);
}

}  // namespace

Coefficients actions::trimmed(Coefficients coefficients) {
  while (!coefficients.empty() && coefficients.back().is_zero()) coefficients.pop_back();
  return coefficients;
}

void actions::extend_expansion(const TraceSeries& series, std::size_t count, Coefficients& known) {
  for (std::size_t n = known.size(); n < count; ++n) {
    checkpoint();
    const Coefficient earlier = convolution(series.denominator, known, n);
    known.push_back((n < series.numerator.size() ? series.numerator[n] : Coefficient()) - earlier);
  }
}

TraceSeries actions::simplest_series(const Coefficients& terms) {
  Coefficients recurrence{1};
  std::size_t length = 0;
  Coefficients correction;  // the recurrence before its length last grew, shifted, and scaled to have the error 1
  correction.emplace_back(1);
  for (std::size_t n = 0; n < terms.size(); ++n) {
    checkpoint();
    correction.insert(correction.begin(), Coefficient());
    const Coefficient error = convolution(recurrence, terms, n);
    if (error.is_zero()) continue;
    Coefficients before = recurrence;
    recurrence.resize(std::max(recurrence.size(), correction.size()));
    for (std::size_t i = 0; i < correction.size(); ++i) recurrence[i] -= error * correction[i];
    if (2 * length > n) continue;
    length = n + 1 - length;
    correction = std::move(before);
    const Coefficient scale = error.inverse();
    for (Coefficient& coefficient : correction) coefficient *= scale;
  }
  Coefficients numerator;
  for (std::size_t n = 0; n < length; ++n) numerator.push_back(convolution(recurrence, terms, n));
  return {trimmed(std::move(numerator)), trimmed(std::move(recurrence))};
}

// By Fatou's lemma the coefficients are integers once the denominator begins with 1.
HilbertSeries actions::as_hilbert_series(const Coefficient& function) {
  const Coefficient scale = function.denominator().substitute({{"t", 0}});
  const auto coefficients = [&](const Coefficient& polynomial) {
    std::vector<Integer> found;
    for (const detail::ParameterTerm& term : detail::parameter_terms(polynomial / scale, {"t"})) {
      found.resize(std::max<std::size_t>(found.size(), term.exponents.front() + 1));
      found[term.exponents.front()] = term.coefficient.rational().numerator();
    }
    return found;
  };
  return {coefficients(function.numerator()), coefficients(function.denominator())};
}

std::vector<Coefficient> TraceSeries::expansion(Degree degree) const {
  Coefficients known;
  actions::extend_expansion(*this, static_cast<std::size_t>(std::max<Degree>(degree + 1, 0)), known);
  return known;
}

Coefficient TraceSeries::function() const { return polynomial_in_t(numerator) / polynomial_in_t(denominator); }

Formula formula(const TraceSeries& series, Style style) {
  const Formula numerator = series_formula(series.numerator, style);
  if (series.denominator.size() == 1) return numerator;
  return notation::fraction(numerator, series_formula(series.denominator, style), style);
}

}  // namespace lozenge
