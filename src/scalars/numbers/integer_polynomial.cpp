#include "scalars/numbers/integer_polynomial.hpp"

// clang-format off
#include "scalars/numbers/flint.hpp"
#include <flint/fmpq_poly.h>
#include <flint/fmpz_poly.h>
#include <flint/fmpz_poly_factor.h>
// clang-format on

namespace lozenge::detail {
namespace {

/// Owns a polynomial of FLINT's over Q.
struct RationalPolynomial {
  explicit RationalPolynomial(const std::vector<Integer>& coefficients = {}) {
    fmpq_poly_init(data);
    for (std::size_t k = coefficients.size(); k-- > 0;) {
      fmpq_poly_set_coeff_fmpz(data, static_cast<slong>(k), as_fmpz(coefficients[k]));
    }
  }
  RationalPolynomial(const RationalPolynomial&) = delete;
  RationalPolynomial& operator=(const RationalPolynomial&) = delete;
  ~RationalPolynomial() { fmpq_poly_clear(data); }

  fmpq_poly_t data;
};

}  // namespace

std::vector<IntegerFactor> factors_over_integers(const std::vector<Integer>& polynomial) {
  fmpz_poly_t dense;
  fmpz_poly_init(dense);
  fmpq_poly_get_numerator(dense, RationalPolynomial(polynomial).data);
  fmpz_poly_factor_t found;
  fmpz_poly_factor_init(found);
  fmpz_poly_factor(found, dense);
  std::vector<IntegerFactor> factors(static_cast<std::size_t>(found->num));
  for (std::size_t i = 0; i < factors.size(); ++i) {
    for (slong k = 0; k < found->p[i].length; ++k) factors[i].coefficients.push_back(from_fmpz(found->p[i].coeffs + k));
    factors[i].multiplicity = static_cast<std::size_t>(found->exp[i]);
  }
  fmpz_poly_factor_clear(found);
  fmpz_poly_clear(dense);
  return factors;
}

std::vector<Rational> inverse_modulo(const std::vector<Integer>& polynomial, const std::vector<Integer>& modulus) {
  RationalPolynomial one;
  RationalPolynomial inverse;
  RationalPolynomial cofactor;
  fmpq_poly_xgcd(one.data, inverse.data, cofactor.data, RationalPolynomial(polynomial).data,
                 RationalPolynomial(modulus).data);
  std::vector<Rational> result;
  result.reserve(modulus.size());
  for (slong k = 0; k < inverse.data->length; ++k) {
    result.emplace_back(from_fmpz(inverse.data->coeffs + k), from_fmpz(inverse.data->den));
  }
  return result;
}

}  // namespace lozenge::detail
