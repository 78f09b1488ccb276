#include "representations/bases/real_roots.hpp"

#include <numeric>

#include "lozenge/support/run.hpp"
#include "scalars/numbers/flint.hpp"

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

}  // namespace lozenge::representations
