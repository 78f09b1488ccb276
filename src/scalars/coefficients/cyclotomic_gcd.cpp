#include "scalars/coefficients/cyclotomic_gcd.hpp"

#include <algorithm>
#include <functional>
#include <map>
#include <utility>

#include "lozenge/support/run.hpp"
#include "scalars/coefficients/expansion.hpp"
#include "scalars/coefficients/forms/algebraic.hpp"

// The gcd comes from the primitive polynomial remainder sequence in one parameter, with the contents found by recursion
// on the others; see Knuth, The Art of Computer Programming, section 4.6.1.
namespace lozenge::detail {
namespace {

/// A polynomial that is not zero, by its coefficients of the powers of one parameter.
using PowersOfParameter = std::map<std::int64_t, Coefficient>;

PowersOfParameter by_powers_of(const std::string& name, const Coefficient& polynomial) {
  const std::vector<std::string> names = polynomial.parameters();
  const auto place = static_cast<std::size_t>(std::ranges::find(names, name) - names.begin());
  if (place == names.size()) return {{0, polynomial}};
  std::map<std::uint64_t, std::vector<ParameterTerm>> gathered;
  for (ParameterTerm& term : parameter_terms(polynomial, names)) {
    const std::uint64_t power = std::exchange(term.exponents[place], 0);
    gathered[power].push_back(std::move(term));
  }
  PowersOfParameter powers;
  for (const auto& [power, terms] : gathered) powers.emplace(power, from_parameter_terms(terms, names));
  return powers;
}

Coefficient content_in(const std::string& name, const Coefficient& polynomial) {
  Coefficient content;
  for (const auto& term : by_powers_of(name, polynomial)) {
    content = content.is_zero() ? term.second : cyclotomic_gcd(content, term.second);
  }
  return content;
}

/// The primitive part is scaled to have leading coefficient 1, which keeps the numbers from growing.
Coefficient primitive_part_in(const std::string& name, const Coefficient& polynomial) {
  const Coefficient part = exact_quotient(polynomial, content_in(name, polynomial));
  return part / parameter_terms(part, part.parameters()).front().coefficient;
}

Coefficient pseudo_remainder_in(const std::string& name, Coefficient dividend, const Coefficient& divisor) {
  const auto [degree, lead] = *by_powers_of(name, divisor).rbegin();
  while (!dividend.is_zero()) {
    checkpoint();
    const auto [power, coefficient] = *by_powers_of(name, dividend).rbegin();
    if (power < degree) break;
    dividend = lead * dividend - coefficient * pow(parameter(name), power - degree) * divisor;
  }
  return dividend;
}

}  // namespace

Coefficient exact_quotient(const Coefficient& dividend, const Coefficient& divisor) {
  if (divisor.is_constant() || is_plain(divisor)) return dividend / divisor;
  const std::vector<std::string> names = dividend.parameters();
  const std::vector<ParameterTerm> below = parameter_terms(divisor, names);
  const Coefficient inverse = below.front().coefficient.inverse();
  std::map<std::vector<std::uint64_t>, Coefficient, std::greater<>> rest;
  for (ParameterTerm& term : parameter_terms(dividend, names))
    rest.emplace(term.exponents, std::move(term.coefficient));
  std::vector<ParameterTerm> quotient;
  for (auto lead = rest.begin(); lead != rest.end(); ++lead) {
    if (lead->second.is_zero()) continue;
    checkpoint();
    ParameterTerm next{lead->first, lead->second * inverse};
    std::ranges::transform(next.exponents, below.front().exponents, next.exponents.begin(), std::minus());
    for (const ParameterTerm& term : below) {
      std::vector<std::uint64_t> exponents = term.exponents;
      std::ranges::transform(exponents, next.exponents, exponents.begin(), std::plus());
      rest[exponents] -= next.coefficient * term.coefficient;
    }
    quotient.push_back(std::move(next));
  }
  return from_parameter_terms(quotient, names);
}

Coefficient cyclotomic_gcd(const Coefficient& a, const Coefficient& b) {
  if (a.is_constant() || b.is_constant()) return 1;
  if (is_plain(a) && is_plain(b)) return polynomial_gcd(a.numerator(), b.numerator());
  const std::string name = a.parameters().front();
  Coefficient larger = primitive_part_in(name, a);
  Coefficient smaller = primitive_part_in(name, b);
  for (;;) {
    const Coefficient remainder = pseudo_remainder_in(name, larger, smaller);
    if (remainder.is_zero()) return smaller * cyclotomic_gcd(content_in(name, a), content_in(name, b));
    larger = std::exchange(smaller, primitive_part_in(name, remainder));
  }
}

}  // namespace lozenge::detail
