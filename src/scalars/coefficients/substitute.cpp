#include <algorithm>
#include <map>

#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "scalars/coefficients/cyclotomic_gcd.hpp"
#include "scalars/coefficients/expansion.hpp"
#include "scalars/coefficients/forms/algebraic.hpp"
#include "scalars/coefficients/parameter_names.hpp"
#include "text/characters/source.hpp"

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

/// The finite field that some of these values belong to, or else Q.
GroundField finite_field_among(const Coefficient& value, const std::vector<Coefficient>& others) {
  GroundField field;
  if (value.characteristic() != 0) field.include(value);
  for (const Coefficient& other : others) {
    if (other.characteristic() != 0) field.include(other);
  }
  return field;
}

void refuse_misspelt_names(const Substitution& values, const std::vector<std::string>& occurring,
                           const std::vector<std::string>& without_value) {
  for (const auto& given : values) {
    const std::string& name = given.first;
    if (std::ranges::binary_search(occurring, name) || detail::is_declared_parameter(name)) continue;
    throw DomainError(detail::in_quotes(name) + " is not a parameter, and " + detail::in_quotes(without_value.front()) +
                      " gets no value" + detail::suggestion(name, without_value));
  }
}

}  // namespace

Coefficient Coefficient::substitute(const Substitution& values) const {
  const std::vector<std::string> names = parameters();
  std::vector<Coefficient> point;
  std::vector<std::string> without_value;
  for (const std::string& name : names) {
    const auto given =
        std::find_if(values.begin(), values.end(), [&](const auto& value) { return value.first == name; });
    if (given == values.end()) without_value.push_back(name);
    point.push_back(given != values.end() ? given->second : parameter(name));
  }
  if (!without_value.empty()) refuse_misspelt_names(values, names, without_value);
  if (without_value.size() == names.size()) return *this;
  if (const GroundField field = finite_field_among(*this, point); field.characteristic != 0) {
    if (conductor() > 1) return field.image(*this).substitute(values);
    for (Coefficient& value : point) value = field.image(value);
  }

  const auto at_point = [&](const Coefficient& polynomial) {
    return value_at(detail::parameter_terms(polynomial, names), point);
  };
  const Coefficient above = numerator();
  Coefficient below = denominator();
  Coefficient top = at_point(above);
  Coefficient bottom = at_point(below);
  if (!detail::is_plain(*this) && top.is_zero() && bottom.is_zero()) {
    // The denominator is a norm, so it may share a factor with the numerator over the larger field.
    const Coefficient common = detail::cyclotomic_gcd(above, below);
    below = detail::exact_quotient(below, common);
    top = at_point(detail::exact_quotient(above, common));
    bottom = at_point(below);
  }
  if (bottom.is_zero()) {
    throw DomainError("division by zero: " + text(below) + " vanishes at these values of the parameters");
  }
  return top / bottom;
}

}  // namespace lozenge
