#pragma once

#include <cstdint>
#include <random>

#include "lozenge/scalars/ground_field.hpp"
#include "scalars/rings/specialization.hpp"
#include "support/hash.hpp"

namespace lozenge::detail {

/// The one source of generic points: a sequence of primes and of values for a field's parameters, fixed by a seed.
class RandomPoints {
 public:
  /// The elimination kernels are quickest below this.
  static constexpr std::uint64_t small_primes = std::uint64_t{1} << 31U;
  /// Where the chance of a bad prime is reported, it is drawn below this.
  static constexpr std::uint64_t large_primes = std::uint64_t{1} << 62U;
  /// How many integers `next_values` draws from.
  static constexpr std::uint64_t integer_range = std::uint64_t{1} << 48U;

  RandomPoints(GroundField field, std::uint64_t seed);

  /// In characteristic 0, any prime in the upper half below `bound` at which the field has a reduction, each with the
  /// same chance. A fixed one would be special for inputs that people do write: modulo 2^31 - 1, the number 2 has
  /// order 31.
  std::uint64_t next_prime(std::uint64_t bound);
  /// Such a prime, and a residue for each parameter.
  Specialization next_reduction(std::uint64_t bound = small_primes);
  /// An integer for each parameter, reduced into the field. Over GF(p^n), each of its n coordinates is drawn.
  Substitution next_values();

 private:
  GroundField field_;
  std::mt19937_64 random_;
};

/// A seed made of the coefficients of some lists of terms, so that no input is unlucky by design.
template <class Lists>
std::uint64_t seed_from(const Lists& lists) {
  std::size_t seed = 0;
  for (const auto& terms : lists) {
    for (const auto& term : terms) seed = hash_combine(seed, term.coefficient.hash());
  }
  return seed;
}

}  // namespace lozenge::detail
