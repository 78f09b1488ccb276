#pragma once

#include "scalars/coefficients/forms/form.hpp"
#include "scalars/coefficients/multivariate.hpp"

namespace lozenge::detail {

/// An element of Q(t) or GF(p)(t) that is not constant, where t stands for any number of parameters. The fraction is in
/// lowest terms, and the leading coefficient of its denominator is a positive integer, or 1 modulo p.
struct RationalFunction {
  Multivariate above;
  Multivariate below;

  const ParameterRing& ring() const { return above.ring(); }

  std::uint64_t characteristic() const { return ring().characteristic; }
  static std::uint32_t conductor() { return 1; }
  static bool is_constant() { return false; }
  std::vector<std::string> parameters() const;

  Coefficient plus(const Coefficient& other) const;
  Coefficient times(const Coefficient& other) const;
  Coefficient negative() const;
  Coefficient inverse() const;
  Coefficient power(std::int64_t exponent) const;
  Coefficient numerator(const Coefficient& self) const;
  Coefficient denominator() const;
  std::vector<ParameterTerm> monomials(const std::vector<std::string>& names) const;

  bool equals(const RationalFunction& other) const;
  static bool equals_integer(const Integer& /*integer*/) { return false; }
  std::size_t hash() const;
  bool sorts_before(const RationalFunction& other) const;

  static Coefficient galois(const Coefficient& self, std::int64_t /*k*/) { return self; }
  Coefficient modulo(const PrimeField& field) const;
  std::uint64_t residue_in(const PrimeField& field) const;
  std::optional<std::uint64_t> image_under(const PrimeFieldPoint& map) const;

  std::size_t words() const;
  void count_terms(TermCount& count) const;
  Formula print(Style style, bool stands_alone) const;
};

/// The quotient of two coprime polynomials.
Coefficient from_coprime(Multivariate numerator, Multivariate denominator);
Coefficient from_polynomial(Multivariate polynomial);
/// `value` as an element of `ring`, which must have its parameters. Throws `DomainError` if it has a denominator.
Multivariate as_polynomial(const Coefficient& value, const ParameterRing& ring);

/// Whether `value` is a Laurent polynomial over Z in `parameter` alone and is not constant, and the degrees of its
/// numerator and denominator are at most `degree_per_term` times its number of terms.
bool is_dense_laurent(const Coefficient& value, const std::string& parameter, std::uint64_t degree_per_term);

}  // namespace lozenge::detail
