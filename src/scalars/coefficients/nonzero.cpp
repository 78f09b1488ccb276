#include "scalars/coefficients/nonzero.hpp"

#include <algorithm>
#include <unordered_set>

#include "lozenge/scalars/ground_field.hpp"
#include "lozenge/support/run.hpp"
#include "scalars/coefficients/forms/algebraic.hpp"
#include "scalars/coefficients/forms/rational_function.hpp"
#include "scalars/numbers/integer_polynomial.hpp"

// FLINT's multivariate factoring can abort on valid input, so polynomials are split by gcds alone.
namespace lozenge::detail {
namespace {

/// A polynomial of higher degree is left unfactored: FLINT cannot be stopped, and factors only make a condition easier
/// to read.
constexpr std::uint64_t most_factored_degree = 500;

/// Divides by the highest power of `factor` that goes in. Squaring keeps the depth logarithmic in that power.
Multivariate divide_out(Multivariate polynomial, const Multivariate& factor) {
  if (polynomial.gcd(factor) != factor) return polynomial;
  polynomial = divide_out(polynomial / factor, factor * factor);
  return polynomial.gcd(factor) == factor ? polynomial / factor : polynomial;
}

/// Adds `polynomial` to a list of pairwise coprime ones, splitting them as needed. This is factor refinement (Bach,
/// Driscoll and Shallit, 1993), with the multiplicities dropped.
void refine(std::vector<Multivariate>& coprime, Multivariate polynomial) {
  if (polynomial.is_constant()) return;
  checkpoint();
  for (auto known = coprime.begin(); known != coprime.end(); ++known) {
    Multivariate common = known->gcd(polynomial);
    if (common.is_constant()) continue;
    polynomial = divide_out(polynomial / common, common);
    if (Multivariate rest = *known / common; !rest.is_constant()) {
      coprime.erase(known);
      refine(coprime, std::move(common));
      refine(coprime, std::move(rest));
    }
    return refine(coprime, std::move(polynomial));
  }
  // A factor that is repeated, or that lacks a parameter, divides the derivative by that parameter.
  for (std::size_t name = 0; name < polynomial.ring().names.size(); ++name) {
    const Multivariate derivative = polynomial.derivative(name);
    if (derivative.is_zero()) continue;
    if (Multivariate common = polynomial.gcd(derivative); !common.is_constant()) {
      refine(coprime, polynomial / common);
      return refine(coprime, std::move(common));
    }
  }
  coprime.push_back(std::move(polynomial));
}

std::vector<Coefficient> univariate_factors(const Coefficient& polynomial) {
  const std::vector<std::string> names = polynomial.parameters();
  if (names.size() != 1 || polynomial.characteristic() != 0) return {polynomial};
  const std::vector<ParameterTerm> terms = parameter_terms(polynomial, names);
  if (terms.front().exponents[0] > most_factored_degree) return {polynomial};

  std::vector<Integer> dense(terms.front().exponents[0] + 1);
  for (const ParameterTerm& term : terms) dense[term.exponents[0]] = term.coefficient.rational().numerator();
  std::vector<Coefficient> result;
  for (const IntegerFactor& found : factors_over_integers(dense)) {
    std::vector<ParameterTerm> factor;
    factor.reserve(found.coefficients.size());
    for (const Integer& each : found.coefficients) factor.push_back({{factor.size()}, each});
    result.push_back(from_parameter_terms(factor, names));
  }
  return result;
}

/// The greatest divisor of a polynomial that has its coefficients in Z or GF(p).
Coefficient plain_content(const Coefficient& polynomial) {
  const std::optional<FieldExtension> field = polynomial.extension();
  Coefficient content;
  for (const Coefficient& coordinate : field ? field->coordinates(polynomial) : std::vector{polynomial}) {
    for (const RootTerm& term : root_terms(coordinate)) content = polynomial_gcd(content, term.coefficient);
  }
  return content;
}

/// The simplest constant multiple of a polynomial: it is made monic, and then its fractions are cleared.
Coefficient primitive_part(const Coefficient& polynomial) {
  return (polynomial / parameter_terms(polynomial, polynomial.parameters()).front().coefficient).numerator();
}

}  // namespace

void NonzeroConditions::add(const Coefficient& divisor) {
  if (!divisor.is_constant()) noted_.push_back(divisor);
}

void NonzeroConditions::add_all(const std::vector<Coefficient>& divisors) {
  for (const Coefficient& divisor : divisors) add(divisor);
}

void NonzeroConditions::add_denominator(const Coefficient& value) {
  if (!value.is_constant()) add(value.denominator());
}

void NonzeroConditions::merge(const NonzeroConditions& other) {
  noted_.insert(noted_.end(), other.noted_.begin(), other.noted_.end());
}

std::vector<Coefficient> NonzeroConditions::polynomials() const {
  std::unordered_set<Coefficient> plain;
  std::unordered_set<Coefficient> with_roots;
  for (const Coefficient& divisor : std::unordered_set<Coefficient>(noted_.begin(), noted_.end())) {
    const Coefficient numerator = divisor.numerator();
    const Coefficient content = plain_content(numerator);
    for (const Coefficient& part : {divisor.denominator(), content, numerator / content}) {
      if (part.is_constant()) continue;
      const Coefficient simplest = primitive_part(part);
      (is_plain(simplest) ? plain : with_roots).insert(simplest);
    }
  }

  std::vector<Coefficient> result(plain.begin(), plain.end());
  std::sort(result.begin(), result.end(), precedes);
  GroundField field;
  for (const Coefficient& polynomial : result) field.include(polynomial);
  const ParameterRing& ring = ParameterRing::of(field.characteristic, field.parameters);
  std::vector<Multivariate> coprime;
  for (const Coefficient& polynomial : result) refine(coprime, as_polynomial(polynomial, ring));

  result.assign(with_roots.begin(), with_roots.end());
  for (Multivariate& polynomial : coprime) {
    for (const Coefficient& factor : univariate_factors(from_polynomial(std::move(polynomial)))) {
      result.push_back(primitive_part(factor));
    }
  }
  std::sort(result.begin(), result.end(), precedes);
  return result;
}

}  // namespace lozenge::detail
