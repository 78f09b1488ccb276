#include "algebras/formats/root_variable.hpp"

#include "lozenge/scalars/field_extension.hpp"
#include "scalars/coefficients/expansion.hpp"

namespace lozenge::detail {

// What is left of z^n - 1 once it shares no root with any z^d - 1.
Coefficient cyclotomic_polynomial(std::uint32_t order, const Coefficient& variable) {
  Coefficient rest = pow(variable, order) - 1;
  for (std::uint32_t divisor = 1; divisor < order; ++divisor) {
    if (order % divisor == 0) rest /= polynomial_gcd(rest, pow(variable, divisor) - 1);
  }
  return rest;
}

Coefficient with_root_as(const Coefficient& variable, std::uint32_t order, const Coefficient& value) {
  if (value.conductor() == 1) return value;
  const std::int64_t step = order / value.conductor();
  Coefficient total;
  for (const RootTerm& term : root_terms(value)) total += term.coefficient * pow(variable, step * term.exponent);
  return total;
}

Coefficient with_generator_as(const Coefficient& variable, const Coefficient& value) {
  const std::optional<FieldExtension> field = value.extension();
  if (!field) return value;
  Coefficient total;
  std::int64_t exponent = 0;
  for (const Coefficient& coordinate : field->coordinates(value)) total += coordinate * pow(variable, exponent++);
  return total;
}

}  // namespace lozenge::detail
