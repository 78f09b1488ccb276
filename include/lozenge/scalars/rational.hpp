#pragma once

#include <compare>
#include <concepts>
#include <utility>

#include "lozenge/scalars/integer.hpp"

namespace lozenge {

/// A fraction in lowest terms, with a positive denominator.
class Rational {
 public:
  Rational() = default;
  template <std::integral T>
  Rational(T value) : numerator_(value) {}
  Rational(Integer value) : numerator_(std::move(value)) {}
  Rational(Integer numerator, Integer denominator);

  const Integer& numerator() const { return numerator_; }
  const Integer& denominator() const { return denominator_; }
  bool is_zero() const { return numerator_.is_zero(); }
  bool is_one() const { return numerator_.is_one() && is_integer(); }
  bool is_integer() const { return denominator_.is_one(); }
  int sign() const { return numerator_.sign(); }
  Integer floor() const { return numerator_ / denominator_; }
  Rational inverse() const;
  std::size_t hash() const;

  Rational& operator+=(const Rational& other);
  Rational& operator-=(const Rational& other);
  Rational& operator*=(const Rational& other);
  Rational& operator/=(const Rational& other) { return *this *= other.inverse(); }
  /// Adds `a * b`, with no temporary.
  Rational& add_product(const Rational& a, const Rational& b) {
    if (!is_integer() || !a.is_integer() || !b.is_integer()) return *this += a * b;
    numerator_.add_product(a.numerator_, b.numerator_);
    return *this;
  }

  Rational operator-() const;
  friend Rational operator+(Rational a, const Rational& b) { return std::move(a += b); }
  friend Rational operator-(Rational a, const Rational& b) { return std::move(a -= b); }
  friend Rational operator*(Rational a, const Rational& b) { return std::move(a *= b); }
  friend Rational operator/(Rational a, const Rational& b) { return std::move(a /= b); }
  friend bool operator==(const Rational& a, const Rational& b) = default;
  friend std::strong_ordering operator<=>(const Rational& a, const Rational& b) {
    return a.numerator_ * b.denominator_ <=> b.numerator_ * a.denominator_;
  }

 private:
  Integer numerator_;
  Integer denominator_ = 1;
};

inline Rational abs(const Rational& value) { return value.sign() < 0 ? -value : value; }
Rational pow(const Rational& base, std::int64_t exponent);

Formula formula(const Rational& value, Style style);

}  // namespace lozenge

template <>
struct std::hash<lozenge::Rational> {
  std::size_t operator()(const lozenge::Rational& value) const { return value.hash(); }
};
