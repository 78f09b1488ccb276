#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "scalars/coefficients/fields.hpp"

namespace lozenge::detail {

/// The ring Z[q, 1/q], with dense storage. The rules of most quantum algebras are monic over it, and a sum of products
/// is then built in place, with no gcd.
class LaurentRing {
 public:
  struct Element {
    std::int64_t lowest = 0;
    /// The coefficients of q^lowest and the higher powers. The first and the last are not zero.
    std::vector<Integer> coefficients{};

    friend bool operator==(const Element& a, const Element& b) = default;
  };

  explicit LaurentRing(std::string parameter) : parameter_(std::move(parameter)) {}

  static Element one() { return {0, {1}}; }
  static bool is_zero(const Element& a) { return a.coefficients.empty(); }
  static Element negative(const Element& a);
  static void add_product(Element& target, const Element& a, const Element& b);

  /// Whether `value` is in the ring, with exponents small enough for dense storage.
  bool holds(const Coefficient& value) const;
  Element from(const Coefficient& value) const;
  Coefficient to_coefficient(const Element& a) const;

 private:
  std::string parameter_;
};

static_assert(Ring<LaurentRing>);

}  // namespace lozenge::detail
