#pragma once

#include <cstddef>
#include <string>
#include <vector>

namespace lozenge::groups {

/// GF(p^k). An element is a polynomial in a primitive element, whose coefficients are its digits in base p.
/// This numbering fixes the names in the table `GF(q)` and the points of the classical groups. Its modulus is not
/// always the Conway polynomial of `galois_field`, so the two cannot be exchanged.
class GaloisField {
 public:
  /// Throws `DomainError` unless the order is a power of a prime.
  explicit GaloisField(std::size_t order);

  std::size_t order() const { return order_; }
  std::size_t prime() const { return prime_; }
  std::size_t primitive() const { return powers_[1 % powers_.size()]; }
  std::size_t inverse(std::size_t a) const { return powers_[(powers_.size() - logarithms_[a]) % powers_.size()]; }
  std::size_t times(std::size_t a, std::size_t b) const {
    return a == 0 || b == 0 ? 0 : powers_[(logarithms_[a] + logarithms_[b]) % powers_.size()];
  }
  std::size_t negative(std::size_t a) const { return times(a, prime_ - 1); }
  /// The exponent must be positive.
  std::size_t power(std::size_t a, std::size_t exponent) const {
    return a == 0 ? 0 : powers_[logarithms_[a] * exponent % powers_.size()];
  }
  bool is_square(std::size_t a) const { return prime_ == 2 || logarithms_[a] % 2 == 0; }
  /// a + multiple * b
  std::size_t plus(std::size_t a, std::size_t b, std::size_t multiple = 1) const;
  std::string name(std::size_t a) const;

 private:
  void list_powers(std::size_t top_power);

  std::size_t order_;
  std::size_t prime_ = 0;
  std::vector<std::size_t> powers_, logarithms_;
};

}  // namespace lozenge::groups
