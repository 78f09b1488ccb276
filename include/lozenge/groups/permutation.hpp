#pragma once

#include <compare>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <string_view>
#include <vector>

#include "lozenge/scalars/integer.hpp"

namespace lozenge {

/// A point that permutations move. Points count from 0 in code, and from 1 in text.
using Point = std::uint32_t;

/// A permutation of the points below its degree. It fixes all others, so permutations of different degrees mix.
/// As in GAP, `g * h` applies `g` first.
class Permutation {
 public:
  Permutation() = default;
  /// Point i goes to `images[i]`. Throws `DomainError` unless that is a bijection.
  explicit Permutation(std::vector<Point> images);
  static Permutation identity(std::size_t degree);
  /// The product of cycles, from left to right.
  static Permutation from_cycles(const std::vector<std::vector<Point>>& cycles);
  /// Reads cycles such as "(1,2,3)(4,5)".
  static Permutation parse(std::string_view text);

  std::size_t degree() const { return images_.size(); }
  const std::vector<Point>& images() const { return images_; }
  Point operator[](Point point) const { return point < images_.size() ? images_[point] : point; }
  /// The same permutation with another degree. Throws `DomainError` if it moves a point that would be dropped.
  Permutation with_degree(std::size_t degree) const;

  bool is_identity() const;
  bool is_even() const;
  /// The cycles of length 2 or more, each from its least point, in the order of those.
  std::vector<std::vector<Point>> cycles() const;
  Integer order() const;
  Permutation inverse() const;
  /// `by^-1 * g * by`
  Permutation conjugated(const Permutation& by) const;
  std::size_t hash() const;

  Permutation& operator*=(const Permutation& other);
  friend Permutation operator*(Permutation a, const Permutation& b) { return std::move(a *= b); }
  friend bool operator==(const Permutation& a, const Permutation& b) { return a.compare(b) == 0; }
  /// Permutations are ordered by their lists of images.
  friend std::strong_ordering operator<=>(const Permutation& a, const Permutation& b) { return a.compare(b) <=> 0; }
  friend Permutation pow(const Permutation& base, const Integer& exponent);

 private:
  int compare(const Permutation& other) const;

  std::vector<Point> images_;
};

/// A power takes no longer for a large exponent than for a small one.
Permutation pow(const Permutation& base, const Integer& exponent);

/// `a^-1 * b^-1 * a * b`
Permutation commutator(const Permutation& a, const Permutation& b);

/// `a` on the first `degree` points, and `b` on those after them.
Permutation direct_sum(const Permutation& a, std::size_t degree, const Permutation& b);

Formula formula(const Permutation& value, Style style);

}  // namespace lozenge

template <>
struct std::hash<lozenge::Permutation> {
  std::size_t operator()(const lozenge::Permutation& value) const { return value.hash(); }
};
