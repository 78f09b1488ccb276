#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "lozenge/scalars/coefficient.hpp"

namespace lozenge {

namespace detail {
class ExtensionState;
}

/// A finite field or a number field k[a]/(f), where k is GF(p) or Q, and f is irreducible of degree 2 or more. Its
/// elements are `Coefficient`s. Copies are as cheap as a pointer's. Two extensions are equal if they have the same
/// polynomial and the same name for the generator, and the elements of unequal ones do not mix.
class FieldExtension {
 public:
  /// Adjoins a root of a polynomial in one parameter, whose name the root takes: `pow(parameter("a"), 3) - 2`. Throws
  /// `DomainError`, showing the factors, if the polynomial is reducible.
  explicit FieldExtension(const Coefficient& polynomial);
  /// GF(prime^degree) with its standard modulus. The generator has no name, and is written `zeta(prime^degree - 1)`.
  FieldExtension(std::uint64_t prime, std::size_t degree);

  std::uint64_t characteristic() const;
  std::size_t degree() const;
  /// The name of the generator, or the empty string if it has none.
  const std::string& name() const;
  /// The coefficients of the generator's monic minimal polynomial, from the constant term up to the leading 1.
  const std::vector<Coefficient>& modulus() const;
  /// That polynomial at `value`, scaled over Q to have coprime integers as its coefficients.
  Coefficient modulus_at(const Coefficient& value) const;
  Coefficient generator() const;

  /// The `degree()` coordinates of `value` on the powers 1, a, a^2, ... of the generator. They hold the parameters and,
  /// in characteristic 0, the roots of unity. Throws `DomainError` if `value` belongs to another field.
  std::vector<Coefficient> coordinates(const Coefficient& value) const;
  /// The sum of `coordinates[k] * pow(generator(), k)`, for any number of coordinates.
  Coefficient element(std::vector<Coefficient> coordinates) const;

  /// The roots of the modulus in GF(prime), ascending. There are none in characteristic p, or if the prime divides the
  /// leading coefficient or the discriminant of the modulus over Z.
  std::vector<std::uint64_t> roots_modulo(std::uint64_t prime) const;

  friend bool operator==(const FieldExtension& a, const FieldExtension& b) = default;

 private:
  friend class detail::ExtensionState;
  const detail::ExtensionState* state_;  // made once for each field, and never freed
};

/// `GF(9)` or `QQ[a]/(a^3 - 2)`
Formula formula(const FieldExtension& field, Style style);

}  // namespace lozenge
