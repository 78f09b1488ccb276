#include "algebras/structure/univariate.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "linalg/kernels/dependencies.hpp"
#include "lozenge/support/run.hpp"
#include "scalars/coefficients/expansion.hpp"
#include "scalars/coefficients/fields.hpp"
#include "scalars/numbers/flint.hpp"
// After flint.hpp.
#include <flint/fmpz_mpoly.h>
#include <flint/fmpz_mpoly_factor.h>
#include <flint/nmod_mpoly.h>
#include <flint/nmod_mpoly_factor.h>

namespace lozenge::structure {
namespace {

/// The terms of a polynomial in the parameters and then the variable, over Z or GF(p).
using FlatTerms = std::vector<detail::ParameterTerm>;

Univariate times(const Univariate& a, const Univariate& b) {
  Univariate product(a.size() + b.size() - 1);
  for (std::size_t i = 0; i < a.size(); ++i) {
    checkpoint();
    for (std::size_t j = 0; j < b.size(); ++j) product[i + j].add_product(a[i], b[j]);
  }
  return product;
}

/// Gives the quotient, and leaves the remainder in `dividend`.
Univariate divide(Univariate& dividend, const Univariate& divisor) {
  Univariate quotient(std::max(dividend.size() + 1, divisor.size()) - divisor.size());
  for (std::size_t i = quotient.size(); i-- > 0;) {
    checkpoint();
    quotient[i] = dividend[i + divisor.size() - 1] / divisor.back();
    for (std::size_t j = 0; j < divisor.size(); ++j) dividend[i + j] -= quotient[i] * divisor[j];
  }
  while (!dividend.empty() && dividend.back().is_zero()) dividend.pop_back();
  return quotient;
}

Univariate monic_gcd(Univariate a, Univariate b) {
  while (!b.empty()) {
    divide(a, b);
    std::swap(a, b);
  }
  return divide(a, {a.back()});
}

/// f(t + shift)
Univariate translated(Univariate f, const Coefficient& shift) {
  for (std::size_t i = 0; i + 1 < f.size(); ++i) {
    for (std::size_t j = f.size() - 1; j-- > i;) f[j].add_product(shift, f[j + 1]);
  }
  return f;
}

std::vector<FlatTerms> factors_over_integers(const FlatTerms& terms, std::size_t variables) {
  fmpz_mpoly_ctx_t ring;
  fmpz_mpoly_t polynomial;
  fmpz_mpoly_factor_t found;
  fmpz_mpoly_ctx_init(ring, static_cast<slong>(variables), ORD_LEX);
  fmpz_mpoly_init(polynomial, ring);
  fmpz_mpoly_factor_init(found, ring);
  for (const auto& term : terms) {
    const Integer value = term.coefficient.rational().numerator();
    fmpz_mpoly_push_term_fmpz_ui(polynomial, detail::as_fmpz(value), term.exponents.data(), ring);
  }
  fmpz_mpoly_sort_terms(polynomial, ring);
  std::vector<FlatTerms> factors(fmpz_mpoly_factor(found, polynomial, ring) != 0 ? found->num : 0);
  for (std::size_t i = 0; i < factors.size(); ++i) {
    for (slong k = 0; k < found->poly[i].length; ++k) {
      factors[i].push_back({std::vector<std::uint64_t>(variables), detail::from_fmpz(found->poly[i].coeffs + k)});
      fmpz_mpoly_get_term_exp_ui(factors[i].back().exponents.data(), found->poly + i, k, ring);
    }
  }
  fmpz_mpoly_factor_clear(found, ring);
  fmpz_mpoly_clear(polynomial, ring);
  fmpz_mpoly_ctx_clear(ring);
  return factors;
}

std::vector<FlatTerms> factors_modulo(const FlatTerms& terms, std::size_t variables, const detail::PrimeField& field) {
  nmod_mpoly_ctx_t ring;
  nmod_mpoly_t polynomial;
  nmod_mpoly_factor_t found;
  nmod_mpoly_ctx_init(ring, static_cast<slong>(variables), ORD_LEX, field.characteristic());
  nmod_mpoly_init(polynomial, ring);
  nmod_mpoly_factor_init(found, ring);
  for (const auto& term : terms) {
    nmod_mpoly_push_term_ui_ui(polynomial, field.from(term.coefficient), term.exponents.data(), ring);
  }
  nmod_mpoly_sort_terms(polynomial, ring);
  std::vector<FlatTerms> factors(nmod_mpoly_factor(found, polynomial, ring) != 0 ? found->num : 0);
  for (std::size_t i = 0; i < factors.size(); ++i) {
    for (slong k = 0; k < found->poly[i].length; ++k) {
      factors[i].push_back({std::vector<std::uint64_t>(variables), field.to_coefficient(found->poly[i].coeffs[k])});
      nmod_mpoly_get_term_exp_ui(factors[i].back().exponents.data(), found->poly + i, k, ring);
    }
  }
  nmod_mpoly_factor_clear(found, ring);
  nmod_mpoly_clear(polynomial, ring);
  nmod_mpoly_ctx_clear(ring);
  return factors;
}

/// The irreducible factors, by increasing degree, of a polynomial with no root of unity and no generator of an
/// extension in its coefficients.
std::vector<Univariate> irreducible_factors(const Univariate& polynomial, const GroundField& field) {
  Coefficient scale = Coefficient(1).modulo(field.characteristic);
  for (const Coefficient& value : polynomial) scale *= (scale * value).denominator();
  FlatTerms terms;
  for (std::size_t power = 0; power < polynomial.size(); ++power) {
    if (polynomial[power].is_zero()) continue;
    for (detail::ParameterTerm& term : detail::parameter_terms(scale * polynomial[power], field.parameters)) {
      term.exponents.push_back(power);
      terms.push_back(std::move(term));
    }
  }
  const std::size_t variables = field.parameters.size() + 1;
  std::vector<Univariate> factors;
  for (FlatTerms& flat : field.characteristic == 0
                             ? factors_over_integers(terms, variables)
                             : factors_modulo(terms, variables, detail::PrimeField(field.characteristic))) {
    Univariate factor;
    for (detail::ParameterTerm& term : flat) {
      const std::size_t power = term.exponents.back();
      term.exponents.pop_back();
      factor.resize(std::max(factor.size(), power + 1));
      factor[power] +=
          field.parameters.empty() ? term.coefficient : detail::from_parameter_terms({term}, field.parameters);
    }
    if (factor.size() > 1) factors.push_back(std::move(factor));
  }
  std::ranges::stable_sort(factors, {}, &Univariate::size);
  return factors;
}

/// The product of the conjugates over Q.
Univariate norm_of(const Univariate& polynomial, std::uint32_t conductor) {
  Univariate norm = polynomial;
  for (std::uint32_t k = 2; k < conductor; ++k) {
    if (std::gcd(k, conductor) != 1) continue;
    Univariate conjugate;
    for (const Coefficient& value : polynomial) conjugate.push_back(value.galois(k));
    norm = times(norm, conjugate);
  }
  return norm;
}

/// The least monic multiple in which the generator of `extension` does not occur. It has the same factors as the norm,
/// and is the first relation among the coordinates of the powers of the variable, modulo the polynomial.
Univariate multiple_over_base(const Univariate& polynomial, const FieldExtension& extension) {
  const detail::ExactField base(GroundField{.characteristic = extension.characteristic()});
  linalg::ExactMatrix powers{base, (polynomial.size() - 1) * extension.degree()};
  for (Univariate power{base.one()}; powers.rows.size() <= powers.column_count;) {
    linalg::ExactRow& row = powers.rows.emplace_back();
    linalg::Column column = 0;
    for (const Coefficient& value : power) {
      for (const Coefficient& coordinate : extension.coordinates(value)) {
        if (!coordinate.is_zero()) row.push_back(column, base.from(coordinate));
        ++column;
      }
    }
    power.insert(power.begin(), base.from(0));
    divide(power, polynomial);
  }
  const linalg::ExactRow first = linalg::dependencies(powers, linalg::Want::echelon_kernel).relations.front();
  Univariate multiple(first.columns.back() + 1, base.from(0));
  for (std::size_t k = 0; k < first.size(); ++k) multiple[first.columns[k]] = first.values[k];
  return multiple;
}

}  // namespace

// Trager (1976): after nearly any translation by a multiple of a generator of the field, the factors of the norm tell
// the factors of the polynomial apart.
std::optional<Univariate> without_a_factor(const Univariate& polynomial, GroundField field) {
  if (polynomial.size() <= 2) return std::nullopt;
  for (const Coefficient& value : polynomial) field.include(value);
  const int translations = field.conductor == 1 && !field.extension ? 1 : 4;
  const Coefficient root = field.conductor == 1 ? 0 : zeta(field.conductor);
  const Coefficient generator = field.extension ? field.extension->generator() + root : root;
  for (int multiple = 0; multiple < translations; ++multiple) {
    const Coefficient shift =
        field.characteristic == 0 || multiple == 0 ? multiple * generator : pow(generator, multiple);
    Univariate moved = translated(polynomial, shift);
    const Univariate lowered = field.extension ? multiple_over_base(moved, *field.extension) : moved;
    for (const Univariate& factor : irreducible_factors(norm_of(lowered, field.conductor), field)) {
      const Univariate common = monic_gcd(moved, factor);
      if (common.size() > 1 && common.size() < moved.size()) return translated(divide(moved, common), -shift);
    }
  }
  return std::nullopt;
}

bool has_generating_root(const Univariate& polynomial, const GroundField& field) {
  const Univariate lowered = field.extension ? multiple_over_base(polynomial, *field.extension) : polynomial;
  if (lowered.size() - 1 != (polynomial.size() - 1) * field.degree()) return false;
  const std::vector<Univariate> factors = irreducible_factors(lowered, field);
  return !factors.empty() && factors.front().size() == lowered.size();
}

std::optional<Univariate> without_a_cyclotomic_root(const Univariate& polynomial) {
  // Arithmetic in the field of the square root of a larger prime is too slow to be of use.
  constexpr int largest_radicand = 60;
  // The order of a root of unity, within the limit on conductors, is less than this multiple of its degree.
  constexpr std::size_t order_per_degree = 6;
  if (polynomial.size() <= 2 || !std::ranges::all_of(polynomial, &Coefficient::is_rational)) return std::nullopt;
  Univariate rest = polynomial;
  if (polynomial.size() == 3) {
    const Coefficient discriminant = polynomial[1] * polynomial[1] - 4 * polynomial[0];
    for (int radicand = -largest_radicand; radicand <= largest_radicand; ++radicand) {
      if (radicand == 0) continue;
      const Univariate root = irreducible_factors({-discriminant / radicand, 0, 1}, {}).at(0);
      if (root.size() == 2) return divide(rest, {(polynomial[1] + root[0] / root[1] * square_root(radicand)) / 2, 1});
    }
    return std::nullopt;
  }
  Univariate power{1};
  for (std::size_t order = 1; order < order_per_degree * polynomial.size(); ++order) {
    power.insert(power.begin(), 0);
    divide(power, polynomial);
    if (power != Univariate{1}) continue;
    Univariate quotient = divide(rest, {-zeta(static_cast<std::int64_t>(order)), 1});
    return rest.empty() ? std::optional(std::move(quotient)) : std::nullopt;
  }
  return std::nullopt;
}

}  // namespace lozenge::structure
