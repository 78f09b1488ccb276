#pragma once

#include "scalars/coefficients/forms/form.hpp"

namespace lozenge::detail {

/// An element of Q(t)(zeta) outside Q(t), in its smallest such field.
///
/// Q(zeta(n)) is the tensor product of the Q(zeta(q)) for the prime powers q in n, and the basis is the product of
/// their power bases. This basis is integral and contains that of each cyclotomic subfield, so the conductor can be
/// read off the exponents; compare Bosma, "Canonical bases for cyclotomic fields" (1990). Parameters occur only in the
/// coefficients, so arithmetic needs no gcd over a number field.
struct Cyclotomic {
  std::uint32_t order;          ///< the conductor
  std::vector<RootTerm> terms;  ///< by ascending exponent, and none is zero

  static std::uint64_t characteristic() { return 0; }
  std::uint32_t conductor() const { return order; }
  bool is_constant() const;
  std::vector<std::string> parameters() const;

  Coefficient plus(const Coefficient& other) const;
  Coefficient times(const Coefficient& other) const;
  Coefficient negative() const { return times(-1); }
  Coefficient inverse() const;
  Coefficient power(std::int64_t exponent) const;
  Coefficient numerator(const Coefficient& self) const { return self * denominator(); }
  Coefficient denominator() const;
  std::vector<ParameterTerm> monomials(const std::vector<std::string>& names) const;

  bool equals(const Cyclotomic& other) const;
  static bool equals_integer(const Integer& /*integer*/) { return false; }
  std::size_t hash() const;
  bool sorts_before(const Cyclotomic& other) const;

  Coefficient galois(const Coefficient& self, std::int64_t k) const;
  Coefficient modulo(const PrimeField& field) const;
  std::uint64_t residue_in(const PrimeField& field) const;
  std::optional<std::uint64_t> image_under(const PrimeFieldPoint& map) const;

  std::size_t words() const;
  void count_terms(TermCount& count) const;
  Formula print(Style style, bool stands_alone) const;
};

}  // namespace lozenge::detail
