#pragma once

#include <cstdint>
#include <vector>

#include "scalars/numbers/flint.hpp"
// After flint.hpp.
#include <flint/nmod_poly.h>

namespace lozenge::detail {

/// Least residues: the coefficients of a polynomial over GF(p), from the constant term up.
using ResidueList = std::vector<ulong>;

/// Owns a polynomial of FLINT's over GF(p).
class ResiduePolynomial {
 public:
  explicit ResiduePolynomial(std::uint64_t prime, const ResidueList& coefficients = {});
  ResiduePolynomial(const ResiduePolynomial&) = delete;
  ResiduePolynomial& operator=(const ResiduePolynomial&) = delete;
  ~ResiduePolynomial() { nmod_poly_clear(&data_); }

  nmod_poly_struct* get() { return &data_; }
  const nmod_poly_struct* get() const { return &data_; }
  /// The first `count` coefficients.
  ResidueList coefficients(std::size_t count) const;
  /// The monic irreducible factors, each as often as it divides, and the lowest degrees first.
  std::vector<ResidueList> factors() const;
  /// The distinct roots in GF(p), ascending.
  ResidueList roots() const;

 private:
  nmod_poly_struct data_{};
};

/// The product modulo a monic `modulus` of degree n, where `a`, `b` and the result have n coefficients.
ResidueList product_modulo(const ResidueList& a, const ResidueList& b, const ResidueList& modulus, nmod_t prime);

/// The Conway polynomial, or an empty list if FLINT's table lacks it.
ResidueList conway_polynomial(std::uint64_t prime, std::size_t degree);

/// The roots of a polynomial over GF(p) in the field GF(p)[a]/(modulus), by their coordinates on the powers of a. They
/// ascend as numbers in base p, with the constant term as the last digit.
std::vector<ResidueList> roots_in_extension(const ResidueList& polynomial, const ResidueList& modulus,
                                            std::uint64_t prime);

}  // namespace lozenge::detail
