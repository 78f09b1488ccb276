#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "lozenge/scalars/rational.hpp"

namespace lozenge::linalg {

/// The primes below 2^31, from the largest down, which is the order in which lifting tries them.
std::uint64_t lifting_prime(std::size_t index);

/// Finds integers from their residues modulo some distinct primes. It is scratch space for one thread.
class ChineseRemainder {
 public:
  explicit ChineseRemainder(const std::vector<std::uint64_t>& primes);
  ~ChineseRemainder();

  /// The product of the primes.
  const Integer& modulus() const { return modulus_; }
  /// The integer of least absolute value with these residues, one for each prime.
  Integer lift(std::span<const std::uint64_t> residues);

 private:
  struct Tree;
  std::unique_ptr<Tree> tree_;
  Integer modulus_ = 1;
};

/// The fraction congruent to `residue` whose numerator and denominator are at most sqrt(modulus / 2), if there is one.
/// This is the rational reconstruction of Wang (1981).
std::optional<Rational> reconstruct_rational(const Integer& residue, const Integer& modulus);

}  // namespace lozenge::linalg
