#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "lozenge/scalars/coefficient.hpp"
#include "scalars/coefficients/fields.hpp"
#include "scalars/numbers/primes.hpp"

namespace lozenge::detail {

/// The smallest field of our kind that holds some coefficients.
struct Domain {
  std::uint64_t characteristic = 0;
  std::uint32_t conductor = 1;
  std::vector<std::string> parameters{};  ///< sorted

  /// Grows to hold `value`. Throws `DomainError` if the characteristics clash.
  void include(const Coefficient& value);
  bool is_rational() const { return characteristic == 0 && is_prime_field(); }
  /// Q or GF(p).
  bool is_prime_field() const { return conductor == 1 && parameters.empty(); }
};

/// A homomorphism from part of a `Domain` onto GF(p): a value for each parameter, and an image of zeta(conductor).
class Specialization {
 public:
  /// `point` follows `domain.parameters`. The conductor must divide p - 1, and zeta(conductor) goes to the power
  /// `embedding` of the field's `root_of_unity`.
  Specialization(const PrimeField& field, const Domain& domain, std::vector<std::uint64_t> point = {},
                 std::uint32_t embedding = 1);

  const PrimeField& field() const { return field_; }
  /// Nothing where a denominator vanishes.
  std::optional<std::uint64_t> operator()(const Coefficient& value) const;

 private:
  PrimeField field_;
  Domain domain_;
  std::vector<std::uint64_t> point_;
  std::uint64_t root_;
};

}  // namespace lozenge::detail
