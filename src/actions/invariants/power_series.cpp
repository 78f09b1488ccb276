#include "actions/invariants/power_series.hpp"

#include <algorithm>
#include <utility>

#include "lozenge/support/run.hpp"
#include "scalars/coefficients/convolution.hpp"
#include "scalars/coefficients/expansion.hpp"

namespace lozenge::actions {

using detail::convolution;

Coefficients trimmed(Coefficients coefficients) {
  while (!coefficients.empty() && coefficients.back().is_zero()) coefficients.pop_back();
  return coefficients;
}

TraceSeries simplest_series(const Coefficients& terms) {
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
HilbertSeries as_hilbert_series(const Coefficient& function) {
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

}  // namespace lozenge::actions
