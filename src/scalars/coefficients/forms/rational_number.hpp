#pragma once

#include "scalars/coefficients/forms/form.hpp"

namespace lozenge::detail {

/// An element of Q. A `Coefficient` holds its `Rational` in place, with no allocation, so this form only refers to it.
struct RationalNumber {
  const Rational& value;

  static std::uint64_t characteristic() { return 0; }
  static std::uint32_t conductor() { return 1; }
  static bool is_constant() { return true; }
  static std::vector<std::string> parameters() { return {}; }

  Coefficient plus(const Coefficient& other) const { return value + other.rational(); }
  Coefficient times(const Coefficient& other) const { return value * other.rational(); }
  Coefficient negative() const { return -value; }
  Coefficient inverse() const { return value.inverse(); }
  Coefficient power(std::int64_t exponent) const { return pow(value, exponent); }
  Coefficient numerator(const Coefficient& /*self*/) const { return value.numerator(); }
  Coefficient denominator() const { return value.denominator(); }
  std::vector<ParameterTerm> monomials(const std::vector<std::string>& names) const;

  bool equals(const RationalNumber& other) const { return value == other.value; }
  bool equals_integer(const Integer& integer) const { return value.is_integer() && value.numerator() == integer; }
  std::size_t hash() const { return value.hash(); }
  bool sorts_before(const RationalNumber& other) const { return value < other.value; }

  static Coefficient galois(const Coefficient& self, std::int64_t /*k*/) { return self; }
  Coefficient modulo(const PrimeField& field) const;
  std::uint64_t residue_in(const PrimeField& field) const;
  std::optional<std::uint64_t> image_under(const PrimeFieldPoint& map) const;

  std::size_t words() const;
  static void count_terms(TermCount& count) { ++count.terms; }
  Formula print(Style style, bool /*stands_alone*/) const { return formula(value, style); }
};

}  // namespace lozenge::detail
