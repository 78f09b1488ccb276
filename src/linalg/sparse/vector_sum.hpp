#pragma once

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

#include "linalg/sparse/lanes.hpp"
#include "linalg/sparse/shared_fractions.hpp"
#include "linalg/sparse/sparse_sum.hpp"
#include "scalars/coefficients/fields.hpp"

namespace lozenge::linalg {

/// A linear combination of sparse vectors over a ring. Where the ring allows it, the entries are brought to their
/// canonical form only once, at the end. A vector is a range of pairs of an index and a value.
template <class Ring>
class VectorSum {
 public:
  using Element = typename Ring::Element;

  explicit VectorSum(Ring ring) : ring_(std::move(ring)) {}

  Element product(const Element& a, const Element& b) const {
    Element result{};
    ring_.add_product(result, a, b);
    return result;
  }
  /// Adds `a * b` to one entry.
  void add_term(std::uint32_t index, const Element& a, const Element& b) { ring_.add_product(sum_.at(index), a, b); }
  template <class Vector>
  void add(const Element& scale, const Vector& vector) {
    for (const auto& [index, value] : vector) add_term(index, scale, value);
  }

  /// The sum has at most this many entries.
  std::size_t size() const { return sum_.size(); }
  /// Empties the sum, and moves each entry that is not zero to `visit(index, value)`.
  template <class Visit>
  void drain(SumOrder order, const Visit& visit) {
    sum_.drain(order, [&](std::uint32_t index, Element& value) {
      if (!ring_.is_zero(value)) visit(index, std::move(value));
    });
  }

 private:
  Ring ring_;
  SparseSum<Element> sum_;
};

/// Modulo a small prime, an entry holds any number below 2^63 until the end.
template <>
class VectorSum<detail::PrimeField> {
 public:
  using Element = std::uint64_t;

  explicit VectorSum(const detail::PrimeField& field)
      : field_(field),
        excess_(field.characteristic() < small_prime_bound ? largest_multiple(field.characteristic()) : 0) {}

  Element product(Element a, Element b) const { return field_.multiply(a, b); }
  void add_term(std::uint32_t index, Element a, Element b) {
    if (excess_ == 0) return field_.add_product(sum_.at(index), a, b);
    add_unreduced(sum_.at(index), a * b, excess_);
  }
  template <class Vector>
  void add(Element scale, const Vector& vector) {
    if (const std::uint64_t excess = excess_; excess != 0) {
      for (const auto& [index, value] : vector) add_unreduced(sum_.at(index), scale * value, excess);
    } else {
      for (const auto& [index, value] : vector) field_.add_product(sum_.at(index), scale, value);
    }
  }

  std::size_t size() const { return sum_.size(); }
  template <class Visit>
  void drain(SumOrder order, const Visit& visit) {
    sum_.drain(order, [&](std::uint32_t index, Element value) {
      if (value >= field_.characteristic()) value %= field_.characteristic();
      if (value != 0) visit(index, Element{value});
    });
  }

 private:
  static void add_unreduced(Element& entry, std::uint64_t term, std::uint64_t excess) {
    // Unless the sum has reached `excess`, the difference wraps around and is the larger.
    entry = std::min(entry + term, entry + term - excess);
  }

  detail::PrimeField field_;
  std::uint64_t excess_;  // 0 for a large prime, whose products are reduced at once
  SparseSum<Element> sum_;
};

/// Over Q, the entries are integers over one denominator, which grows when a term needs it to.
template <>
class VectorSum<SharedFractions> {
 public:
  using Element = SharedFraction;

  explicit VectorSum(const SharedFractions& /*fractions*/) {}

  static Element product(const Element& a, const Element& b);
  void add_term(std::uint32_t index, const Element& a, const Element& b) {
    if (!is_prepared(a, b)) prepare(a, b);
    if (cofactor_.is_one()) {
      sum_.at(index).add_product(a.numerator, b.numerator);
    } else {
      sum_.at(index).add_product(a.numerator, b.numerator * cofactor_);
    }
  }
  template <class Vector>
  void add(const Element& scale, const Vector& vector) {
    Integer multiplier;
    for (const auto& [index, value] : vector) {
      if (multiplier.is_zero() || !is_prepared(scale, value)) {
        if (!is_prepared(scale, value)) prepare(scale, value);
        multiplier = scale.numerator * cofactor_;
      }
      sum_.at(index).add_product(multiplier, value.numerator);
    }
  }

  std::size_t size() const { return sum_.size(); }
  /// The entries come over their least common denominator.
  template <class Visit>
  void drain(SumOrder order, const Visit& visit) {
    const Element::Denominator denominator = denominator_.is_one() ? nullptr : cancel();
    sum_.drain(order, [&](std::uint32_t index, Integer& value) {
      if (!value.is_zero()) visit(index, Element{std::move(value), denominator});
    });
  }

 private:
  bool is_prepared(const Element& a, const Element& b) const {
    return a.denominator == first_ && b.denominator == second_;
  }
  /// Makes the denominator of the sum a multiple of that of `a * b`, and sets `cofactor_` to their quotient.
  void prepare(const Element& a, const Element& b);
  /// Divides the entries and the denominator by their common factor. Gives that denominator, and resets it to 1.
  Element::Denominator cancel();

  SparseSum<Integer> sum_;
  Integer denominator_ = 1;  // the product of the next three
  Element::Denominator first_;
  Element::Denominator second_;
  Integer cofactor_ = 1;
};

}  // namespace lozenge::linalg
