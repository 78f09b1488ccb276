#include "scalars/coefficients/forms/residue.hpp"

#include <fmt/core.h>

#include "lozenge/support/error.hpp"
#include "scalars/coefficients/forms/forms.hpp"
#include "scalars/formats/parameter_term_printer.hpp"

namespace lozenge::detail {

std::uint64_t least_residue(const Coefficient& value) {
  if (const auto* residue = form_of<Residue>(value)) return residue->value;
  throw DomainError(text(value) + " is not in a finite prime field");
}

void refuse_characteristics(std::uint64_t own, std::uint64_t other) {
  throw DomainError(fmt::format("the characteristics {} and {} do not mix", own, other));
}

Coefficient Residue::plus(const Coefficient& other) const {
  return CoefficientAccess::make(Residue{n_addmod(value, least_residue(other), prime), prime});
}

Coefficient Residue::times(const Coefficient& other) const {
  return CoefficientAccess::make(Residue{n_mulmod2(value, least_residue(other), prime), prime});
}

Coefficient Residue::negative() const { return CoefficientAccess::make(Residue{n_negmod(value, prime), prime}); }

Coefficient Residue::inverse() const { return CoefficientAccess::make(Residue{n_invmod(value, prime), prime}); }

Coefficient Residue::power(std::int64_t exponent) const {
  return CoefficientAccess::make(Residue{exponent == 0 ? 1 : n_powmod2(value, exponent, prime), prime});
}

Coefficient Residue::denominator() const { return CoefficientAccess::make(Residue{1, prime}); }

std::vector<ParameterTerm> Residue::monomials(const std::vector<std::string>& names) const {
  return {{std::vector<std::uint64_t>(names.size()), CoefficientAccess::make(*this)}};
}

bool Residue::sorts_before(const Residue& other) const {
  return print(Style::source, true).str() < other.print(Style::source, true).str();
}

Coefficient Residue::modulo(const PrimeField& field) const { return field.to_coefficient(residue_in(field)); }

std::uint64_t Residue::residue_in(const PrimeField& field) const {
  if (field.characteristic() != prime) refuse_characteristics(prime, field.characteristic());
  return value;
}

std::optional<std::uint64_t> Residue::image_under(const PrimeFieldPoint& map) const { return residue_in(map.field); }

Formula Residue::print(Style /*style*/, bool /*stands_alone*/) const { return nearest_residue(value, prime); }

}  // namespace lozenge::detail
