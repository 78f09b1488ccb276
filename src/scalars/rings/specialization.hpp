#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "lozenge/scalars/coefficient.hpp"
#include "lozenge/scalars/ground_field.hpp"
#include "scalars/coefficients/fields.hpp"
#include "scalars/numbers/primes.hpp"

namespace lozenge::detail {

/// A homomorphism from part of a `GroundField` onto GF(p): a value for each parameter, and images of zeta(conductor)
/// and of the generator of a number field. Of GF(p^n), only GF(p) has an image.
class Specialization {
 public:
  /// `point` has a value for each of `ground.parameters`, in their order. The conductor must divide p - 1, and
  /// zeta(conductor) goes to the `root_of_unity` of `field`. The generator of a number field goes to the least root of
  /// its minimal polynomial; it throws `DomainError` if there is none.
  Specialization(const PrimeField& field, const GroundField& ground, std::vector<std::uint64_t> point = {});
  /// Here both go where `reduction` says. That is one of `ground.reductions_below`, with the prime of
  /// `field`.
  Specialization(const PrimeField& field, const FieldReduction& reduction, const GroundField& ground,
                 std::vector<std::uint64_t> point = {});

  const PrimeField& field() const { return field_; }
  const std::vector<std::uint64_t>& point() const { return point_; }
  /// The image of `value`, or nothing if its denominator goes to zero, or if it lies in GF(p^n) but not in GF(p).
  std::optional<std::uint64_t> operator()(const Coefficient& value) const;

 private:
  PrimeField field_;
  GroundField ground_;
  std::vector<std::uint64_t> point_;
  FieldReduction reduction_;
};

/// Replaces the coefficient of each term by its image. Gives false, and stops, if one has a zero or a pole there.
template <class Terms>
bool specialize(Terms& terms, const Specialization& image) {
  for (auto& term : terms) {
    const std::uint64_t value = image(term.coefficient).value_or(0);
    if (value == 0) return false;
    term.coefficient = image.field().to_coefficient(value);
  }
  return true;
}

}  // namespace lozenge::detail
