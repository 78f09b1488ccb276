#include "lozenge/scalars/series.hpp"

#include <concepts>
#include <utility>

#include "lozenge/support/run.hpp"
#include "scalars/coefficients/convolution.hpp"
#include "scalars/coefficients/expansion.hpp"

namespace lozenge::detail {
namespace {

/// Writes a polynomial in t from the constant term up.
template <class Number>
Formula ascending_formula(const std::vector<Number>& coefficients, Style style) {
  const Formula t = notation::name("t", style);
  std::vector<Formula> terms;
  for (std::size_t k = 0; k < coefficients.size(); ++k) {
    if (coefficients[k].is_zero()) continue;
    std::vector<Formula> factors{formula_as_factor(Coefficient(coefficients[k]), style)};
    if (k == 1) factors.push_back(t);
    if (k > 1) factors.push_back(notation::power(t, notation::number(static_cast<std::int64_t>(k)), style));
    terms.push_back(notation::product(factors, style));
  }
  return notation::sum(terms);
}

/// Divides a polynomial by 1 - t^k if that leaves no remainder, and says whether it did.
bool divide_by_binomial(std::vector<Integer>& coefficients, std::size_t k) {
  if (k >= coefficients.size()) return false;
  for (std::size_t start = 0; start < k; ++start) {
    Integer total;
    for (std::size_t i = start; i < coefficients.size(); i += k) total += coefficients[i];
    if (!total.is_zero()) return false;
  }
  coefficients.resize(coefficients.size() - k);
  for (std::size_t i = k; i < coefficients.size(); ++i) coefficients[i] += coefficients[i - k];
  return true;
}

/// Writes a polynomial as a product of factors 1 - t^k, taken out from the largest k down, and whatever is left.
Formula factored_formula(std::vector<Integer> rest, Style style) {
  std::vector<Formula> factors;
  for (std::size_t k = rest.size(); k-- > 1;) {
    std::int64_t exponent = 0;
    while (divide_by_binomial(rest, k)) ++exponent;
    if (exponent == 0) continue;
    std::vector<Integer> binomial(k + 1);
    binomial.front() = 1;
    binomial.back() = -1;
    const Formula base = ascending_formula(binomial, style);
    factors.insert(factors.begin(), exponent == 1 ? base : notation::power(base, notation::number(exponent), style));
  }
  if (rest.size() > 1) factors.push_back(ascending_formula(rest, style));
  return notation::product(factors, style);
}

}  // namespace

template <class Number>
void extend_expansion(const std::vector<Number>& numerator, const std::vector<Number>& denominator, std::int64_t degree,
                      std::vector<Number>& known) {
  for (std::size_t n = known.size(); std::cmp_less_equal(n, degree); ++n) {
    checkpoint();
    const Number earlier = convolution(denominator, known, n);
    known.push_back((n < numerator.size() ? numerator[n] : Number()) - earlier);
  }
}

template <class Number>
Coefficient polynomial_in_t(const std::vector<Number>& coefficients) {
  std::vector<ParameterTerm> terms;
  for (std::size_t k = coefficients.size(); k-- > 0;) {
    if (!coefficients[k].is_zero()) terms.push_back({{k}, coefficients[k]});
  }
  return from_parameter_terms(terms, {"t"});
}

template <class Number>
Formula series_formula(const std::vector<Number>& numerator, const std::vector<Number>& denominator, Style style) {
  Formula top = ascending_formula(numerator, style);
  if (denominator.size() == 1) return top;
  if constexpr (std::same_as<Number, Integer>) {
    return notation::fraction(top, factored_formula(denominator, style), style);
  } else {
    return notation::fraction(top, ascending_formula(denominator, style), style);
  }
}

template void extend_expansion(const std::vector<Integer>&, const std::vector<Integer>&, std::int64_t,
                               std::vector<Integer>&);
template void extend_expansion(const std::vector<Coefficient>&, const std::vector<Coefficient>&, std::int64_t,
                               std::vector<Coefficient>&);
template Coefficient polynomial_in_t(const std::vector<Integer>&);
template Coefficient polynomial_in_t(const std::vector<Coefficient>&);
template Formula series_formula(const std::vector<Integer>&, const std::vector<Integer>&, Style);
template Formula series_formula(const std::vector<Coefficient>&, const std::vector<Coefficient>&, Style);

}  // namespace lozenge::detail
