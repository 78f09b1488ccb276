#include "scalars/coefficients/forms/cyclotomic.hpp"

#include <algorithm>
#include <map>
#include <numeric>

#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "lozenge/support/run.hpp"
#include "scalars/coefficients/forms/forms.hpp"
#include "scalars/numbers/primes.hpp"
#include "support/hash.hpp"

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

std::uint32_t common_order(const Cyclotomic& a, const Coefficient& b) {
  return checked_order(std::lcm<std::uint64_t>(a.conductor(), b.conductor()));
}

/// The sum of terms that are on the basis, ascend by exponent and are not zero. The conductor is found here.
Coefficient from_basis_terms(std::uint32_t order, std::vector<RootTerm> terms) {
  std::uint32_t step = order;
  for (const RootTerm& term : terms) step = step == 1 ? 1 : std::gcd(step, term.exponent);
  if (step == order) return terms.empty() ? 0 : std::move(terms.front().coefficient);
  for (RootTerm& term : terms) term.exponent /= step;
  return CoefficientAccess::make(Cyclotomic{order / step, std::move(terms)});
}

/// Takes a coefficient for each power of a root of unity, and rewrites their sum on the basis. For each prime p, the p
/// roots that differ by a p-th root of unity sum to zero, and just one of them is outside the basis at that prime.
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

/// Pairs of an exponent of a root of unity and its coefficient.
template <class Number>
using SparseRoots = std::vector<std::pair<std::uint32_t, Number>>;

/// The terms of `value` as powers of zeta(order), where `order` is a multiple of its conductor.
template <class Number, class Convert>
SparseRoots<Number> embedded(const Cyclotomic& value, std::uint32_t order, Convert convert) {
  SparseRoots<Number> result;
  result.reserve(value.terms.size());
  for (const RootTerm& term : value.terms) {
    result.emplace_back(term.exponent * (order / value.order), convert(term.coefficient));
  }
  return result;
}

