#pragma once

#include "lozenge/scalars/field_extension.hpp"
#include "scalars/coefficients/forms/form.hpp"

namespace lozenge::detail {

/// A value in which the generator of an extension occurs, unless it is a `FiniteElement`. As in a `Cyclotomic`, the
/// parameters occur only in the coordinates, so arithmetic needs no gcd over the extension. In a number field the
/// coordinates may also have roots of unity, if the modulus stays irreducible over them.
struct Algebraic {
  FieldExtension field;
  std::vector<Coefficient> coordinates;  ///< on the powers of the generator, and all in the field's characteristic
  std::uint32_t order = 1;               ///< the conductor

  std::uint64_t characteristic() const { return field.characteristic(); }
  std::uint32_t conductor() const { return order; }
  bool is_constant() const;
  std::vector<std::string> parameters() const;

  Coefficient plus(const Coefficient& other) const;
  Coefficient times(const Coefficient& other) const;
  Coefficient negative() const;
  Coefficient inverse() const;
  Coefficient power(std::int64_t exponent) const;
  Coefficient numerator(const Coefficient& self) const { return self * denominator(); }
  Coefficient denominator() const;
  std::vector<ParameterTerm> monomials(const std::vector<std::string>& names) const;

  bool equals(const Algebraic& other) const { return field == other.field && coordinates == other.coordinates; }
  static bool equals_integer(const Integer& /*integer*/) { return false; }
  std::size_t hash() const;
  bool sorts_before(const Algebraic& other) const;

  Coefficient galois(const Coefficient& self, std::int64_t k) const;
  Coefficient modulo(const PrimeField& residues) const { return residues.to_coefficient(residue_in(residues)); }
  std::uint64_t residue_in(const PrimeField& residues) const;
  std::optional<std::uint64_t> image_under(const PrimeFieldPoint& map) const;

  std::size_t words() const;
  void count_terms(TermCount& count) const;
  Formula print(Style style, bool stands_alone) const;
};

/// Whether `value` lies in Q(t) or GF(p)(t), where t stands for the parameters.
inline bool is_plain(const Coefficient& value) { return value.conductor() == 1 && !value.extension(); }

/// `FieldExtension::coordinates`, for a value in the characteristic of the field.
std::vector<Coefficient> coordinates_in(const FieldExtension& field, const Coefficient& value);
/// `FieldExtension::element`, for coordinates in the characteristic of the field that have no extension themselves.
Coefficient from_coordinates(const FieldExtension& field, std::vector<Coefficient> coordinates);

}  // namespace lozenge::detail
