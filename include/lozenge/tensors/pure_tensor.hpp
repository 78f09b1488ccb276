#pragma once

#include <cstddef>
#include <limits>
#include <vector>

#include "lozenge/algebras/monomial.hpp"

namespace lozenge {

/// A coefficient times a tensor product of words.
class PureTensor {
 public:
  /// The zero tensor.
  PureTensor() = default;
  /// The coefficients of the factors are gathered in front.
  explicit PureTensor(std::vector<Monomial> factors, Coefficient coefficient = 1);

  const Coefficient& coefficient() const { return coefficient_; }
  /// The factors, each with coefficient 1.
  const std::vector<Monomial>& factors() const { return factors_; }
  std::size_t factor_count() const { return factors_.size(); }
  /// The same words with coefficient 1.
  PureTensor monic() const { return PureTensor(factors_); }

  bool is_zero() const { return coefficient_.is_zero(); }
  /// The number of letters in all factors; -1 for zero.
  Degree degree() const;

  /// One factor. A negative index counts from the end.
  const Monomial& operator[](std::ptrdiff_t index) const;
  /// The factors from `first` up to but excluding `last`, with coefficient 1, by Python's rules for slices.
  PureTensor slice(std::ptrdiff_t first, std::ptrdiff_t last = std::numeric_limits<std::ptrdiff_t>::max()) const;

  /// As a sum of terms, a pure tensor is itself alone, and zero is empty.
  std::size_t size() const { return is_zero() ? 0 : 1; }
  const PureTensor* begin() const { return this; }
  const PureTensor* end() const { return this + size(); }
  const PureTensor& term(std::size_t index) const;

  std::size_t hash() const;

 private:
  std::vector<Monomial> factors_;
  Coefficient coefficient_;
};

PureTensor operator-(const PureTensor& tensor);
/// A monomial on the left multiplies the first factor, and one on the right multiplies the last.
PureTensor operator*(const Monomial& left, const PureTensor& tensor);
PureTensor operator*(const PureTensor& tensor, const Monomial& right);
/// Multiplies factor by factor: (a|b)(c|d) is ac|bd.
PureTensor operator*(const PureTensor& a, const PureTensor& b);
bool operator==(const PureTensor& a, const PureTensor& b);
PureTensor pow(const PureTensor& base, std::int64_t exponent);

Formula formula(const PureTensor& tensor, Style style);

}  // namespace lozenge

template <>
struct std::hash<lozenge::PureTensor> {
  std::size_t operator()(const lozenge::PureTensor& value) const { return value.hash(); }
};
