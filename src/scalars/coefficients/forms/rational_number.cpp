#include "scalars/coefficients/forms/rational_number.hpp"

#include <fmt/core.h>

#include "lozenge/support/error.hpp"

namespace lozenge::detail {

std::vector<ParameterTerm> RationalNumber::monomials(const std::vector<std::string>& names) const {
  return {{std::vector<std::uint64_t>(names.size()), value}};
}

Coefficient RationalNumber::modulo(const PrimeField& field) const { return field.to_coefficient(residue_in(field)); }

std::uint64_t RationalNumber::residue_in(const PrimeField& field) const {
  const std::uint64_t prime = field.characteristic();
  const std::uint64_t above = value.numerator().residue(prime);
  if (value.is_integer()) return above;
  const std::uint64_t below = value.denominator().residue(prime);
  if (below == 0) throw DomainError(fmt::format("division by zero: {} modulo {}", text(value), prime));
  return field.multiply(above, field.inverse(below));
}

std::optional<std::uint64_t> RationalNumber::image_under(const PrimeFieldPoint& map) const {
  if (!value.is_integer() && value.denominator().residue(map.field.characteristic()) == 0) return std::nullopt;
  return residue_in(map.field);
}

std::size_t RationalNumber::words() const {
  return value.is_zero() ? 0 : 1 + (value.numerator().bits() + value.denominator().bits()) / 64;
}

}  // namespace lozenge::detail
