#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "lozenge/scalars/coefficient.hpp"

namespace lozenge {

/// A reduction of a ground field modulo a prime: zeta(conductor) goes to `root`. Parameters need values besides.
struct FieldReduction {
  std::uint64_t prime;
  std::uint64_t root;

  friend bool operator==(const FieldReduction& a, const FieldReduction& b) = default;
};

/// Q or GF(p), with zeta(conductor) and then the parameters adjoined.
struct GroundField {
  std::uint64_t characteristic = 0;
  std::uint32_t conductor = 1;
  std::vector<std::string> parameters{};

  /// Whether it is Q or GF(p) itself.
  bool is_prime_field() const { return conductor == 1 && parameters.empty(); }
  bool is_rational() const { return characteristic == 0 && is_prime_field(); }

  /// Grows to hold `value`; parameters that were sorted stay so. Throws `DomainError` if the characteristics clash.
  void include(const Coefficient& value);

  /// The reductions modulo the largest prime below `bound` that splits completely: one for each image of the root of
  /// unity, beginning with that of `Coefficient::modulo`. In characteristic p there is just the one modulo p. Throws
  /// `Undecided` if no prime is left.
  std::vector<FieldReduction> reductions_below(std::uint64_t bound) const;

  friend bool operator==(const GroundField& a, const GroundField& b) = default;
};

/// `QQ(zeta(3), q)`
Formula formula(const GroundField& field, Style style);

}  // namespace lozenge
