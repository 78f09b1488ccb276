#include "representations/bases/real_roots.hpp"

#include <flint/ulong_extras.h>

#include <bit>
#include <numeric>

#include "lozenge/support/run.hpp"
#include "scalars/coefficients/expansion.hpp"
#include "scalars/numbers/flint.hpp"
#include "scalars/numbers/integer_polynomial.hpp"
#include "scalars/rings/specialization.hpp"

namespace lozenge::representations {
namespace {

std::optional<Coefficient> smooth_square_root(const Rational& value, const Integer& allowed) {
  if (value.sign() <= 0) return std::nullopt;
  Integer rest = value.numerator() * value.denominator();
  for (Integer common = gcd(rest, allowed); !common.is_one(); common = gcd(rest, common)) rest = rest / common;
  if (fmpz_is_square(detail::as_fmpz(rest)) == 0) return std::nullopt;
  Integer root;
  fmpz_sqrt(detail::as_fmpz(root), detail::as_fmpz(rest));
  return root * square_root(value / rest);
}

/// If c has one other conjugate c', and c c' = s^2, then (c + s)^2 = c (c + c' + 2s).
std::optional<Coefficient> denested_square_root(const Coefficient& value, const Integer& allowed) {
  if (value.is_rational()) return smooth_square_root(value.rational(), allowed);
  Coefficient other = value;
  for (std::uint32_t k = 2; other == value; ++k) {
    if (std::gcd(k, value.conductor()) == 1) other = value.galois(k);
  }
  const Coefficient trace = value + other;
  if (!trace.is_rational()) return std::nullopt;
  const Coefficient norm = value * other;
  const auto s = norm.is_rational() ? smooth_square_root(norm.rational(), 1) : std::nullopt;
  const auto divisor = s ? smooth_square_root((trace + 2 * *s).rational(), allowed) : std::nullopt;
  return divisor ? std::optional((value + *s) / *divisor) : std::nullopt;
}

/// A number that is no square passes for one modulo so many primes about once in a million times.
constexpr int legendre_primes = 20;
/// The roots of larger primes are not tried, as they would need too many roots of unity.
constexpr std::uint64_t largest_radicand = 31;

/// Some `factors`, as a set of bits, that make `value` a square modulo many primes that split in Q(zeta(order)).
std::optional<std::size_t> square_completion(const Coefficient& value, const std::vector<Coefficient>& factors,
                                             std::uint32_t order) {
  std::vector<std::size_t> subsets(std::size_t{1} << factors.size());
  std::iota(subsets.begin(), subsets.end(), 0);
  std::uint64_t prime = std::uint64_t{1} << 24U;
  for (int tested = 0; tested < legendre_primes && !subsets.empty(); ++tested) {
    prime = detail::prime_below(prime, order);
    const detail::Specialization reduce(detail::PrimeField(prime), GroundField{0, order});
    const auto symbol = [&](const Coefficient& x) { return n_jacobi_unsigned(reduce(x).value_or(0), prime); };
    const int wanted = symbol(value);
    if (wanted == 0) continue;
    std::size_t nonresidues = 0;
    for (std::size_t i = 0; i < factors.size(); ++i) nonresidues |= symbol(factors[i]) < 0 ? std::size_t{1} << i : 0;
    std::erase_if(subsets,
                  [&](std::size_t set) { return (std::popcount(set & nonresidues) % 2 == 1) != (wanted < 0); });
  }
  return subsets.empty() ? std::nullopt : std::optional(subsets.front());
}

/// The mean of the Galois conjugates. That of a primitive n-th root of unity is mu(n) / phi(n).
Coefficient galois_mean(const Coefficient& value) {
  Coefficient sum;
  for (const detail::RootTerm& term : detail::root_terms(value)) {
    const std::uint32_t order = value.conductor() / std::gcd(value.conductor(), term.exponent);
    sum += term.coefficient * n_moebius_mu(order) / n_euler_phi(order);
  }
  return sum;
}

/// A square root of an algebraic integer c in a field of this degree, if c generates it. Let f be the characteristic
/// polynomial of c. Then f(x^2) has a factor A(x^2) + x B(x^2), and so -A(c) / B(c) is a root.
std::optional<Coefficient> root_by_factoring(const Coefficient& value, std::size_t degree) {
  std::vector<Coefficient> powers{1};
  std::vector<Coefficient> traces{degree};
  std::vector<Integer> polynomial(2 * degree + 1);
  polynomial.back() = 1;
  for (std::size_t k = 1; k <= degree; ++k) {
    checkpoint();
    powers.push_back(powers.back() * value);
    traces.push_back(galois_mean(powers.back()) * degree);
    Coefficient sum;  // Newton's identities
    for (std::size_t i = 0; i < k; ++i) sum.add_product(polynomial[2 * (degree - i)], traces[k - i]);
    polynomial[2 * (degree - k)] = (-sum / k).rational().numerator();
  }
  const std::vector<Integer> factor = detail::factors_over_integers(polynomial).front().coefficients;
  Coefficient even;
  Coefficient odd;
  for (std::size_t k = 0; k < factor.size(); ++k) (k % 2 == 0 ? even : odd).add_product(factor[k], powers[k / 2]);
  return odd.is_zero() ? std::nullopt : std::optional(-even / odd);
}

}  // namespace

std::optional<Coefficient> real_square_root(const Coefficient& value, const Integer& allowed) {
  if (auto root = denested_square_root(value, allowed); root || value.is_rational()) return root;
  // Lengths of sums of two roots of unity: 2 + 2 cos(t) is the square of 2 cos(t/2).
  const std::int64_t order = std::lcm<std::int64_t>(2, value.conductor());
  for (std::int64_t k = 1; 2 * k < order; ++k) {
    checkpoint();
    const Coefficient square = 2 + zeta(order, k) + zeta(order, -k);
    if (const auto root = denested_square_root(value * square, allowed)) {
      return *root / (zeta(2 * order, k) + zeta(2 * order, -k));
    }
  }
  return std::nullopt;
}

// By Kummer theory, a number of Q(zeta) has a cyclotomic square root just if it is a square there times a rational and
// a power of zeta. For a real number, 2 + 2 cos(t) and 2 - 2 cos(t) can stand for zeta = exp(it) and for -1.
std::optional<Coefficient> cyclotomic_length(const Coefficient& value, const Integer& allowed) {
  if (value.is_rational()) return smooth_square_root(value.rational(), allowed);
  const auto order = std::lcm<std::uint32_t>(2, value.conductor());
  const Coefficient cosine = zeta(order) + zeta(order, -1);
  std::vector<Coefficient> factors{2 + cosine, 2 - cosine};
  for (std::uint64_t prime = 2; prime <= largest_radicand; prime = n_nextprime(prime, 1)) {
    if (allowed.residue(prime) == 0) factors.emplace_back(prime);
  }
  const auto completion = square_completion(value, factors, order);
  if (!completion) return std::nullopt;
  const std::int64_t doubled = 2 * std::int64_t{order};
  Coefficient divisor = 1;
  if ((*completion & 1U) != 0) divisor *= zeta(doubled) + zeta(doubled, -1);
  if ((*completion & 2U) != 0) divisor *= (zeta(doubled) - zeta(doubled, -1)) / zeta(4);
  for (std::size_t i = 2; i < factors.size(); ++i) {
    if ((*completion >> i) % 2 == 1) divisor *= square_root(factors[i].rational());
  }
  const Coefficient square = value * (divisor * divisor);
  // A square factor makes the number integral and, nearly always, a generator of the real field.
  for (const Coefficient& twist : {Coefficient(1), cosine, 1 + cosine, 3 + cosine}) {
    const Coefficient scale = twist * square.denominator();
    const auto root = root_by_factoring(square * scale * scale, n_euler_phi(order) / 2);
    if (root) return *root / scale * (divisor / (divisor * divisor));
  }
  return std::nullopt;
}

}  // namespace lozenge::representations
