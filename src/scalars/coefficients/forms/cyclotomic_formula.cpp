#include <algorithm>
#include <optional>

#include "scalars/coefficients/forms/forms.hpp"
#include "scalars/numbers/primes.hpp"

// How a `Cyclotomic` is printed.
namespace lozenge::detail {
namespace {

/// A coefficient for each power of the root of unity. The relations "the p-th roots of unity sum to zero" are used
/// greedily to make as many as possible zero, so that a root outside the basis is printed as one term.
std::vector<Integer> sparsest_roots(const Coefficient& algebraic_integer) {
  const std::uint32_t order = algebraic_integer.conductor();
  std::vector<Integer> dense(order);
  for (const auto& term : root_terms(algebraic_integer)) dense[term.exponent] = term.coefficient.rational().numerator();
  for (const std::uint32_t prime : prime_divisors(order)) {
    const std::uint32_t stride = order / prime;
    for (std::uint32_t first = 0; first < stride; ++first) {
      std::vector<Integer> values;
      for (std::uint32_t k = first; k < order; k += stride) {
        if (!dense[k].is_zero()) values.push_back(dense[k]);
      }
      std::sort(values.begin(), values.end());
      auto most = static_cast<std::ptrdiff_t>(prime - values.size());
      Integer commonest;
      for (auto run = values.begin(); run != values.end();) {
        const auto end = std::upper_bound(run, values.end(), *run);
        if (end - run > most) std::tie(most, commonest) = std::pair(end - run, *run);
        run = end;
      }
      if (commonest.is_zero()) continue;
      for (std::uint32_t k = first; k < order; k += stride) dense[k] -= commonest;
    }
  }
  return dense;
}

Formula root_sum(const std::vector<Integer>& roots, Style style, bool stands_alone) {
  const std::string order = std::to_string(roots.size());
  const bool is_i = roots.size() == 4 && stands_alone;
  const Formula root = notation::symbol("zeta(" + order + ")", is_i ? "i" : "\\zeta_{" + order + "}", style);
  std::vector<Formula> terms{formula(roots[0], style)};
  for (std::size_t k = 1; k < roots.size(); ++k) {
    if (roots[k].is_zero()) continue;
    const Formula power = notation::power(root, notation::number(std::to_string(k)), style);
    terms.push_back(notation::product({formula(roots[k], style), power}, style));
  }
  return notation::sum(terms);
}

/// `value` as (a + b sqrt(d))/c, if it lies in a quadratic field. The conductor of Q(sqrt(d)) is the absolute value of
/// its discriminant, which leaves at most two candidates for d.
std::optional<Formula> quadratic_surd(const Coefficient& value, Style style) {
  const std::int64_t conductor = value.conductor();
  const std::int64_t size = conductor % 4 == 0 ? conductor / 4 : conductor;
  if (size == 1 || n_is_squarefree(static_cast<ulong>(size)) == 0) return std::nullopt;
  for (const std::int64_t radicand : {size, -size}) {
    if (((radicand % 4 + 4) % 4 == 1) != (conductor == size)) continue;
    const Coefficient root = square_root(radicand);
    const Coefficient multiple = root_terms(value).back().coefficient / root_terms(root).back().coefficient;
    const Coefficient rest = value - multiple * root;
    if (!rest.is_rational()) continue;
    const Integer denominator = lcm(rest.rational().denominator(), multiple.rational().denominator());
    const std::string digits = std::to_string(radicand);
    const Formula radical = notation::symbol("sqrt(" + digits + ")", "\\sqrt{" + digits + "}", style);
    const Formula surd = notation::product({formula(multiple * denominator, style), radical}, style);
    return notation::fraction(notation::sum({formula(rest * denominator, style), surd}), formula(denominator, style),
                              style);
  }
  return std::nullopt;
}

}  // namespace

Formula Cyclotomic::print(Style style, bool stands_alone) const {
  const Coefficient value = CoefficientAccess::make(*this);
  const Coefficient below = denominator();
  if (!is_constant()) {
    return notation::fraction(polynomial_over_constants(value * below, style), formula(below, style), style);
  }
  const std::vector<Integer> roots = sparsest_roots(value * below);
  const bool single = std::count(roots.begin(), roots.end(), Integer()) + 1 == std::ssize(roots);
  if (const auto surd = single || style == Style::source ? std::nullopt : quadratic_surd(value, style)) return *surd;
  return notation::fraction(root_sum(roots, style, stands_alone), formula(below, style), style);
}

}  // namespace lozenge::detail
