#include "scalars/numbers/number_theory.hpp"

// clang-format off
#include "scalars/numbers/flint.hpp"
#include <flint/arith.h>
#include <flint/fmpz_factor.h>
// clang-format on
#include <fmt/core.h>

#include <array>
#include <map>
#include <optional>

#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "scalars/numbers/flint_random.hpp"
#include "scalars/numbers/primes.hpp"

namespace lozenge {

Formula formula(const PrimePower& power, Style style) {
  const Formula prime = formula(power.prime, style);
  return power.exponent == 1 ? prime : notation::power(prime, notation::number(power.exponent), style);
}

namespace detail {
namespace {

/// Splits off the factors of up to 16 bits. What is left may be composite.
/// FLINT's complete `fmpz_factor` is not used, since it cannot be stopped, and its sieve writes a file.
std::vector<PrimePower> split_off_small_factors(const Integer& n) {
  fmpz_factor_t found;
  fmpz_factor_init(found);
  fmpz_factor_smooth(found, as_fmpz(n), 16, 0);
  std::vector<PrimePower> parts;
  for (slong i = 0; i < found->num; ++i) {
    parts.push_back({from_fmpz(found->p + i), static_cast<std::int64_t>(found->exp[i])});
  }
  fmpz_factor_clear(found);
  return parts;
}

/// A proper factor by the elliptic curve method (Lenstra 1987). The curves are tried one at a time, so that the search
/// can be stopped.
std::optional<Integer> elliptic_curve_factor(const Integer& n) {
  struct Round {
    ulong smoothness_bound;
    int curves;
  };
  // The rounds aim at factors of about 10, 15, 20, 25 and 30 digits.
  constexpr std::array<Round, 5> rounds{{{200, 20}, {2000, 40}, {11'000, 120}, {50'000, 400}, {250'000, 900}}};
  FlintRandom random;
  for (const Round& round : rounds) {
    for (int curve = 1; curve <= round.curves; ++curve) {
      checkpoint();
      progress([&] {
        return fmt::format("factoring: curve {} of {} with bound {}", curve, round.curves, round.smoothness_bound);
      });
      Integer factor;
      const int found = fmpz_factor_ecm(as_fmpz(factor), 1, round.smoothness_bound, 100 * round.smoothness_bound,
                                        random.state, as_fmpz(n));
      if (found != 0 && factor > 1 && factor < n && (n % factor).is_zero()) return factor;
    }
  }
  return std::nullopt;
}

std::vector<PrimePower> split_composite(const Integer& n) {
  Integer root;
  if (const int exponent = fmpz_is_perfect_power(as_fmpz(root), as_fmpz(n))) return {{root, exponent}};
  if (n.bits() <= FLINT_BITS) {
    const Integer prime = prime_divisors(fmpz_get_ui(as_fmpz(n))).front();
    return {{prime, 1}, {n / prime, 1}};
  }
  std::vector<PrimePower> parts = split_off_small_factors(n);
  if (parts.size() > 1 || parts.front().exponent > 1) return parts;
  if (const std::optional<Integer> factor = elliptic_curve_factor(n)) return {{*factor, 1}, {n / *factor, 1}};
  throw Undecided(fmt::format("a composite factor of {} digits could not be split", n.str().size()));
}

}  // namespace

std::vector<PrimePower> factorize(const Integer& n) {
  std::map<Integer, std::int64_t> exponents;
  // Small primes go first, by repeated squaring, so that a huge power of one is never tested for primality.
  Integer rest = n;
  constexpr ulong small_prime_bound = 1000;
  for (ulong p = 2; p < small_prime_bound && !rest.is_one(); p = n_nextprime(p, 1)) {
    checkpoint();
    const Integer prime = p;
    if (const slong exponent = fmpz_remove(as_fmpz(rest), as_fmpz(rest), as_fmpz(prime))) exponents[prime] = exponent;
  }
  for (std::vector<PrimePower> pending{{rest, 1}}; !pending.empty();) {
    checkpoint();
    const PrimePower next = std::move(pending.back());
    pending.pop_back();
    if (next.prime.is_one()) continue;
    if (fmpz_is_prime(as_fmpz(next.prime)) == 1) {
      exponents[next.prime] += next.exponent;
    } else {
      for (const PrimePower& part : split_composite(next.prime)) {
        pending.push_back({part.prime, part.exponent * next.exponent});
      }
    }
  }
  std::vector<PrimePower> factors;
  factors.reserve(exponents.size());
  for (const auto& [prime, exponent] : exponents) factors.push_back({prime, exponent});
  return factors;
}

Integer partition_count(std::uint64_t n) {
  Integer count;
  arith_number_of_partitions(as_fmpz(count), n);
  return count;
}

Integer factorial(std::uint64_t n) {
  Integer product;
  fmpz_fac_ui(as_fmpz(product), n);
  return product;
}

}  // namespace detail
}  // namespace lozenge
