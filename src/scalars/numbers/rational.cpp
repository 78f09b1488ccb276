#include "lozenge/scalars/rational.hpp"

#include "lozenge/support/error.hpp"
#include "scalars/numbers/flint.hpp"
#include "support/hash.hpp"
// After flint.hpp.
#include <flint/fmpq.h>

namespace lozenge {

using detail::as_fmpz;

Rational::Rational(Integer numerator, Integer denominator)
    : numerator_(std::move(numerator)), denominator_(std::move(denominator)) {
  if (denominator_.is_zero()) throw DomainError("division by zero");
  _fmpq_canonicalise(as_fmpz(numerator_), as_fmpz(denominator_));
}

Rational Rational::inverse() const {
  if (is_zero()) throw DomainError("division by zero");
  Rational result;
  result.numerator_ = sign() < 0 ? -denominator_ : denominator_;
  result.denominator_ = abs(numerator_);
  return result;
}

std::size_t Rational::hash() const {
  return is_integer() ? numerator_.hash() : detail::hash_combine(numerator_.hash(), denominator_.hash());
}

Rational& Rational::operator+=(const Rational& other) {
  if (is_integer() && other.is_integer()) {
    numerator_ += other.numerator_;
  } else {
    _fmpq_add(as_fmpz(numerator_), as_fmpz(denominator_), as_fmpz(numerator_), as_fmpz(denominator_),
              as_fmpz(other.numerator_), as_fmpz(other.denominator_));
  }
  return *this;
}

Rational& Rational::operator-=(const Rational& other) {
  _fmpq_sub(as_fmpz(numerator_), as_fmpz(denominator_), as_fmpz(numerator_), as_fmpz(denominator_),
            as_fmpz(other.numerator_), as_fmpz(other.denominator_));
  return *this;
}

Rational& Rational::operator*=(const Rational& other) {
  if (is_integer() && other.is_integer()) {
    numerator_ *= other.numerator_;
  } else {
    _fmpq_mul(as_fmpz(numerator_), as_fmpz(denominator_), as_fmpz(numerator_), as_fmpz(denominator_),
              as_fmpz(other.numerator_), as_fmpz(other.denominator_));
  }
  return *this;
}

Rational Rational::operator-() const {
  Rational result = *this;
  fmpz_neg(as_fmpz(result.numerator_), as_fmpz(result.numerator_));
  return result;
}

Rational pow(const Rational& base, std::int64_t exponent) {
  if (exponent < 0) return pow(base.inverse(), -(exponent + 1)) / base;
  return {pow(base.numerator(), exponent), pow(base.denominator(), exponent)};
}

Formula formula(const Rational& value, Style style) {
  if (value.is_integer()) return formula(value.numerator(), style);
  return notation::fraction(formula(value.numerator(), style), formula(value.denominator(), style), style);
}

}  // namespace lozenge
