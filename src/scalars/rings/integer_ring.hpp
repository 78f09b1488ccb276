#pragma once

#include "scalars/coefficients/fields.hpp"

namespace lozenge::detail {

/// The ring Z, for products in an algebra whose rules are monic over it. An element takes a quarter of the memory of a
/// `Coefficient`.
struct IntegerRing {
  using Element = Integer;

  static Element one() { return 1; }
  static bool is_zero(const Element& a) { return a.is_zero(); }
  static Element negative(const Element& a) { return -a; }
  static void add_product(Element& target, const Element& a, const Element& b) { target.add_product(a, b); }

  static bool holds(const Coefficient& value) { return value.is_rational() && value.rational().is_integer(); }
  static Element from(const Coefficient& value) { return value.rational().numerator(); }
  static Coefficient to_coefficient(const Element& a) { return a; }
};

static_assert(Ring<IntegerRing>);

}  // namespace lozenge::detail