template <class Number>
std::vector<Number> convolve(const SparseRoots<Number>& a, const SparseRoots<Number>& b, std::uint32_t order) {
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

bool Cyclotomic::is_constant() const {
  return std::all_of(terms.begin(), terms.end(), [](const RootTerm& term) { return term.coefficient.is_rational(); });
}

std::vector<std::string> Cyclotomic::parameters() const {
  std::vector<std::string> names;
  for (const RootTerm& term : terms) {
    for (std::string& name : term.coefficient.parameters()) names.push_back(std::move(name));
  }
  std::sort(names.begin(), names.end());
  names.erase(std::unique(names.begin(), names.end()), names.end());
  return names;
}

Coefficient Cyclotomic::plus(const Coefficient& other) const {
  const std::uint32_t joint = common_order(*this, other);
  std::vector<RootTerm> left = terms;
  std::vector<RootTerm> right = root_terms(other);
  for (RootTerm& term : left) term.exponent *= joint / order;
  for (RootTerm& term : right) term.exponent *= joint / other.conductor();

  std::vector<RootTerm> sum;
  sum.reserve(left.size() + right.size());
  auto next = right.begin();
  for (RootTerm& term : left) {
    while (next != right.end() && next->exponent < term.exponent) sum.push_back(std::move(*next++));
    if (next != right.end() && next->exponent == term.exponent) term.coefficient += (next++)->coefficient;
    if (!term.coefficient.is_zero()) sum.push_back(std::move(term));
  }
  std::move(next, right.end(), std::back_inserter(sum));
  return from_basis_terms(joint, std::move(sum));
}

Coefficient Cyclotomic::times(const Coefficient& other) const {
  const auto* factor = form_of<Cyclotomic>(other);
  if (factor == nullptr) {
    Cyclotomic scaled = *this;
    for (RootTerm& term : scaled.terms) {
      checkpoint();
      term.coefficient *= other;
    }
    return CoefficientAccess::make(std::move(scaled));
  }

  const std::uint32_t joint = common_order(*this, other);
  if (!is_constant() || !factor->is_constant()) {
    const auto same = [](const Coefficient& value) { return value; };
    return from_dense(
        convolve(embedded<Coefficient>(*this, joint, same), embedded<Coefficient>(*factor, joint, same), joint));
  }
  // With the denominators cleared, the convolution takes no gcds.
  Integer divisor = 1;
  const auto integers = [&](const Cyclotomic& number) {
    const Integer scale = number.denominator().rational().numerator();
    divisor *= scale;
    return embedded<Integer>(number, joint, [&](const Coefficient& c) {
      return scale.is_one() ? c.rational().numerator()
                            : c.rational().numerator() * (scale / c.rational().denominator());
    });
  };
  return from_dense(convolve(integers(*this), integers(*factor), joint), [&](Integer value) {
    return divisor.is_one() ? Rational(std::move(value)) : Rational(std::move(value), divisor);
  });
}

// The inverse is the product of the other conjugates over the norm. The norm is taken in steps of prime degree until no
// root of unity is left, which needs far fewer products than there are conjugates.
Coefficient Cyclotomic::inverse() const {
  Coefficient norm = CoefficientAccess::make(*this);
  Coefficient cofactor = 1;
  while (norm.conductor() > 1) {
    const std::int64_t n = norm.conductor();
    std::int64_t k = n - 1;
    while (std::gcd(k, n) != 1 || norm.galois(k) == norm) --k;
    // Among the powers of k, find one that moves the norm, and whose own power to some prime does not.
    auto period = static_cast<std::uint32_t>(n_euler_phi(static_cast<ulong>(n)));
    std::uint32_t prime = 0;
    for (;; period /= prime) {
      prime = prime_divisors(period).back();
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

Coefficient Cyclotomic::power(std::int64_t exponent) const {
  return limited_power(CoefficientAccess::make(*this), exponent);
}

Coefficient Cyclotomic::denominator() const {
  Coefficient multiple = 1;
  for (const RootTerm& term : terms) clear_also(multiple, term.coefficient);
  return multiple;
}

std::vector<ParameterTerm> Cyclotomic::monomials(const std::vector<std::string>& names) const {
  std::map<std::vector<std::uint64_t>, std::vector<RootTerm>, std::greater<>> gathered;
  for (const RootTerm& root : terms) {
    for (ParameterTerm& term : parameter_terms(root.coefficient, names)) {
      gathered[term.exponents].push_back({root.exponent, std::move(term.coefficient)});
    }
  }
  std::vector<ParameterTerm> result;
  result.reserve(gathered.size());
  for (auto& [exponents, roots] : gathered) result.push_back({exponents, from_root_terms(order, std::move(roots))});
  return result;
}

bool Cyclotomic::equals(const Cyclotomic& other) const {
  const auto same = [](const RootTerm& a, const RootTerm& b) {
    return a.exponent == b.exponent && a.coefficient == b.coefficient;
  };
  return order == other.order && std::equal(terms.begin(), terms.end(), other.terms.begin(), other.terms.end(), same);
}

std::size_t Cyclotomic::hash() const {
  std::size_t result = order;
  for (const RootTerm& term : terms) result = hash_combine(result + term.exponent, term.coefficient.hash());
  return result;
}

bool Cyclotomic::sorts_before(const Cyclotomic& other) const {
  return std::ranges::lexicographical_compare(terms, other.terms, [](const RootTerm& a, const RootTerm& b) {
    return a.exponent != b.exponent ? a.exponent < b.exponent : precedes(a.coefficient, b.coefficient);
  });
}

Coefficient Cyclotomic::galois(const Coefficient& /*self*/, std::int64_t k) const {
  const std::uint64_t unit = Integer(k).residue(order);
  if (std::gcd<std::uint64_t>(unit, order) != 1) {
    throw DomainError(std::to_string(k) + " is not prime to the conductor " + std::to_string(order));
  }
  std::vector<Coefficient> dense(order);
  for (const RootTerm& term : terms) dense[term.exponent * unit % order] = term.coefficient;
  return from_dense(std::move(dense));
}

std::size_t Cyclotomic::words() const {
  std::size_t total = 1;
  for (const RootTerm& term : terms) total += complexity(term.coefficient);
  return total;
}

void Cyclotomic::count_terms(TermCount& count) const {
  for (const RootTerm& term : terms) visit_form(term.coefficient, [&](const auto& form) { form.count_terms(count); });
}

}  // namespace detail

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

// The quadratic Gauss sum, of zeta(p)^(k^2) over all k modulo p, is the positive square root of p if p is 1 modulo 4,
// and i times that root if p is 3 modulo 4 (Gauss, 1811).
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
