#include "scalars/coefficients/forms/finite_element.hpp"

#include <algorithm>

#include "scalars/coefficients/extension_state.hpp"
#include "scalars/coefficients/forms/forms.hpp"
#include "scalars/numbers/power.hpp"
#include "support/hash.hpp"

namespace lozenge::detail {

Coefficient in_smallest_form(FiniteElement element) {
  const ResidueList& all = element.coordinates;
  if (std::all_of(all.begin() + 1, all.end(), [](ulong each) { return each == 0; })) {
    return CoefficientAccess::make(Residue{all[0], element.characteristic()});
  }
  return CoefficientAccess::make(std::move(element));
}

Algebraic as_algebraic(const Coefficient& value) {
  return std::get<FiniteElement>(CoefficientAccess::irrational(value)->form).general();
}

Algebraic FiniteElement::general() const {
  Algebraic result{field, {}};
  result.coordinates.reserve(coordinates.size());
  for (const ulong each : coordinates) {
    result.coordinates.push_back(CoefficientAccess::make(Residue{each, characteristic()}));
  }
  return result;
}

Coefficient FiniteElement::plus(const Coefficient& other) const {
  if (!other.is_constant()) return general().plus(other);
  const nmod_t prime = ExtensionState::of(field).prime;
  FiniteElement sum = *this;
  if (const auto* term = form_of<FiniteElement>(other)) {
    check_same_extension(field, term->field);
    _nmod_vec_add(sum.coordinates.data(), coordinates.data(), term->coordinates.data(), std::ssize(coordinates), prime);
  } else {
    sum.coordinates[0] = nmod_add(coordinates[0], least_residue(other), prime);
  }
  return in_smallest_form(std::move(sum));
}

Coefficient FiniteElement::times(const Coefficient& other) const {
  if (!other.is_constant()) return general().times(other);
  const ExtensionState& state = ExtensionState::of(field);
  if (const auto* factor = form_of<FiniteElement>(other)) {
    check_same_extension(field, factor->field);
    return in_smallest_form({field, product_modulo(coordinates, factor->coordinates, state.residues, state.prime)});
  }
  FiniteElement scaled = *this;
  const ulong scale = least_residue(other);
  for (ulong& each : scaled.coordinates) each = nmod_mul(each, scale, state.prime);
  return in_smallest_form(std::move(scaled));
}

Coefficient FiniteElement::negative() const {
  FiniteElement result = *this;
  for (ulong& each : result.coordinates) each = n_negmod(each, characteristic());
  return CoefficientAccess::make(std::move(result));
}

Coefficient FiniteElement::inverse() const {
  const std::uint64_t prime = characteristic();
  ResiduePolynomial result(prime);
  nmod_poly_invmod(result.get(), ResiduePolynomial(prime, coordinates).get(),
                   ResiduePolynomial(prime, ExtensionState::of(field).residues).get());
  return in_smallest_form({field, result.coefficients(coordinates.size())});
}

Coefficient FiniteElement::power(std::int64_t exponent) const {
  return power_by_squaring(denominator(), CoefficientAccess::make(*this), exponent, std::multiplies());
}

std::vector<ParameterTerm> FiniteElement::monomials(const std::vector<std::string>& names) const {
  return {{std::vector<std::uint64_t>(names.size()), CoefficientAccess::make(*this)}};
}

std::size_t FiniteElement::hash() const {
  std::size_t result = coordinates.size();
  for (const ulong each : coordinates) result = hash_combine(result, each);
  return result;
}

}  // namespace lozenge::detail
