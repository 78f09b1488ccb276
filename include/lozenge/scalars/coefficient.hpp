#pragma once

#include <compare>
#include <concepts>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "lozenge/scalars/rational.hpp"

namespace lozenge {

namespace detail {
struct Irrational;
struct CoefficientAccess;
}  // namespace detail

class Coefficient;
class FieldExtension;

/// Values for parameters, by name.
using Substitution = std::vector<std::pair<std::string, Coefficient>>;

/// Any scalar: a rational, an element of GF(p), a cyclotomic number, an element of a `FieldExtension`, or a rational
/// function of named parameters over one of these. They mix with no declared ring, and a result always has one
/// canonical form, in its smallest field. Elements of two different extensions do not mix.
///
/// A value of characteristic 0 that meets one of characteristic p is reduced modulo p, by `==` too; so keep to one
/// characteristic among the keys of a hash table. Modulo p, `zeta(n)` is g^((p-1)/n) for the least primitive root g.
class Coefficient {
 public:
  Coefficient() = default;
  template <std::integral T>
  Coefficient(T value) : rational_(value) {}
  Coefficient(Integer value) : rational_(std::move(value)) {}
  Coefficient(Rational value) : rational_(std::move(value)) {}

  /// Reads the input syntax. Every name in `text` is a parameter.
  static Coefficient parse(std::string_view text);

  bool is_zero() const { return irrational_ ? equals(0) : rational_.is_zero(); }
  bool is_one() const { return irrational_ ? equals(1) : rational_.is_one(); }
  /// Whether the value lies in Q.
  bool is_rational() const { return !irrational_; }
  /// Whether no parameter occurs.
  bool is_constant() const;

  /// The value as an element of Q. Throws `DomainError` if it is none.
  const Rational& rational() const;
  std::uint64_t characteristic() const;
  /// The least n such that the value lies in Q(zeta(n)) with its parameters and the generator of its extension
  /// adjoined; 1 in characteristic p.
  std::uint32_t conductor() const;
  /// The extension whose generator occurs in the value, if one does.
  std::optional<FieldExtension> extension() const;
  /// The parameters that occur, sorted by name.
  std::vector<std::string> parameters() const;

  /// The value times its `denominator`: a polynomial over Z or GF(p) in the parameters, the roots of unity and the
  /// generator of its extension.
  Coefficient numerator() const;
  /// The least polynomial in the parameters, over Z or GF(p), that clears all fractions.
  Coefficient denominator() const;

  Coefficient inverse() const;
  /// The image under the automorphism that raises each root of unity to the power `k`, which must be prime to the
  /// conductor. Parameters and the generator of an extension are fixed.
  Coefficient galois(std::int64_t k) const;
  Coefficient conjugate() const { return galois(-1); }
  /// The image in characteristic `prime`; 0 changes nothing. Throws `DomainError` if there is none. For the image in a
  /// larger finite field, see `GroundField::image`.
  Coefficient modulo(std::uint64_t prime) const;
  /// Gives values to parameters, all at once: `c.substitute({{"q", zeta(3)}})`. Throws `DomainError` at a pole.
  ///
  /// A parameter that does not occur here is passed over. A name that no parameter in the program has ever had is taken
  /// for a misspelling, and throws `DomainError`, if a parameter that does occur is left without a value.
  Coefficient substitute(const Substitution& values) const;

  std::size_t hash() const;

  Coefficient& operator+=(const Coefficient& other);
  Coefficient& operator-=(const Coefficient& other);
  Coefficient& operator*=(const Coefficient& other);
  Coefficient& operator/=(const Coefficient& other);
  /// Adds `a * b`.
  Coefficient& add_product(const Coefficient& a, const Coefficient& b) {
    if (irrational_ || a.irrational_ || b.irrational_) return *this += a * b;
    rational_.add_product(a.rational_, b.rational_);
    return *this;
  }

  Coefficient operator-() const;
  friend Coefficient operator+(Coefficient a, const Coefficient& b) { return std::move(a += b); }
  friend Coefficient operator-(Coefficient a, const Coefficient& b) { return std::move(a -= b); }
  friend Coefficient operator*(Coefficient a, const Coefficient& b) { return std::move(a *= b); }
  friend Coefficient operator/(Coefficient a, const Coefficient& b) { return std::move(a /= b); }
  /// Without this overload `1 / q` would be ambiguous, since 1 also converts to a monomial.
  template <class T>
  requires std::integral<T> || std::same_as<T, Integer> || std::same_as<T, Rational>
  friend Coefficient operator/(const T& a, const Coefficient& b) { return Coefficient(a) / b; }
  friend bool operator==(const Coefficient& a, const Coefficient& b) { return a.equals(b); }

 private:
  friend struct detail::CoefficientAccess;
  bool equals(const Coefficient& other) const;

  Rational rational_;                                     // the value, unless `irrational_` is set
  std::shared_ptr<const detail::Irrational> irrational_;  // any value outside Q
};

/// A commuting indeterminate. Those with the same name are equal.
Coefficient parameter(std::string_view name);

/// exp(2 pi i k / n).
Coefficient zeta(std::int64_t n, std::int64_t k = 1);

/// The sum of `coefficients[k] * zeta(n, k)`, where n is the number of coefficients.
Coefficient cyclotomic(const std::vector<Rational>& coefficients);

/// `value` as an element of GF(prime), for a prime below 2^63.
Coefficient residue(const Integer& value, std::uint64_t prime);

/// The square root as a cyclotomic number: the positive root, or for a negative value i times a positive number.
Coefficient square_root(const Rational& value);

Coefficient pow(const Coefficient& base, std::int64_t exponent);

/// A scalar alone is written in its simplest form: `\sqrt{5}`, `i`, `\zeta_{7}`.
Formula formula(const Coefficient& value, Style style);

/// A scalar as the coefficient of something with names of its own. It avoids `i`, which could be taken for one of them.
Formula formula_as_factor(const Coefficient& value, Style style);

}  // namespace lozenge

template <>
struct std::hash<lozenge::Coefficient> {
  std::size_t operator()(const lozenge::Coefficient& value) const { return value.hash(); }
};
