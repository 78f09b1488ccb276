#include "scalars/coefficients/nonzero.hpp"

#include <algorithm>
#include <unordered_set>

#include "lozenge/scalars/ground_field.hpp"
#include "lozenge/support/run.hpp"
#include "scalars/coefficients/forms/rational_function.hpp"
// After flint.hpp.
#include <flint/fmpz_poly.h>
#include <flint/fmpz_poly_factor.h>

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

  fmpz_poly_t dense;
  fmpz_poly_init(dense);
  for (const ParameterTerm& term : terms) {
    fmpz_poly_set_coeff_fmpz(dense, static_cast<slong>(term.exponents[0]),
                             as_fmpz(term.coefficient.rational().numerator()));
  }
  fmpz_poly_factor_t factors;
  fmpz_poly_factor_init(factors);
  fmpz_poly_factor(factors, dense);
  std::vector<Coefficient> result;
  for (slong i = 0; i < factors->num; ++i) {
    std::vector<ParameterTerm> factor;
    for (slong k = 0; k < factors->p[i].length; ++k) {
      factor.push_back({{static_cast<std::uint64_t>(k)}, from_fmpz(factors->p[i].coeffs + k)});
    }
    result.push_back(from_parameter_terms(factor, names));
  }
  fmpz_poly_factor_clear(factors);
  fmpz_poly_clear(dense);
  return result;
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
    Coefficient content;
    for (const RootTerm& term : root_terms(numerator)) content = polynomial_gcd(content, term.coefficient);
    for (const Coefficient& part : {divisor.denominator(), content, numerator / content}) {
      if (part.is_constant()) continue;
      const Coefficient simplest = primitive_part(part);
      (simplest.conductor() == 1 ? plain : with_roots).insert(simplest);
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
