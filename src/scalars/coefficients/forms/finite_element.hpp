#pragma once

#include "scalars/coefficients/forms/algebraic.hpp"

namespace lozenge::detail {

/// An element of GF(p^n) outside GF(p). It is an `Algebraic` whose coordinates are machine words, for speed.
struct FiniteElement {
  FieldExtension field;
  std::vector<ulong> coordinates;  ///< least residues, on the powers of the generator

  Algebraic general() const;

  std::uint64_t characteristic() const { return field.characteristic(); }
  static std::uint32_t conductor() { return 1; }
  static bool is_constant() { return true; }
  static std::vector<std::string> parameters() { return {}; }

  Coefficient plus(const Coefficient& other) const;
  Coefficient times(const Coefficient& other) const;
  Coefficient negative() const;
  Coefficient inverse() const;
  Coefficient power(std::int64_t exponent) const;
  static Coefficient numerator(const Coefficient& self) { return self; }
  Coefficient denominator() const { return field.modulus().back(); }
  std::vector<ParameterTerm> monomials(const std::vector<std::string>& names) const;

  bool equals(const FiniteElement& other) const { return field == other.field && coordinates == other.coordinates; }
  static bool equals_integer(const Integer& /*integer*/) { return false; }
  std::size_t hash() const;
  bool sorts_before(const FiniteElement& other) const { return general().sorts_before(other.general()); }

  static Coefficient galois(const Coefficient& self, std::int64_t /*k*/) { return self; }
  Coefficient modulo(const PrimeField& residues) const { return general().modulo(residues); }
  std::uint64_t residue_in(const PrimeField& residues) const { return general().residue_in(residues); }
  std::optional<std::uint64_t> image_under(const PrimeFieldPoint& map) const { return general().image_under(map); }

  std::size_t words() const { return coordinates.size(); }
  void count_terms(TermCount& count) const { count.terms += coordinates.size(); }
  Formula print(Style style, bool stands_alone) const { return general().print(style, stands_alone); }
};

/// The element with these coordinates, which may lie in GF(p).
Coefficient in_smallest_form(FiniteElement element);
/// The general form of a value that is a `FiniteElement`.
Algebraic as_algebraic(const Coefficient& value);

}  // namespace lozenge::detail
