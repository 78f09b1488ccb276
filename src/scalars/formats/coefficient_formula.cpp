#include <algorithm>
#include <optional>

#include "scalars/coefficients/fields.hpp"
#include "scalars/coefficients/irrational.hpp"
#include "scalars/numbers/primes.hpp"

namespace lozenge {
namespace {

using detail::ParameterTerm;

// Modulo p the residue nearest zero reads best: -1, not 32002.
Formula nearest_residue(const Integer& value, std::uint64_t prime) {
  return notation::number((prime != 0 && value > prime / 2 ? value - prime : value).str());
}

/// The coefficient of each root of unity, with as few as a greedy use of "the p-th roots sum to zero" leaves.
std::vector<Integer> sparsest_roots(const Coefficient& algebraic_integer) {
  const std::uint32_t order = algebraic_integer.conductor();
  std::vector<Integer> dense(order);
  for (const auto& term : detail::root_terms(algebraic_integer))
    dense[term.exponent] = term.coefficient.rational().numerator();
  for (const std::uint32_t prime : detail::prime_divisors(order)) {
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

class ScalarPrinter {
 public:
  ScalarPrinter(Style style, bool stands_alone) : style_(style), stands_alone_(stands_alone) {}

  Formula print(const Coefficient& value) const {
    if (value.is_rational()) return formula(value.rational(), style_);
    if (const auto* residue = detail::form_of<detail::Residue>(value)) {
      return nearest_residue(residue->value, residue->prime);
    }
    if (const auto* function = detail::form_of<detail::RationalFunction>(value)) return rational_function(*function);
    if (!value.is_constant())
      return notation::fraction(over_roots(value.numerator()), print(value.denominator()), style_);

    const std::vector<Integer> roots = sparsest_roots(value.numerator());
    const bool single = std::count(roots.begin(), roots.end(), Integer()) + 1 == std::ssize(roots);
    if (const auto surd = single || style_ == Style::source ? std::nullopt : quadratic(value)) return *surd;
    return notation::fraction(root_sum(roots), print(value.denominator()), style_);
  }

 private:
  Formula root_sum(const std::vector<Integer>& roots) const {
    const std::string order = std::to_string(roots.size());
    const bool is_i = roots.size() == 4 && stands_alone_;
    const Formula root = notation::symbol("zeta(" + order + ")", is_i ? "i" : "\\zeta_{" + order + "}", style_);
    std::vector<Formula> terms{formula(roots[0], style_)};
    for (std::size_t k = 1; k < roots.size(); ++k) {
      if (roots[k].is_zero()) continue;
      const Formula power = notation::power(root, notation::number(std::to_string(k)), style_);
      terms.push_back(notation::product({formula(roots[k], style_), power}, style_));
    }
    return notation::sum(terms);
  }

  // The conductor of Q(sqrt(d)) is the absolute value of its discriminant.
  std::optional<Formula> quadratic(const Coefficient& value) const {
    const std::int64_t conductor = value.conductor();
    const std::int64_t size = conductor % 4 == 0 ? conductor / 4 : conductor;
    if (size == 1 || n_is_squarefree(static_cast<ulong>(size)) == 0) return std::nullopt;
    for (const std::int64_t radicand : {size, -size}) {
      if (((radicand % 4 + 4) % 4 == 1) != (conductor == size)) continue;
      const Coefficient root = square_root(radicand);
      const Coefficient multiple =
          detail::root_terms(value).back().coefficient / detail::root_terms(root).back().coefficient;
      const Coefficient rest = value - multiple * root;
      if (!rest.is_rational()) continue;
      const Integer denominator = lcm(rest.rational().denominator(), multiple.rational().denominator());
      const std::string digits = std::to_string(radicand);
      const Formula radical = notation::symbol("sqrt(" + digits + ")", "\\sqrt{" + digits + "}", style_);
      const Formula surd = notation::product({print(multiple * denominator), radical}, style_);
      return notation::fraction(notation::sum({print(rest * denominator), surd}), formula(denominator, style_), style_);
    }
    return std::nullopt;
  }

  // People write q - q^{-1}, not (q^2 - 1)/q.
  Formula rational_function(const detail::RationalFunction& function) const {
    const detail::Multivariate& below = function.denominator;
    const bool is_laurent = below.size() == 1 && below.coefficient(0).is_one() &&
                            (style_ != Style::source || below.is_one()) &&
                            (function.numerator.size() > 1 || function.numerator.is_constant());
    std::vector<std::uint64_t> shift(function.ring().names.size());
    if (!is_laurent) return notation::fraction(polynomial(function.numerator, shift), polynomial(below, shift), style_);
    below.exponents(0, shift);
    return polynomial(function.numerator, shift);
  }

  Formula polynomial(const detail::Multivariate& value, const std::vector<std::uint64_t>& shift) const {
    const std::vector<Formula> names = named(value.ring().names);
    std::vector<std::uint64_t> exponents(names.size());
    std::vector<Formula> terms;
    terms.reserve(value.size());
    for (std::size_t t = 0; t < value.size(); ++t) {
      value.exponents(t, exponents);
      for (std::size_t i = 0; i < names.size(); ++i) exponents[i] -= shift[i];
      terms.push_back(term(nearest_residue(value.coefficient(t), value.ring().characteristic), names, exponents));
    }
    return notation::sum(terms);
  }

  Formula over_roots(const Coefficient& polynomial) const {
    const ScalarPrinter inner(style_, false);
    const std::vector<std::string> parameters = polynomial.parameters();
    const std::vector<Formula> names = named(parameters);
    std::vector<Formula> terms;
    for (const ParameterTerm& each : detail::parameter_terms(polynomial, parameters)) {
      terms.push_back(term(inner.print(each.coefficient), names, each.exponents));
    }
    return notation::sum(terms);
  }

  // The exponents are read as signed.
  Formula term(Formula coefficient, const std::vector<Formula>& names,
               const std::vector<std::uint64_t>& exponents) const {
    factors_.clear();
    factors_.push_back(std::move(coefficient));
    for (std::size_t i = 0; i < names.size(); ++i) {
      if (exponents[i] == 0) continue;
      factors_.push_back(notation::power(names[i], notation::number(static_cast<std::int64_t>(exponents[i])), style_));
    }
    return notation::product(factors_, style_);
  }

  std::vector<Formula> named(const std::vector<std::string>& names) const {
    std::vector<Formula> result;
    result.reserve(names.size());
    for (const std::string& name : names) result.push_back(notation::name(name, style_));
    return result;
  }

  Style style_;
  bool stands_alone_;
  mutable std::vector<Formula> factors_;  // kept for its capacity
};

}  // namespace

Formula formula(const Coefficient& value, Style style) { return ScalarPrinter(style, true).print(value); }

Formula formula_as_factor(const Coefficient& value, Style style) { return ScalarPrinter(style, false).print(value); }

}  // namespace lozenge
