#include <algorithm>
#include <map>

#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "scalars/coefficients/cyclotomic_gcd.hpp"
#include "scalars/coefficients/fields.hpp"
#include "scalars/coefficients/irrational.hpp"
#include "scalars/coefficients/parameter_names.hpp"
#include "text/characters/source.hpp"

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

void refuse_misspelt_names(const Substitution& values, const std::vector<std::string>& occurring,
                           const std::vector<std::string>& without_value) {
  for (const auto& given : values) {
    const std::string& name = given.first;
    if (std::ranges::binary_search(occurring, name) || detail::is_declared_parameter(name)) continue;
    throw DomainError(detail::in_quotes(name) + " is not a parameter, and " + detail::in_quotes(without_value.front()) +
                      " gets no value" + detail::suggestion(name, without_value));
  }
}

/// The root of unity modulo `modulus`, a power of p, that is `zeta(order)` modulo p. Newton's method finds it.
Integer lifted_root(const detail::PrimeField& field, std::uint32_t order, const Integer& modulus) {
  Integer inverse = order;
  fmpz_invmod(detail::as_fmpz(inverse), detail::as_fmpz(inverse), detail::as_fmpz(modulus));
  for (Integer root = field.root_of_unity(order);;) {
    checkpoint();
    Integer power;
    fmpz_powm_ui(detail::as_fmpz(power), detail::as_fmpz(root), order, detail::as_fmpz(modulus));
    if (power.is_one()) return root;
    root = (root - root * (power - 1) * inverse) % modulus;
  }
}

/// The image of a value with roots of unity and with p in its denominator. That is a norm, so p may come from a
/// conjugate that does not vanish: the numerator, taken p-adically, then has as high a power of p.
Coefficient image_with_prime_cancelled(const Coefficient& value, const detail::PrimeField& field) {
  const std::uint64_t prime = field.characteristic();
  const std::vector<std::string> names = value.parameters();
  const Coefficient denominator = value.denominator();
  Integer content;
  for (const ParameterTerm& term : detail::parameter_terms(denominator, names)) {
    content = gcd(content, term.coefficient.rational().numerator());
  }
  const Integer divisor = prime;
  const Integer power =
      pow(divisor, fmpz_remove(detail::as_fmpz(content), detail::as_fmpz(content), detail::as_fmpz(divisor)));
  const Integer modulus = power * prime;
  const Integer root = lifted_root(field, value.conductor(), modulus);

  Coefficient lifted;
  for (const detail::RootTerm& term : detail::root_terms(value * denominator)) {
    checkpoint();
    Integer image;
    fmpz_powm_ui(detail::as_fmpz(image), detail::as_fmpz(root), term.exponent, detail::as_fmpz(modulus));
    lifted += term.coefficient * image;
  }
  lifted /= power;
  if (!lifted.denominator().is_one()) {
    throw DomainError("division by zero: " + text(value) + " modulo " + std::to_string(prime));
  }
  return lifted.modulo(prime) / (denominator / power).modulo(prime);
}

bool has_prime_in_denominator(const Coefficient& value, std::uint64_t prime) {
  const auto* number = detail::form_of<detail::Cyclotomic>(value);
  return number != nullptr && std::ranges::any_of(number->terms, [&](const detail::RootTerm& term) {
           return term.coefficient.is_rational() ? term.coefficient.rational().denominator().residue(prime) == 0
                                                 : term.coefficient.denominator().modulo(prime).is_zero();
         });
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
  std::vector<std::string> without_value;
  std::uint64_t prime = 0;
  for (const std::string& name : names) {
    const auto given =
        std::find_if(values.begin(), values.end(), [&](const auto& value) { return value.first == name; });
    if (given == values.end()) without_value.push_back(name);
    point.push_back(given != values.end() ? given->second : parameter(name));
    prime = std::max(prime, point.back().characteristic());
  }
  if (!without_value.empty()) refuse_misspelt_names(values, names, without_value);
  if (without_value.size() == names.size()) return *this;
  if (prime != 0 && conductor() > 1) return modulo(prime).substitute(values);

  const auto at_point = [&](const Coefficient& polynomial) {
    return value_at(detail::parameter_terms(polynomial, names), point);
  };
  const Coefficient above = numerator();
  Coefficient below = denominator();
  Coefficient top = at_point(above);
  Coefficient bottom = at_point(below);
  if (conductor() > 1 && top.is_zero() && bottom.is_zero()) {
    // The denominator is a norm, so it may share a factor with the numerator over Q(zeta).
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

Coefficient Coefficient::modulo(std::uint64_t prime) const {
  if (prime == 0 || prime == characteristic()) return *this;
  if (characteristic() != 0) {
    throw DomainError("the characteristics " + std::to_string(characteristic()) + " and " + std::to_string(prime) +
                      " do not mix");
  }
  const detail::PrimeField field = field_of_order(prime);
  if (has_prime_in_denominator(*this, prime)) return image_with_prime_cancelled(*this, field);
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
