#pragma once

#include <concepts>
#include <cstdint>

#include "lozenge/scalars/coefficient.hpp"
#include "lozenge/scalars/ground_field.hpp"
#include "scalars/numbers/flint.hpp"

namespace lozenge::detail {

/// What an algorithm needs to add and multiply. The ring is a small object that does the arithmetic, so an element need
/// not store its modulus. A default-constructed element is zero.
template <class R>
concept Ring = requires(const R& ring, typename R::Element& target, const typename R::Element& a,
                        const Coefficient& coefficient) {
  { ring.one() } -> std::same_as<typename R::Element>;
  { ring.is_zero(a) } -> std::same_as<bool>;
  { ring.negative(a) } -> std::same_as<typename R::Element>;
  ring.add_product(target, a, a);
  { ring.from(coefficient) } -> std::same_as<typename R::Element>;
  { ring.to_coefficient(a) } -> std::same_as<Coefficient>;
};

template <class F>
concept Field = Ring<F> && requires(const F& field, const typename F::Element& a) {
  { field.characteristic() } -> std::same_as<std::uint64_t>;
  { field.is_one(a) } -> std::same_as<bool>;
  { field.add(a, a) } -> std::same_as<typename F::Element>;
  { field.subtract(a, a) } -> std::same_as<typename F::Element>;
  { field.multiply(a, a) } -> std::same_as<typename F::Element>;
  { field.inverse(a) } -> std::same_as<typename F::Element>;
};

/// GF(p) for a prime below 2^63, on least residues.
class PrimeField {
 public:
  using Element = std::uint64_t;

  /// Throws `DomainError` unless `prime` is a prime below 2^63.
  explicit PrimeField(std::uint64_t prime);

  std::uint64_t characteristic() const { return modulus_.n; }
  const nmod_t& modulus() const { return modulus_; }

  static Element one() { return 1; }
  static bool is_zero(Element a) { return a == 0; }
  static bool is_one(Element a) { return a == 1; }
  Element negative(Element a) const { return nmod_neg(a, modulus_); }
  Element add(Element a, Element b) const { return _nmod_add(a, b, modulus_); }
  Element subtract(Element a, Element b) const { return _nmod_sub(a, b, modulus_); }
  Element multiply(Element a, Element b) const { return nmod_mul(a, b, modulus_); }
  void add_product(Element& target, Element a, Element b) const { target = add(target, multiply(a, b)); }
  Element power(Element base, std::uint64_t exponent) const { return nmod_pow_ui(base, exponent, modulus_); }
  /// Throws `DomainError` on zero.
  Element inverse(Element a) const;
  /// g^((p-1)/order) for the least primitive root g, so that roots of all orders are compatible. Throws `DomainError`
  /// unless `order` divides p - 1.
  Element root_of_unity(std::uint64_t order) const;

  /// The image of a constant. Throws `DomainError` if it has none; `Specialization` takes parameters too.
  Element from(const Coefficient& value) const;
  Coefficient to_coefficient(Element a) const;

 private:
  nmod_t modulus_{};
};

/// The field of all `Coefficient`s of the characteristic of a ground field.
class ExactField {
 public:
  using Element = Coefficient;

  ExactField(const GroundField& field = {})
      : characteristic_(field.characteristic), one_(Coefficient(1).modulo(characteristic_)) {}

  std::uint64_t characteristic() const { return characteristic_; }

  Element one() const { return one_; }
  static bool is_zero(const Element& a) { return a.is_zero(); }
  static bool is_one(const Element& a) { return a.is_one(); }
  static Element negative(const Element& a) { return -a; }
  static Element add(const Element& a, const Element& b) { return a + b; }
  static Element subtract(const Element& a, const Element& b) { return a - b; }
  static Element multiply(const Element& a, const Element& b) { return a * b; }
  static void add_product(Element& target, const Element& a, const Element& b) { target.add_product(a, b); }
  static Element inverse(const Element& a) { return a.inverse(); }

  Element from(const Coefficient& value) const { return value.modulo(characteristic_); }
  Coefficient to_coefficient(const Element& a) const { return from(a); }

 private:
  std::uint64_t characteristic_;
  Coefficient one_;
};

static_assert(Field<PrimeField> && Field<ExactField>);

}  // namespace lozenge::detail
