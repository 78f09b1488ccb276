#include "linalg/sparse/vector_sum.hpp"

namespace lozenge::linalg {
namespace {

using detail::as_fmpz;

SharedFraction::Denominator denominator_of_product(const SharedFraction& a, const SharedFraction& b) {
  if (!a.denominator || !b.denominator) return a.denominator ? a.denominator : b.denominator;
  return std::make_shared<const Integer>(*a.denominator * *b.denominator);
}

Integer divided_exactly(const Integer& multiple, const Integer& divisor) {
  Integer quotient;
  fmpz_divexact(as_fmpz(quotient), as_fmpz(multiple), as_fmpz(divisor));
  return quotient;
}

}  // namespace

SharedFraction VectorSum<SharedFractions>::product(const Element& a, const Element& b) {
  return {a.numerator * b.numerator, denominator_of_product(a, b)};
}

void VectorSum<SharedFractions>::prepare(const Element& a, const Element& b) {
  first_ = a.denominator;
  second_ = b.denominator;
  const Element::Denominator needed = denominator_of_product(a, b);
  if (!needed) {
    cofactor_ = denominator_;
    return;
  }
  Integer remainder;
  fmpz_tdiv_qr(as_fmpz(cofactor_), as_fmpz(remainder), as_fmpz(denominator_), as_fmpz(*needed));
  if (remainder.is_zero()) return;
  const Integer common = gcd(*needed, remainder);
  const Integer growth = divided_exactly(*needed, common);
  cofactor_ = divided_exactly(denominator_, common);
  denominator_ *= growth;
  sum_.for_each([&](Integer& value) { value *= growth; });
}

// Each entry is divided by the common factor so far. That seldom fails, and the earlier entries are then corrected.
SharedFraction::Denominator VectorSum<SharedFractions>::cancel() {
  Integer content = std::exchange(denominator_, 1);
  first_ = second_ = nullptr;
  cofactor_ = 1;

  Integer denominator = 1;
  Integer quotient;
  Integer remainder;
  std::vector<Integer*> divided{&denominator};
  sum_.for_each([&](Integer& value) {
    if (content.is_one() || value.is_zero()) return;
    fmpz_tdiv_qr(as_fmpz(quotient), as_fmpz(remainder), as_fmpz(value), as_fmpz(content));
    if (remainder.is_zero()) {
      value = quotient;
    } else {
      Integer common = gcd(content, remainder);
      const Integer excess = divided_exactly(content, common);
      for (Integer* earlier : divided) *earlier *= excess;
      content = std::move(common);
      value = divided_exactly(value, content);
    }
    divided.push_back(&value);
  });
  return denominator.is_one() ? nullptr : std::make_shared<const Integer>(std::move(denominator));
}

}  // namespace lozenge::linalg
