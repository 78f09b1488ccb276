#include "linalg/sparse/chinese_remainder.hpp"

#include <mutex>

#include "linalg/sparse/lanes.hpp"
#include "scalars/numbers/flint.hpp"
#include "scalars/numbers/primes.hpp"

// clang-format off
#include <flint/fmpq.h>
// clang-format on

namespace lozenge::linalg {

std::uint64_t lifting_prime(std::size_t index) {
  static std::mutex mutex;
  static std::vector<std::uint64_t> primes;
  const std::lock_guard lock(mutex);
  while (primes.size() <= index)
    primes.push_back(detail::prime_below(primes.empty() ? small_prime_bound : primes.back()));
  return primes[index];
}

struct ChineseRemainder::Tree {
  fmpz_comb_t comb;
  fmpz_comb_temp_t scratch;
};

ChineseRemainder::ChineseRemainder(const std::vector<std::uint64_t>& primes) : tree_(std::make_unique<Tree>()) {
  for (const std::uint64_t prime : primes) modulus_ *= prime;
  fmpz_comb_init(tree_->comb, primes.data(), static_cast<slong>(primes.size()));
  fmpz_comb_temp_init(tree_->scratch, tree_->comb);
}

ChineseRemainder::~ChineseRemainder() {
  fmpz_comb_temp_clear(tree_->scratch);
  fmpz_comb_clear(tree_->comb);
}

Integer ChineseRemainder::lift(std::span<const std::uint64_t> residues) {
  Integer value;
  fmpz_multi_CRT_ui(detail::as_fmpz(value), residues.data(), tree_->comb, tree_->scratch, 1);
  return value;
}

std::optional<Rational> reconstruct_rational(const Integer& residue, const Integer& modulus) {
  using detail::as_fmpz;
  if (modulus <= 2) return std::nullopt;
  Integer numerator;
  Integer denominator;
  if (_fmpq_reconstruct_fmpz(as_fmpz(numerator), as_fmpz(denominator), as_fmpz(residue % modulus), as_fmpz(modulus)) ==
      0) {
    return std::nullopt;
  }
  return Rational(std::move(numerator), std::move(denominator));
}

}  // namespace lozenge::linalg
