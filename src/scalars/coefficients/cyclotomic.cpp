#include <algorithm>
#include <numeric>

#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "lozenge/support/run.hpp"
#include "scalars/coefficients/irrational.hpp"
#include "scalars/numbers/primes.hpp"

namespace lozenge {
namespace detail {
namespace {

std::uint32_t checked_order(std::uint64_t order) {
  if (order > limits::root_order) {
    throw LimitError("a root of unity of order " + std::to_string(order) + " is past the limit of " +
                     std::to_string(limits::root_order));
  }
  return static_cast<std::uint32_t>(order);
}

std::uint32_t common_order(const Coefficient& a, const Coefficient& b) {
  return checked_order(std::lcm<std::uint64_t>(a.conductor(), b.conductor()));
}

/// From terms on the basis, by ascending exponent, none of them zero.
Coefficient from_basis_terms(std::uint32_t order, std::vector<RootTerm> terms) {
  std::uint32_t step = order;
  for (const RootTerm& term : terms) step = step == 1 ? 1 : std::gcd(step, term.exponent);
  if (step == order) return terms.empty() ? 0 : std::move(terms.front().coefficient);
  for (RootTerm& term : terms) term.exponent /= step;
  return CoefficientAccess::make(Cyclotomic{order / step, std::move(terms)});
}

/// Rewrites a coefficient for each root of unity on the basis. For each prime p, the roots that differ by a p-th root
/// sum to zero, and just one of them is outside the basis.
template <class Number>
void reduce_to_basis(std::vector<Number>& dense) {
  const auto order = static_cast<std::uint32_t>(dense.size());
  for (const std::uint32_t prime : prime_divisors(order)) {
    std::uint32_t power = prime;
    while (order / power % prime == 0) power *= prime;
    const std::uint32_t stride = order / prime;
    for (std::uint32_t component = power - power / prime; component < power; ++component) {
      for (std::uint32_t exponent = component * (order / power) % power; exponent < order; exponent += power) {
        if (dense[exponent].is_zero()) continue;
        const Number moved = -std::exchange(dense[exponent], Number());
        for (std::uint32_t k = 1; k < prime; ++k) dense[(exponent + k * stride) % order] += moved;
      }
    }
  }
}

template <class Number, class Finish>
Coefficient from_dense(std::vector<Number> dense, Finish finish) {
  reduce_to_basis(dense);
  std::vector<RootTerm> terms;
  for (std::uint32_t exponent = 0; exponent < dense.size(); ++exponent) {
    if (!dense[exponent].is_zero()) terms.push_back({exponent, finish(std::move(dense[exponent]))});
  }
  return from_basis_terms(static_cast<std::uint32_t>(dense.size()), std::move(terms));
}

Coefficient from_dense(std::vector<Coefficient> dense) {
  return from_dense(std::move(dense), [](Coefficient value) { return value; });
}

template <class Number>
using Spread = std::vector<std::pair<std::uint32_t, Number>>;

template <class Number, class Convert>
Spread<Number> spread(const Cyclotomic& value, std::uint32_t order, Convert convert) {
  Spread<Number> result;
  result.reserve(value.terms.size());
  for (const RootTerm& term : value.terms) {
    result.emplace_back(term.exponent * (order / value.conductor), convert(term.coefficient));
  }
  return result;
}

template <class Number>
std::vector<Number> convolve(const Spread<Number>& a, const Spread<Number>& b, std::uint32_t order) {
  std::vector<Number> dense(order);
  for (const auto& [i, x] : a) {
    checkpoint();
    for (const auto& [j, y] : b) dense[i + j < order ? i + j : i + j - order].add_product(x, y);
  }
  return dense;
}

}  // namespace

std::vector<RootTerm> root_terms(const Coefficient& value) {
  if (const auto* number = form_of<Cyclotomic>(value)) return number->terms;
  return value.is_zero() ? std::vector<RootTerm>() : std::vector<RootTerm>{{0, value}};
}

Coefficient from_root_terms(std::uint32_t order, std::vector<RootTerm> terms) {
  if (order == 0) throw DomainError("the order of a root of unity must be positive");
  std::vector<Coefficient> dense(checked_order(order));
  for (RootTerm& term : terms) {
    Coefficient& sum = dense[term.exponent % order];
    sum = sum.is_rational() && sum.is_zero() ? std::move(term.coefficient) : sum + term.coefficient;
  }
  return from_dense(std::move(dense));
}

Coefficient add_cyclotomics(const Coefficient& a, const Coefficient& b) {
  const std::uint32_t order = common_order(a, b);
  std::vector<RootTerm> left = root_terms(a);
  std::vector<RootTerm> right = root_terms(b);
  for (RootTerm& term : left) term.exponent *= order / a.conductor();
  for (RootTerm& term : right) term.exponent *= order / b.conductor();

  std::vector<RootTerm> terms;
  terms.reserve(left.size() + right.size());
  auto other = right.begin();
  for (RootTerm& term : left) {
    while (other != right.end() && other->exponent < term.exponent) terms.push_back(std::move(*other++));
    if (other != right.end() && other->exponent == term.exponent) term.coefficient += (other++)->coefficient;
    if (!term.coefficient.is_zero()) terms.push_back(std::move(term));
  }
  std::move(other, right.end(), std::back_inserter(terms));
  return from_basis_terms(order, std::move(terms));
}

Coefficient multiply_cyclotomics(const Coefficient& a, const Coefficient& b) {
  const auto* x = form_of<Cyclotomic>(a);
  const auto* y = form_of<Cyclotomic>(b);
  if (x == nullptr || y == nullptr) {
    Cyclotomic scaled = x != nullptr ? *x : *y;
    for (RootTerm& term : scaled.terms) {
      checkpoint();
      term.coefficient *= x != nullptr ? b : a;
    }
    return CoefficientAccess::make(std::move(scaled));
  }

  const std::uint32_t order = common_order(a, b);
  if (!a.is_constant() || !b.is_constant()) {
    const auto same = [](const Coefficient& value) { return value; };
    return from_dense(convolve(spread<Coefficient>(*x, order, same), spread<Coefficient>(*y, order, same), order));
  }
  // With the denominators cleared, the convolution takes no gcds.
  Integer denominator = 1;
  const auto integers = [&](const Coefficient& value, const Cyclotomic& number) {
    const Integer scale = value.denominator().rational().numerator();
    denominator *= scale;
    return spread<Integer>(number, order, [&](const Coefficient& c) {
      return scale.is_one() ? c.rational().numerator()
                            : c.rational().numerator() * (scale / c.rational().denominator());
    });
  };
  return from_dense(convolve(integers(a, *x), integers(b, *y), order), [&](Integer value) {
    return denominator.is_one() ? Rational(std::move(value)) : Rational(std::move(value), denominator);
  });
}

// Takes norms down a chain of subfields of prime index, until no root of unity is left.
Coefficient invert_cyclotomic(const Coefficient& value) {
  Coefficient norm = value;
  Coefficient cofactor = 1;
  while (norm.conductor() > 1) {
    const std::int64_t n = norm.conductor();
    std::int64_t k = n - 1;
    while (std::gcd(k, n) != 1 || norm.galois(k) == norm) --k;
    // Among the powers of k, find one that moves the norm, and whose own power to some prime does not.
    auto order = static_cast<std::uint32_t>(n_euler_phi(static_cast<ulong>(n)));
    std::uint32_t prime = 0;
    for (;; order /= prime) {
      prime = prime_divisors(order).back();
      const auto raised = static_cast<std::int64_t>(n_powmod2(static_cast<ulong>(k), prime, static_cast<ulong>(n)));
      if (norm.galois(raised) == norm) break;
      k = raised;
    }
    Coefficient others = 1;
    Coefficient conjugate = norm;
    for (std::uint32_t i = 1; i < prime; ++i) others *= conjugate = conjugate.galois(k);
    norm *= others;
    cofactor *= others;
  }
  return cofactor * norm.inverse();
}

}  // namespace detail

Coefficient Coefficient::galois(std::int64_t k) const {
  const auto* number = detail::form_of<detail::Cyclotomic>(*this);
  if (number == nullptr) return *this;
  const std::uint64_t unit = Integer(k).residue(number->conductor);
  if (std::gcd<std::uint64_t>(unit, number->conductor) != 1) {
    throw DomainError(std::to_string(k) + " is not prime to the conductor " + std::to_string(number->conductor));
  }
  std::vector<Coefficient> dense(number->conductor);
  for (const detail::RootTerm& term : number->terms) dense[term.exponent * unit % number->conductor] = term.coefficient;
  return detail::from_dense(std::move(dense));
}

Coefficient zeta(std::int64_t n, std::int64_t k) {
  if (n < 1) throw DomainError("the order of a root of unity must be positive");
  const std::uint64_t exponent = Integer(k).residue(static_cast<std::uint64_t>(n));
  const std::uint64_t step = std::gcd<std::uint64_t>(exponent, n);
  const std::uint32_t order = detail::checked_order(static_cast<std::uint64_t>(n) / step);
  return detail::from_root_terms(order, {{static_cast<std::uint32_t>(exponent / step), 1}});
}

Coefficient cyclotomic(const std::vector<Rational>& coefficients) {
  if (coefficients.empty()) return 0;
  detail::checked_order(coefficients.size());
  return detail::from_dense(coefficients, [](Rational value) { return value; });
}

// By Gauss, the sum of zeta(p)^(k^2) is the root of p if p is 1 modulo 4, and i times that if it is 3.
Coefficient square_root(const Rational& value) {
  if (value.is_zero()) return 0;
  Integer rest = abs(value.numerator()) * value.denominator();
  Coefficient root = Rational(1, value.denominator());
  std::int64_t quarter_turns = value.sign() < 0 ? 1 : 0;
  for (std::uint32_t prime = 2; fmpz_is_square(detail::as_fmpz(rest)) == 0; prime = n_nextprime(prime, 1)) {
    if (prime > limits::root_order) {
      throw LimitError("this square root needs roots of unity past the limit of " + std::to_string(limits::root_order));
    }
    const Integer divisor = prime;
    const slong multiplicity = fmpz_remove(detail::as_fmpz(rest), detail::as_fmpz(rest), detail::as_fmpz(divisor));
    root *= pow(divisor, multiplicity / 2);
    if (multiplicity % 2 == 0) continue;
    detail::checked_order(std::uint64_t{root.conductor()} * prime);
    std::vector<Rational> squares(prime);
    for (std::uint64_t k = 0; k < prime; ++k) squares[k * k % prime] += 1;
    root *= prime == 2 ? zeta(8) + zeta(8, -1) : cyclotomic(squares);
    if (prime % 4 == 3) --quarter_turns;
  }
  fmpz_sqrt(detail::as_fmpz(rest), detail::as_fmpz(rest));
  return root * rest * zeta(4, quarter_turns);
}

}  // namespace lozenge
