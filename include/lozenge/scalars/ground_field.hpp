#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "lozenge/scalars/coefficient.hpp"
#include "lozenge/scalars/field_extension.hpp"

namespace lozenge {

/// A reduction of a ground field modulo a prime: zeta(conductor) goes to `root`, and the generator of a number field
/// to `generator`. Parameters need values besides.
struct FieldReduction {
  std::uint64_t prime;
  std::uint64_t root;
  std::uint64_t generator = 0;

  friend bool operator==(const FieldReduction& a, const FieldReduction& b) = default;
};

/// Q or GF(p), or an extension of one, with zeta(conductor) and then the parameters adjoined.
struct GroundField {
  std::uint64_t characteristic = 0;
  std::uint32_t conductor = 1;
  std::vector<std::string> parameters{};
  /// If set, it has the same characteristic.
  std::optional<FieldExtension> extension{};

  /// Whether it is Q or GF(p) itself.
  bool is_prime_field() const { return conductor == 1 && parameters.empty() && !extension; }
  bool is_rational() const { return characteristic == 0 && is_prime_field(); }
  bool is_finite() const { return characteristic != 0 && parameters.empty(); }
  /// The degree over Q or GF(p) of the field without its parameters.
  std::size_t degree() const;

  /// Grows to hold `value`; parameters that were sorted stay so. Throws `DomainError` if no field holds both.
  void include(const Coefficient& value);
  /// Grows to hold the whole of `other`.
  void merge(const GroundField& other);

  /// `value` as it is written over this field: in characteristic p, fractions, roots of unity and square roots become
  /// elements of the finite field. Parameters stay. Throws `DomainError` if there is no image, naming a field with one.
  Coefficient image(const Coefficient& value) const;
  /// `zeta(order)` and `sqrt(value)` in this field. In a finite field they have no limit on their size.
  Coefficient root_of_unity(const Integer& order) const;
  Coefficient square_root(const Rational& value) const;

  /// The reductions modulo the largest prime below `bound` that splits completely: one for each image of the root of
  /// unity, beginning with that of `Coefficient::modulo`, and within that for each image of the generator. GF(p) has
  /// just the one modulo p, and a larger finite field has none, and throws `DomainError`. Throws `Undecided` if no
  /// prime is left, or if none is found soon: they are rare for a number field with a large Galois group.
  std::vector<FieldReduction> reductions_below(std::uint64_t bound) const;

  friend bool operator==(const GroundField& a, const GroundField& b) = default;
};

/// GF(order) as a field of scalars, for a prime or a power of one. `finite_field` gives its Cayley tables.
GroundField galois_field(const Integer& order);

/// `QQ(zeta(3), q)`
Formula formula(const GroundField& field, Style style);

}  // namespace lozenge
