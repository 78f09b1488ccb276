#include "rewriting/words/series_arithmetic.hpp"

#include <algorithm>
#include <numeric>

#include "scalars/numbers/flint.hpp"

// clang-format off
#include <flint/fmpz_poly.h>
// clang-format on

namespace lozenge::rewriting {
namespace {

class IntegerPolynomial {
 public:
  explicit IntegerPolynomial(const std::vector<Integer>& coefficients = {}) {
    fmpz_poly_init(value_);
    for (std::size_t k = coefficients.size(); k-- > 0;) {
      fmpz_poly_set_coeff_fmpz(value_, static_cast<slong>(k), detail::as_fmpz(coefficients[k]));
    }
  }
  IntegerPolynomial(const IntegerPolynomial&) = delete;
  IntegerPolynomial& operator=(const IntegerPolynomial&) = delete;
  ~IntegerPolynomial() { fmpz_poly_clear(value_); }

  fmpz_poly_struct* get() { return value_; }

  std::vector<Integer> divided_by(IntegerPolynomial& divisor) {
    fmpz_poly_div(value_, value_, divisor.get());
    return coefficients();
  }

  std::vector<Integer> coefficients() const {
    std::vector<Integer> coefficients;
    for (slong k = 0; k < value_->length; ++k) coefficients.push_back(detail::from_fmpz(value_->coeffs + k));
    return coefficients;
  }

 private:
  fmpz_poly_t value_;
};

std::vector<Integer> polynomial_product(const std::vector<Integer>& a, const std::vector<Integer>& b) {
  IntegerPolynomial product(a);
  fmpz_poly_mul(product.get(), product.get(), IntegerPolynomial(b).get());
  return product.coefficients();
}

}  // namespace

void add_shifted(std::vector<Integer>& sum, const std::vector<Integer>& polynomial, Degree shift,
                 const Integer& scale) {
  const auto first = static_cast<std::size_t>(shift);
  if (!polynomial.empty()) sum.resize(std::max(sum.size(), first + polynomial.size()));
  for (std::size_t k = 0; k < polynomial.size(); ++k) sum[first + k].add_product(scale, polynomial[k]);
}

RationalSeries in_lowest_terms(const RationalSeries& series) {
  IntegerPolynomial numerator(series.numerator);
  IntegerPolynomial denominator(series.denominator);
  IntegerPolynomial common;
  fmpz_poly_gcd(common.get(), numerator.get(), denominator.get());
  if (fmpz_sgn(common.get()->coeffs) < 0) fmpz_poly_neg(common.get(), common.get());
  return {numerator.divided_by(common), denominator.divided_by(common)};
}

RationalSeries plus_shifted(const RationalSeries& a, const RationalSeries& b, Degree shift) {
  std::vector<Integer> numerator = polynomial_product(a.numerator, b.denominator);
  add_shifted(numerator, polynomial_product(b.numerator, a.denominator), shift, 1);
  return in_lowest_terms({std::move(numerator), polynomial_product(a.denominator, b.denominator)});
}

// Partial sums divide a polynomial by 1 - t, and the last of them is its value at 1.
std::size_t positive_pole_order(const RationalSeries& series) {
  std::vector<Integer> rest = series.denominator;
  for (std::size_t order = 0;; ++order, rest.pop_back()) {
    std::partial_sum(rest.begin(), rest.end(), rest.begin());
    if (rest.back().is_zero()) continue;
    const Integer numerator = std::accumulate(series.numerator.begin(), series.numerator.end(), Integer());
    return numerator.sign() == rest.back().sign() ? order : 0;
  }
}

}  // namespace lozenge::rewriting
