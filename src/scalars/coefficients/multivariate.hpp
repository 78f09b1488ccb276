#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "scalars/numbers/flint.hpp"
// After flint.hpp.
#include <flint/fmpz_mpoly.h>
#include <flint/nmod_mpoly.h>

namespace lozenge::detail {

/// Z[names] or GF(p)[names], with the names sorted and monomials in lexicographic order; so a polynomial has the same
/// terms in the same order in every ring that holds it. Each ring is made once, and lives as long as the process.
struct ParameterRing {
  static const ParameterRing& of(std::uint64_t characteristic, const std::vector<std::string>& sorted_names);
  /// The smallest ring that contains both. They must have the same characteristic.
  static const ParameterRing& join(const ParameterRing& a, const ParameterRing& b);

  std::uint64_t characteristic = 0;
  std::vector<std::string> names;
  fmpz_mpoly_ctx_struct integral{};
  nmod_mpoly_ctx_struct modular{};
};

/// An element of a `ParameterRing`. The operands of an operation share their ring.
class Multivariate {
 public:
  explicit Multivariate(const ParameterRing& ring, const Integer& constant = 0);
  Multivariate(const Multivariate& other);
  Multivariate(Multivariate&& other) noexcept;
  Multivariate& operator=(Multivariate other) noexcept;
  ~Multivariate();

  const ParameterRing& ring() const { return *ring_; }
  /// The image in `ring`, which must have every name that occurs here, and the same characteristic or a positive one.
  Multivariate in(const ParameterRing& ring) const;

  std::size_t size() const {
    return static_cast<std::size_t>(is_modular() ? data_.modular.length : data_.integral.length);
  }
  bool is_zero() const { return size() == 0; }
  bool is_constant() const;
  bool is_one() const;
  /// The degree in each name of the ring. All are 0 for the zero polynomial.
  std::vector<std::uint64_t> degrees() const;

  /// The coefficient of a term, as a least residue modulo p. Terms are numbered from that of the largest monomial.
  Integer coefficient(std::size_t term) const;
  void exponents(std::size_t term, std::span<std::uint64_t> result) const;
  /// Appends a term. Call `sort` after the last one.
  void push(const Integer& coefficient, std::span<const std::uint64_t> exponents);
  void sort();

  Multivariate operator-() const;
  Multivariate operator+(const Multivariate& other) const;
  Multivariate operator*(const Multivariate& other) const;
  /// The exact quotient: `divisor` must divide this polynomial.
  Multivariate operator/(const Multivariate& divisor) const;
  bool operator==(const Multivariate& other) const;
  /// Over Z the gcd includes that of the contents, and has a positive leading coefficient. Modulo p it is monic.
  Multivariate gcd(const Multivariate& other) const;
  Multivariate derivative(std::size_t name) const;
  Multivariate power(std::uint64_t exponent) const;
  /// The unit by which to multiply for a leading coefficient that is positive, or 1 modulo p.
  Multivariate normalizing_unit() const;
  std::uint64_t evaluate(const std::vector<std::uint64_t>& point, const nmod_t& modulus) const;

 private:
  bool is_modular() const { return ring_->characteristic != 0; }
  /// The result of the FLINT function for this ring's kind, applied to this polynomial and `other`.
  template <class Integral, class Modular>
  Multivariate combine(const Multivariate& other, Integral integral, Modular modular) const;

  const ParameterRing* ring_;
  union {
    fmpz_mpoly_struct integral;
    nmod_mpoly_struct modular;
  } data_{};
};

}  // namespace lozenge::detail
