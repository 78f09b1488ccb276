#include "scalars/rings/laurent_ring.hpp"

#include <algorithm>
#include <functional>
#include <vector>

#include "scalars/coefficients/forms/rational_function.hpp"
// After flint.hpp.
#include <flint/fmpz_poly.h>

namespace lozenge::detail {
namespace {

using Laurent = LaurentRing::Element;

/// A value of higher degree than this for each of its terms would be mostly zeros here, and is left to `Coefficient`.
constexpr std::uint64_t dense_degree_per_term = 16;
/// Up to this length of the shorter factor, the schoolbook product is added in place. Beyond it, FLINT's faster methods
/// repay a temporary product.
constexpr std::size_t longest_schoolbook_factor = 12;
/// Up to this length of the shorter factor, a sliding window saves too little to repay looking for a geometric sum.
constexpr std::size_t longest_unexamined_factor = 3;

std::int64_t past_highest(const Laurent& a) { return a.lowest + static_cast<std::int64_t>(a.coefficients.size()); }

/// Makes room for `count` coefficients from that of q^lowest, and points to the first.
Integer* widen(Laurent& target, std::int64_t lowest, std::size_t count) {
  if (target.coefficients.empty()) target.lowest = lowest;
  const std::int64_t end = std::max(past_highest(target), lowest + static_cast<std::int64_t>(count));
  const auto size = static_cast<std::size_t>(end - std::min(lowest, target.lowest));
  // The next few products will widen the sum a little more, so some room is kept in reserve.
  if (size > target.coefficients.capacity()) target.coefficients.reserve(size == 1 ? 1 : size + size / 8 + 4);
  if (lowest < target.lowest) {
    target.coefficients.insert(target.coefficients.begin(), static_cast<std::size_t>(target.lowest - lowest),
                               Integer());
    target.lowest = lowest;
  }
  target.coefficients.resize(size);
  return target.coefficients.data() + (lowest - target.lowest);
}

void trim(Laurent& a) {
  while (!a.coefficients.empty() && a.coefficients.back().is_zero()) a.coefficients.pop_back();
  const auto first = std::find_if_not(a.coefficients.begin(), a.coefficients.end(), std::mem_fn(&Integer::is_zero));
  a.lowest = a.coefficients.empty() ? 0 : a.lowest + (first - a.coefficients.begin());
  if (first != a.coefficients.begin()) a.coefficients.erase(a.coefficients.begin(), first);
}

/// The number g if `a` is a monomial times 1 + q^g + q^2g + ..., as a quantum integer is, and otherwise 0.
std::size_t geometric_gap(const Laurent& a) {
  const auto& c = a.coefficients;
  std::size_t gap = 1;
  while (c[gap].is_zero()) ++gap;
  for (std::size_t i = 1; i < c.size(); ++i) {
    if (i % gap == 0 ? c[i] != c[0] : !c[i].is_zero()) return 0;
  }
  return gap;
}

}  // namespace

Laurent LaurentRing::negative(const Laurent& a) {
  Laurent result = a;
  for (Integer& coefficient : result.coefficients) coefficient = -coefficient;
  return result;
}

void LaurentRing::add_product(Laurent& target, const Laurent& a, const Laurent& b) {
  if (a.coefficients.size() > b.coefficients.size()) return add_product(target, b, a);
  if (is_zero(a)) return;
  const std::size_t few = a.coefficients.size();
  const std::size_t many = b.coefficients.size();
  const std::size_t count = few + many - 1;
  Integer* sum = widen(target, a.lowest + b.lowest, count);

  if (const std::size_t gap = few > longest_unexamined_factor ? geometric_gap(a) : 0; gap != 0) {
    // Each coefficient of the product is a sum of every gap-th coefficient of b within a sliding window.
    std::vector<Integer> windows(gap);
    const std::size_t width = few - 1 + gap;
    for (std::size_t i = 0; i < count; ++i) {
      Integer& window = windows[i % gap];
      if (i < many) window += b.coefficients[i];
      if (i >= width) window -= b.coefficients[i - width];
      sum[i].add_product(window, a.coefficients[0]);
    }
  } else if (few <= longest_schoolbook_factor) {
    for (std::size_t i = 0; i < few; ++i) {
      const Integer& factor = a.coefficients[i];
      if (factor.is_zero()) continue;
      for (std::size_t j = 0; j < many; ++j) sum[i + j].add_product(factor, b.coefficients[j]);
    }
  } else {
    std::vector<Integer> product(count);
    _fmpz_poly_mul(as_fmpz(product[0]), as_fmpz(b.coefficients[0]), static_cast<slong>(many),
                   as_fmpz(a.coefficients[0]), static_cast<slong>(few));
    for (std::size_t i = 0; i < count; ++i) sum[i] += product[i];
  }
  trim(target);
}

bool LaurentRing::holds(const Coefficient& value) const {
  if (value.is_rational()) return value.rational().is_integer();
  return is_dense_laurent(value, parameter_, dense_degree_per_term);
}

Laurent LaurentRing::from(const Coefficient& value) const {
  const auto exponent = [](const ParameterTerm& term) { return static_cast<std::int64_t>(term.exponents[0]); };
  const std::int64_t shift = exponent(parameter_terms(value.denominator(), {parameter_}).front());
  const std::vector<ParameterTerm> terms = parameter_terms(value.numerator(), {parameter_});
  Laurent result;
  for (auto term = terms.rbegin(); term != terms.rend(); ++term) {
    *widen(result, exponent(*term) - shift, 1) = term->coefficient.rational().numerator();
  }
  return result;
}

Coefficient LaurentRing::to_coefficient(const Laurent& a) const {
  const ParameterRing& ring = ParameterRing::of(0, {parameter_});
  const std::int64_t shift = std::max<std::int64_t>(-a.lowest, 0);
  const auto push = [](Multivariate& polynomial, const Integer& coefficient, std::int64_t exponent) {
    const auto power = static_cast<std::uint64_t>(exponent);
    if (!coefficient.is_zero()) polynomial.push(coefficient, {&power, 1});
  };
  Multivariate numerator(ring);
  for (std::size_t i = a.coefficients.size(); i-- > 0;) {
    push(numerator, a.coefficients[i], a.lowest + shift + static_cast<std::int64_t>(i));
  }
  Multivariate denominator(ring);
  push(denominator, 1, shift);
  return from_coprime(std::move(numerator), std::move(denominator));
}

}  // namespace lozenge::detail
