#include <algorithm>
#include <map>

#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "scalars/fields.hpp"
#include "scalars/irrational.hpp"

// The homomorphisms of coefficients: values for parameters, and reduction modulo a prime.
namespace lozenge {
namespace {

using detail::ParameterTerm;

Coefficient value_at(const std::vector<ParameterTerm>& terms, const std::vector<Coefficient>& point) {
  std::map<std::pair<std::size_t, std::uint64_t>, Coefficient> powers;
  Coefficient total;
  for (const ParameterTerm& term : terms) {
    checkpoint();
    Coefficient product = term.coefficient;
    for (std::size_t i = 0; i < point.size(); ++i) {
      if (term.exponents[i] == 0) continue;
      const auto [power, is_new] = powers.try_emplace({i, term.exponents[i]});
      if (is_new) power->second = pow(point[i], static_cast<std::int64_t>(term.exponents[i]));
      product *= power->second;
    }
    total += product;
  }
  return total;
}

void differentiate(std::vector<ParameterTerm>& terms, std::size_t variable) {
  std::erase_if(terms, [&](const ParameterTerm& term) { return term.exponents[variable] == 0; });
  for (ParameterTerm& term : terms) term.coefficient *= term.exponents[variable]--;
}

// Testing a prime costs far more than reducing a number, and callers keep to one for long.
const detail::PrimeField& field_of_order(std::uint64_t prime) {
  thread_local detail::PrimeField field(2);
  if (field.characteristic() != prime) field = detail::PrimeField(prime);
  return field;
}

}  // namespace

Coefficient Coefficient::substitute(const Substitution& values) const {
  const std::vector<std::string> names = parameters();
  std::vector<Coefficient> point;
  std::vector<std::size_t> changed;
  for (const std::string& name : names) {
    const auto given =
        std::find_if(values.begin(), values.end(), [&](const auto& value) { return value.first == name; });
    if (given != values.end()) changed.push_back(point.size());
    point.push_back(given != values.end() ? given->second : parameter(name));
  }
  if (changed.empty()) return *this;

  std::vector<ParameterTerm> above = detail::parameter_terms(numerator(), names);
  std::vector<ParameterTerm> below = detail::parameter_terms(denominator(), names);
  for (;;) {
    const Coefficient top = value_at(above, point);
    const Coefficient bottom = value_at(below, point);
    if (!bottom.is_zero()) return top / bottom;
    // The denominator is a norm, so it may share a factor with the numerator over Q(zeta): l'Hôpital's rule cancels it.
    if (conductor() == 1 || changed.size() > 1 || !top.is_zero() || bottom.characteristic() != 0) {
      throw DomainError("division by zero: " + text(denominator()) + " vanishes at these values of the parameters");
    }
    differentiate(above, changed.front());
    differentiate(below, changed.front());
  }
}

Coefficient Coefficient::modulo(std::uint64_t prime) const {
  if (prime == 0 || prime == characteristic()) return *this;
  if (characteristic() != 0) {
    throw DomainError("the characteristics " + std::to_string(characteristic()) + " and " + std::to_string(prime) +
                      " do not mix");
  }
  const detail::PrimeField field = field_of_order(prime);
  if (is_constant()) return field.to_coefficient(field.from(*this));

  if (const auto* function = detail::form_of<detail::RationalFunction>(*this)) {
    const auto& ring = detail::ParameterRing::of(prime, function->ring().names);
    const Coefficient below = detail::from_polynomial(function->denominator.in(ring));
    if (below.is_zero()) throw DomainError("division by zero: " + text(*this) + " modulo " + std::to_string(prime));
    return detail::from_polynomial(function->numerator.in(ring)) / below;
  }
  const std::uint64_t root = field.root_of_unity(conductor());
  Coefficient total;
  for (const detail::RootTerm& term : detail::root_terms(*this)) {
    total += term.coefficient * field.to_coefficient(field.power(root, term.exponent));
  }
  return total;
}

}  // namespace lozenge
