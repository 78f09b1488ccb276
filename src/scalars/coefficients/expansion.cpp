#include "scalars/coefficients/expansion.hpp"

#include <algorithm>
#include <map>

#include "lozenge/support/error.hpp"
#include "scalars/coefficients/irrational.hpp"

namespace lozenge::detail {
namespace {

std::vector<ParameterTerm> function_terms(const RationalFunction& function,
                                          const std::vector<std::string>& parameters) {
  const ParameterRing& ring = function.ring();
  const Integer denominator = function.denominator.coefficient(0);
  std::vector<std::size_t> places;
  for (const std::string& name : ring.names) {
    places.push_back(
        static_cast<std::size_t>(std::find(parameters.begin(), parameters.end(), name) - parameters.begin()));
  }
  std::vector<ParameterTerm> terms(function.numerator.size());
  std::vector<std::uint64_t> exponents(ring.names.size());
  for (std::size_t t = 0; t < terms.size(); ++t) {
    function.numerator.exponents(t, exponents);
    terms[t].exponents.resize(parameters.size());
    for (std::size_t i = 0; i < exponents.size(); ++i) {
      if (exponents[i] == 0) continue;
      if (places[i] == parameters.size()) throw DomainError("the parameter " + ring.names[i] + " is not expected here");
      terms[t].exponents[places[i]] = exponents[i];
    }
    Integer coefficient = function.numerator.coefficient(t);
    if (ring.characteristic != 0) {
      terms[t].coefficient =
          CoefficientAccess::make(Residue{coefficient.residue(ring.characteristic), ring.characteristic});
    } else {
      terms[t].coefficient =
          denominator.is_one() ? Rational(std::move(coefficient)) : Rational(coefficient, denominator);
    }
  }
  if (!std::is_sorted(parameters.begin(), parameters.end())) {
    std::sort(terms.begin(), terms.end(), [](const auto& a, const auto& b) { return a.exponents > b.exponents; });
  }
  return terms;
}

// From terms whose coefficients are rationals, or residues of one prime.
Coefficient from_plain_terms(const std::vector<ParameterTerm>& terms, const std::vector<std::string>& parameters) {
  std::uint64_t characteristic = 0;
  for (const ParameterTerm& term : terms) characteristic = std::max(characteristic, term.coefficient.characteristic());
  Integer denominator = 1;
  for (const ParameterTerm& term : terms) {
    if (characteristic == 0) denominator = lcm(denominator, term.coefficient.rational().denominator());
  }

  std::vector<std::string> names = parameters;
  std::sort(names.begin(), names.end());
  std::vector<std::size_t> places;
  places.reserve(parameters.size());
  for (const std::string& name : parameters) {
    places.push_back(static_cast<std::size_t>(std::lower_bound(names.begin(), names.end(), name) - names.begin()));
  }
  Multivariate polynomial(ParameterRing::of(characteristic, names));
  std::vector<std::uint64_t> exponents(names.size());
  for (const ParameterTerm& term : terms) {
    for (std::size_t i = 0; i < places.size(); ++i) exponents[places[i]] = term.exponents.at(i);
    const Coefficient scaled = term.coefficient.modulo(characteristic) * denominator;
    polynomial.push(characteristic == 0 ? scaled.rational().numerator() : form_of<Residue>(scaled)->value, exponents);
  }
  polynomial.sort();
  return from_polynomial(std::move(polynomial)) / denominator;
}

std::size_t words_in(const Multivariate& polynomial) {
  return polynomial.is_zero() ? 0 : polynomial.size() * (1 + polynomial.coefficient(polynomial.size() / 2).bits() / 64);
}

}  // namespace

std::vector<ParameterTerm> parameter_terms(const Coefficient& polynomial, const std::vector<std::string>& parameters) {
  if (polynomial.is_zero()) return {};
  if (polynomial.is_constant()) return {{std::vector<std::uint64_t>(parameters.size()), polynomial}};
  if (const auto* function = form_of<RationalFunction>(polynomial)) {
    if (!function->denominator.is_constant()) throw DomainError(text(polynomial) + " is not a polynomial");
    return function_terms(*function, parameters);
  }
  std::map<std::vector<std::uint64_t>, std::vector<RootTerm>, std::greater<>> gathered;
  for (const RootTerm& root : root_terms(polynomial)) {
    for (ParameterTerm& term : parameter_terms(root.coefficient, parameters)) {
      gathered[term.exponents].push_back({root.exponent, std::move(term.coefficient)});
    }
  }
  std::vector<ParameterTerm> terms;
  terms.reserve(gathered.size());
  for (auto& [exponents, roots] : gathered) {
    terms.push_back({exponents, from_root_terms(polynomial.conductor(), std::move(roots))});
  }
  return terms;
}

Coefficient from_parameter_terms(const std::vector<ParameterTerm>& terms, const std::vector<std::string>& parameters) {
  Coefficient total;
  if (parameters.empty()) {
    for (const ParameterTerm& term : terms) total += term.coefficient;
    return total;
  }
  if (std::all_of(terms.begin(), terms.end(), [](const auto& term) { return term.coefficient.conductor() == 1; })) {
    return from_plain_terms(terms, parameters);
  }
  std::map<std::pair<std::uint32_t, std::uint32_t>, std::vector<ParameterTerm>> by_root;
  for (const ParameterTerm& term : terms) {
    for (RootTerm& root : root_terms(term.coefficient)) {
      by_root[{term.coefficient.conductor(), root.exponent}].push_back({term.exponents, std::move(root.coefficient)});
    }
  }
  for (const auto& [root, part] : by_root) total += zeta(root.first, root.second) * from_plain_terms(part, parameters);
  return total;
}

std::size_t complexity(const Coefficient& value) {
  if (value.is_zero()) return 0;
  if (value.is_rational())
    return 1 + (value.rational().numerator().bits() + value.rational().denominator().bits()) / 64;
  if (const auto* function = form_of<RationalFunction>(value)) {
    return words_in(function->numerator) + words_in(function->denominator);
  }
  std::size_t total = 1;
  if (const auto* number = form_of<Cyclotomic>(value)) {
    for (const RootTerm& term : number->terms) total += complexity(term.coefficient);
  }
  return total;
}

bool precedes(const Coefficient& a, const Coefficient& b) {
  if (a.is_rational() && b.is_rational()) return a.rational() < b.rational();
  if (a.is_rational() || b.is_rational()) return a.is_rational();
  const auto rank = [](const Coefficient& value) { return std::pair(value.conductor(), complexity(value)); };
  if (rank(a) != rank(b)) return rank(a) < rank(b);
  if (a.conductor() == 1) return formula(a, Style::source).str() < formula(b, Style::source).str();
  const auto& left = form_of<Cyclotomic>(a)->terms;
  const auto& right = form_of<Cyclotomic>(b)->terms;
  return std::lexicographical_compare(
      left.begin(), left.end(), right.begin(), right.end(), [](const RootTerm& x, const RootTerm& y) {
        return x.exponent != y.exponent ? x.exponent < y.exponent : precedes(x.coefficient, y.coefficient);
      });
}

}  // namespace lozenge::detail
