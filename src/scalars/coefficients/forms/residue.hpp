#pragma once

#include "scalars/coefficients/forms/form.hpp"

namespace lozenge::detail {

/// An element of GF(p), by its least residue.
struct Residue {
  std::uint64_t value;
  std::uint64_t prime;

  std::uint64_t characteristic() const { return prime; }
  static std::uint32_t conductor() { return 1; }
  static bool is_constant() { return true; }
  static std::vector<std::string> parameters() { return {}; }

  Coefficient plus(const Coefficient& other) const;
  Coefficient times(const Coefficient& other) const;
  Coefficient negative() const;
  Coefficient inverse() const;
  Coefficient power(std::int64_t exponent) const;
  static Coefficient numerator(const Coefficient& self) { return self; }
  Coefficient denominator() const;
  std::vector<ParameterTerm> monomials(const std::vector<std::string>& names) const;

  bool equals(const Residue& other) const { return value == other.value; }
  bool equals_integer(const Integer& integer) const { return value == integer.residue(prime); }
  std::size_t hash() const { return Integer(value).hash(); }
  bool sorts_before(const Residue& other) const;

  static Coefficient galois(const Coefficient& self, std::int64_t /*k*/) { return self; }
  Coefficient modulo(const PrimeField& field) const;
  std::uint64_t residue_in(const PrimeField& field) const;
  std::optional<std::uint64_t> image_under(const PrimeFieldPoint& map) const;

  std::size_t words() const { return value == 0 ? 0 : 1; }
  static void count_terms(TermCount& count) { ++count.terms; }
  Formula print(Style style, bool stands_alone) const;
};

/// The least residue of an element of GF(p). Throws `DomainError` for any other value.
std::uint64_t least_residue(const Coefficient& value);

/// Throws `DomainError`, saying that a value of characteristic `own` has no image in characteristic `other`.
[[noreturn]] void refuse_characteristics(std::uint64_t own, std::uint64_t other);

}  // namespace lozenge::detail
