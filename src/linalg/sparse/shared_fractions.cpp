#include "linalg/sparse/shared_fractions.hpp"

#include <utility>

namespace lozenge::linalg {

std::vector<SharedFraction> from_coefficients(const SharedFractions& /*fractions*/,
                                              const std::vector<Coefficient>& values) {
  Integer common = 1;
  for (const Coefficient& value : values) {
    if (!value.rational().is_integer()) common = lcm(common, value.rational().denominator());
  }
  const SharedFraction::Denominator shared = common.is_one() ? nullptr : std::make_shared<const Integer>(common);
  std::vector<SharedFraction> result;
  result.reserve(values.size());
  for (const Coefficient& value : values) {
    const Rational& own = value.rational();
    result.push_back({shared ? own.numerator() * (common / own.denominator()) : own.numerator(), shared});
  }
  return result;
}

}  // namespace lozenge::linalg
