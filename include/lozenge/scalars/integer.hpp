#pragma once

#include <compare>
#include <concepts>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "lozenge/scalars/operators.hpp"
#include "lozenge/text/print.hpp"

namespace lozenge {

/// An integer of any size. Below 2^62 it is one machine word, and arithmetic on it allocates nothing.
class Integer {
 public:
  Integer() = default;
  template <std::integral T>
  Integer(T value) {
    if constexpr (std::is_signed_v<T>) {
      assign(value);
    } else {
      assign_unsigned(value);
    }
  }
  /// Reads decimal digits, with an optional sign.
  explicit Integer(std::string_view digits);

  Integer(const Integer& other) : word_(other.is_small() ? other.word_ : other.cloned()) {}
  Integer(Integer&& other) noexcept : word_(std::exchange(other.word_, 0)) {}
  Integer& operator=(Integer other) noexcept {
    std::swap(word_, other.word_);
    return *this;
  }
  ~Integer() {
    if (!is_small()) release();
  }

  bool is_zero() const { return word_ == 0; }
  bool is_one() const { return word_ == 1; }
  int sign() const;
  /// The number of binary digits in the absolute value.
  std::size_t bits() const;
  /// The value, if it fits.
  std::optional<std::int64_t> to_int64() const;
  /// The least residue that is not negative.
  std::uint64_t residue(std::uint64_t modulus) const;
  std::string str() const;
  std::size_t hash() const;

  Integer& operator+=(const Integer& other) {
    if (!is_small() || !other.is_small()) return add_large(other);
    assign(word_ + other.word_);
    return *this;
  }
  Integer& operator-=(const Integer& other);
  Integer& operator*=(const Integer& other);
  Integer& operator%=(const Integer& other) { return *this = floor_remainder(other); }
  /// Adds `a * b`, with no temporary.
  Integer& add_product(const Integer& a, const Integer& b) {
    std::int64_t product = 0;
    if (!is_small() || !a.is_small() || !b.is_small() || __builtin_mul_overflow(a.word_, b.word_, &product) ||
        !fits(product)) {
      return add_large_product(a, b);
    }
    assign(word_ + product);
    return *this;
  }

  Integer operator-() const;
  friend Integer operator+(Integer a, const Integer& b) { return std::move(a += b); }
  friend Integer operator-(Integer a, const Integer& b) { return std::move(a -= b); }
  friend Integer operator*(const Integer& a, const Integer& b) { return std::move(Integer().add_product(a, b)); }
  /// Rounds down, so that `a % b` has the sign of `b`.
  friend Integer operator/(const Integer& a, const Integer& b) { return a.floor_quotient(b); }
  friend Integer operator%(const Integer& a, const Integer& b) { return a.floor_remainder(b); }
  friend bool operator==(const Integer& a, const Integer& b) {
    return a.word_ == b.word_ || (!a.is_small() && a.compare(b) == 0);
  }
  friend std::strong_ordering operator<=>(const Integer& a, const Integer& b) { return a.compare(b) <=> 0; }

 private:
  static constexpr std::int64_t largest_small = (std::int64_t{1} << 62) - 1;
  static bool fits(std::int64_t value) { return -largest_small <= value && value <= largest_small; }
  bool is_small() const { return word_ <= largest_small; }
  void assign(std::int64_t value) { word_ = fits(value) ? value : allocated(value); }
  void assign_unsigned(std::uint64_t value);
  static std::int64_t allocated(std::int64_t value);
  std::int64_t cloned() const;
  void release();
  Integer& add_large(const Integer& other);
  Integer& add_large_product(const Integer& a, const Integer& b);
  Integer floor_quotient(const Integer& divisor) const;
  Integer floor_remainder(const Integer& divisor) const;
  int compare(const Integer& other) const;

  std::int64_t word_ = 0;  // FLINT's fmpz: the value itself, or a tagged pointer
};

Integer abs(const Integer& value);
Integer gcd(const Integer& a, const Integer& b);
Integer lcm(const Integer& a, const Integer& b);
Integer pow(const Integer& base, std::int64_t exponent);

Formula formula(const Integer& value, Style style);
Report report(const Integer& value);

}  // namespace lozenge

template <>
struct std::hash<lozenge::Integer> {
  std::size_t operator()(const lozenge::Integer& value) const { return value.hash(); }
};
