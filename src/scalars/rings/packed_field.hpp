#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>

#include "scalars/coefficients/fields.hpp"

namespace lozenge::detail {

/// GF(p^n) in one machine word. An element is a polynomial in the generator, and its coefficients are the digits of the
/// word, with the constant term lowest. For an odd prime each digit has a spare top bit, so that all are added at once.
/// A small field multiplies by a table of logarithms.
class PackedField {
 public:
  using Element = std::uint64_t;

  /// The field, if it is a proper extension of GF(p) with no parameters, and its elements fit in a word. That holds up
  /// to GF(2^63), GF(3^21) and GF(32003^4), and for GF(p^2) if p is below 2^31.
  static std::optional<PackedField> of(const GroundField& ground);

  std::uint64_t characteristic() const { return prime_; }
  std::size_t degree() const { return top_power_.size(); }
  unsigned digit_bits() const { return digit_bits_; }
  std::uint64_t digit(Element a, std::size_t k) const { return a >> (k * digit_bits_) & digit_mask_; }
  /// The coefficients of the generator to the power of the `degree`.
  std::span<const std::uint64_t> top_power() const { return top_power_; }
  bool has_logarithms() const { return logarithms_ != nullptr; }

  static Element one() { return 1; }
  static bool is_zero(Element a) { return a == 0; }
  static bool is_one(Element a) { return a == 1; }
  Element negative(Element a) const { return prime_ == 2 ? a : reduced(primes_ - a); }
  Element add(Element a, Element b) const { return prime_ == 2 ? a ^ b : reduced(a + b); }
  Element subtract(Element a, Element b) const { return add(a, negative(b)); }
  Element multiply(Element a, Element b) const {
    return has_logarithms() ? powers_[logarithms_[a] + logarithms_[b]] : polynomial_product(a, b);
  }
  void add_product(Element& target, Element a, Element b) const { target = add(target, multiply(a, b)); }
  /// Adds `factor * values[k]` to `cells[places[k]]`, for each k.
  void add_multiple(Element* cells, const std::uint32_t* places, Element factor, std::span<const Element> values) const;
  Element times_generator(Element a) const;
  Element power(Element base, std::uint64_t exponent) const;
  /// Throws `DomainError` on zero.
  Element inverse(Element a) const;

  /// Throws `DomainError` if `value` has no image in this field.
  Element from(const Coefficient& value) const;
  Coefficient to_coefficient(Element a) const;

 private:
  struct Tables;

  /// Fills the tables.
  explicit PackedField(Tables& tables);
  void find_logarithms(Tables& tables);
  Element polynomial_product(Element a, Element b) const;
  /// Subtracts p from each digit that has reached it. The digits must be below 2p.
  Element reduced(Element sum) const {
    return sum - (((sum + spare_bits_ - primes_) & spare_bits_) >> (digit_bits_ - 1)) * prime_;
  }

  std::uint64_t prime_;
  unsigned digit_bits_;
  std::uint64_t digit_mask_;
  Element primes_ = 0;      // p in each digit
  Element spare_bits_ = 0;  // the top bit of each digit
  const Tables* tables_;    // made once for each field, and kept
  // These point into `tables_`.
  std::span<const std::uint64_t> top_power_;
  const std::uint32_t* logarithms_ = nullptr;
  const std::uint32_t* powers_ = nullptr;
};

static_assert(Field<PackedField>);

}  // namespace lozenge::detail
