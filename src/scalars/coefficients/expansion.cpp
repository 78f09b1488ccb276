#include "scalars/coefficients/expansion.hpp"

#include <algorithm>
#include <map>
#include <tuple>

#include "scalars/coefficients/forms/forms.hpp"

namespace lozenge::detail {
namespace {

/// The sum of terms whose coefficients are rationals, or residues of one prime.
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
    polynomial.push(characteristic == 0 ? scaled.rational().numerator() : least_residue(scaled), exponents);
  }
  polynomial.sort();
  return from_polynomial(std::move(polynomial)) / denominator;
}

Coefficient from_terms_over(const FieldExtension& field, const std::vector<ParameterTerm>& terms,
                            const std::vector<std::string>& parameters) {
  std::vector<std::vector<ParameterTerm>> parts(field.degree());
  for (const ParameterTerm& term : terms) {
    std::vector<Coefficient> coordinates = field.coordinates(term.coefficient);
    for (std::size_t k = 0; k < parts.size(); ++k) parts[k].push_back({term.exponents, std::move(coordinates[k])});
  }
  std::vector<Coefficient> sums(parts.size());
  std::ranges::transform(parts, sums.begin(), [&](const auto& part) { return from_parameter_terms(part, parameters); });
  return field.element(std::move(sums));
}

}  // namespace

std::vector<ParameterTerm> parameter_terms(const Coefficient& polynomial, const std::vector<std::string>& parameters) {
  if (polynomial.is_zero()) return {};
  if (polynomial.is_constant()) return {{std::vector<std::uint64_t>(parameters.size()), polynomial}};
  return visit_form(polynomial, [&](const auto& form) { return form.monomials(parameters); });
}

Coefficient from_parameter_terms(const std::vector<ParameterTerm>& terms, const std::vector<std::string>& parameters) {
  Coefficient total;
  if (parameters.empty()) {
    for (const ParameterTerm& term : terms) total += term.coefficient;
    return total;
  }
  for (const ParameterTerm& term : terms) {
    if (const auto field = term.coefficient.extension()) return from_terms_over(*field, terms, parameters);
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
  return visit_form(value, [](const auto& form) { return form.words(); });
}

bool precedes(const Coefficient& a, const Coefficient& b) {
  if (a.is_rational() && b.is_rational()) return a.rational() < b.rational();
  if (a.is_rational() || b.is_rational()) return a.is_rational();
  const auto rank = [](const Coefficient& value) {
    return std::tuple(value.conductor(), complexity(value), form_index(value));
  };
  if (rank(a) != rank(b)) return rank(a) < rank(b);
  return visit_alike(a, b, [](const auto& first, const auto& second) { return first.sorts_before(second); });
}

}  // namespace lozenge::detail
