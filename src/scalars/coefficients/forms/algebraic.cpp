#include "scalars/coefficients/forms/algebraic.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "scalars/coefficients/extension_state.hpp"
#include "scalars/coefficients/finite_fields.hpp"
#include "scalars/coefficients/forms/forms.hpp"
#include "scalars/numbers/integer_polynomial.hpp"
#include "support/hash.hpp"

namespace lozenge::detail {
namespace {

/// A polynomial in the generator, by its coefficients from the constant term up.
using GeneratorPolynomial = std::vector<Coefficient>;

GeneratorPolynomial scaled_by(GeneratorPolynomial polynomial, const Coefficient& factor) {
  if (factor.is_one()) return polynomial;
  for (Coefficient& each : polynomial) each *= factor;
  return polynomial;
}

/// Adds `factor` times `other` times a power of the generator.
void add_shifted(GeneratorPolynomial& target, const Coefficient& factor, const GeneratorPolynomial& other,
                 std::size_t shift) {
  if (factor.is_zero()) return;
  checkpoint();
  target.resize(std::max(target.size(), shift + other.size()));
  for (std::size_t k = 0; k < other.size(); ++k) {
    if (!other[k].is_zero()) target[shift + k].add_product(factor, other[k]);
  }
}

void drop_leading_zeros(GeneratorPolynomial& polynomial) {
  while (!polynomial.empty() && polynomial.back().is_zero()) polynomial.pop_back();
}

/// The inverse modulo an irreducible polynomial, by Euclid's algorithm.
GeneratorPolynomial euclidean_inverse(GeneratorPolynomial value, GeneratorPolynomial modulus) {
  // Each remainder is its multiplier times the value that was given.
  struct Remainder {
    GeneratorPolynomial value;
    GeneratorPolynomial multiplier;
  };
  Remainder larger{std::move(modulus), {}};
  Remainder smaller{std::move(value), {1}};
  for (drop_leading_zeros(smaller.value); smaller.value.size() > 1; std::swap(larger, smaller)) {
    const Coefficient scale = -smaller.value.back().inverse();
    for (; larger.value.size() >= smaller.value.size(); drop_leading_zeros(larger.value)) {
      const Coefficient factor = larger.value.back() * scale;
      const std::size_t shift = larger.value.size() - smaller.value.size();
      add_shifted(larger.value, factor, smaller.value, shift);
      add_shifted(larger.multiplier, factor, smaller.multiplier, shift);
    }
  }
  return scaled_by(std::move(smaller.multiplier), smaller.value.at(0).inverse());
}

Formula generator_formula(const FieldExtension& field, Style style) {
  if (!field.name().empty()) return notation::name(field.name(), style);
  const std::string order = unit_count(field.characteristic(), field.degree()).str();
  return notation::symbol("zeta(" + order + ")", "\\zeta_{" + order + "}", style);
}

}  // namespace

std::vector<Coefficient> coordinates_in(const FieldExtension& field, const Coefficient& value) {
  if (const std::optional<FieldExtension> own = value.extension()) {
    check_same_extension(field, *own);
    const auto* number = form_of<Algebraic>(value);
    return number != nullptr ? number->coordinates : as_algebraic(value).coordinates;
  }
  std::vector<Coefficient> coordinates(field.degree(), Coefficient().modulo(field.characteristic()));
  coordinates[0] = value;
  return coordinates;
}

Coefficient from_coordinates(const FieldExtension& field, std::vector<Coefficient> coordinates) {
  const std::size_t degree = field.degree();
  for (std::size_t top = coordinates.size(); top-- > degree;) {
    add_shifted(coordinates, -coordinates[top], field.modulus(), top - degree);
  }
  coordinates.resize(degree);
  if (const std::uint64_t prime = field.characteristic(); prime != 0) {
    for (Coefficient& each : coordinates) each = each.modulo(prime);
    if (std::ranges::all_of(coordinates, &Coefficient::is_constant)) {
      FiniteElement constant{field, ResidueList(degree)};
      std::ranges::transform(coordinates, constant.coordinates.begin(), least_residue);
      return in_smallest_form(std::move(constant));
    }
  }
  if (std::all_of(coordinates.begin() + 1, coordinates.end(), std::mem_fn(&Coefficient::is_zero))) {
    return std::move(coordinates[0]);
  }
  GroundField roots;
  for (const Coefficient& each : coordinates) {
    if (each.conductor() != 1) roots.merge({.conductor = each.conductor()});
  }
  ExtensionState::of(field).check_roots_of_unity(roots.conductor);
  return CoefficientAccess::make(Algebraic{field, std::move(coordinates), roots.conductor});
}

bool Algebraic::is_constant() const { return std::ranges::all_of(coordinates, &Coefficient::is_constant); }

std::vector<std::string> Algebraic::parameters() const {
  GroundField joint;
  for (const Coefficient& each : coordinates) joint.include(each);
  return joint.parameters;
}

Coefficient Algebraic::plus(const Coefficient& other) const {
  GeneratorPolynomial sum = coordinates_in(field, other);
  for (std::size_t k = 0; k < sum.size(); ++k) sum[k] += coordinates[k];
  return from_coordinates(field, std::move(sum));
}

Coefficient Algebraic::times(const Coefficient& other) const {
  if (!other.extension()) return from_coordinates(field, scaled_by(coordinates, other));
  // With the denominators cleared, the convolution takes no gcds.
  const Coefficient own_divisor = denominator();
  const Coefficient other_divisor = other.denominator();
  const GeneratorPolynomial left = scaled_by(coordinates, own_divisor);
  const GeneratorPolynomial right = scaled_by(coordinates_in(field, other), other_divisor);
  GeneratorPolynomial product;
  product.reserve(2 * left.size());
  for (std::size_t k = 0; k < left.size(); ++k) add_shifted(product, left[k], right, k);
  return from_coordinates(field, std::move(product)) * (own_divisor * other_divisor).inverse();
}

Coefficient Algebraic::negative() const {
  Algebraic result = *this;
  for (Coefficient& each : result.coordinates) each = -each;
  return CoefficientAccess::make(std::move(result));
}

Coefficient Algebraic::inverse() const {
  const Coefficient divisor = denominator();
  GeneratorPolynomial integral = scaled_by(coordinates, divisor);
  if (!std::ranges::all_of(integral, &Coefficient::is_rational)) {
    return from_coordinates(field, euclidean_inverse(std::move(integral), field.modulus())) * divisor;
  }
  std::vector<Integer> integers(integral.size());
  std::ranges::transform(integral, integers.begin(), [](const Coefficient& c) { return c.rational().numerator(); });
  const std::vector<Rational> result = inverse_modulo(integers, ExtensionState::of(field).integral);
  return from_coordinates(field, {result.begin(), result.end()}) * divisor;
}

Coefficient Algebraic::power(std::int64_t exponent) const {
  return limited_power(CoefficientAccess::make(*this), exponent).modulo(characteristic());
}

Coefficient Algebraic::denominator() const {
  Coefficient multiple = coordinates[0].denominator();
  for (const Coefficient& each : coordinates) clear_also(multiple, each);
  return multiple;
}

std::vector<ParameterTerm> Algebraic::monomials(const std::vector<std::string>& names) const {
  std::map<std::vector<std::uint64_t>, GeneratorPolynomial, std::greater<>> gathered;
  for (std::size_t k = 0; k < coordinates.size(); ++k) {
    for (ParameterTerm& term : parameter_terms(coordinates[k], names)) {
      gathered.try_emplace(term.exponents, coordinates.size()).first->second[k] = std::move(term.coefficient);
    }
  }
  std::vector<ParameterTerm> result;
  result.reserve(gathered.size());
  for (auto& [exponents, constant] : gathered)
    result.push_back({exponents, from_coordinates(field, std::move(constant))});
  return result;
}

std::size_t Algebraic::hash() const {
  std::size_t result = coordinates.size();
  for (const Coefficient& each : coordinates) result = hash_combine(result, each.hash());
  return result;
}

bool Algebraic::sorts_before(const Algebraic& other) const {
  if (field != other.field) return text(field) < text(other.field);
  return std::ranges::lexicographical_compare(coordinates, other.coordinates, precedes);
}

Coefficient Algebraic::galois(const Coefficient& self, std::int64_t k) const {
  if (order == 1) return self;
  GeneratorPolynomial images = coordinates;
  for (Coefficient& each : images) each = each.galois(k);
  return from_coordinates(field, std::move(images));
}

std::uint64_t Algebraic::residue_in(const PrimeField& residues) const {
  throw DomainError(fmt::format("{} belongs to {}, and is no element of GF({})", print(Style::text, true).str(),
                                text(field), residues.characteristic()));
}

std::optional<std::uint64_t> Algebraic::image_under(const PrimeFieldPoint& map) const {
  if (characteristic() != 0 || map.ground.extension != field) {
    throw DomainError(print(Style::text, true).str() + " is outside the field of this map");
  }
  std::uint64_t total = 0;
  for (std::size_t k = coordinates.size(); k-- > 0;) {
    const auto image = visit_form(coordinates[k], [&](const auto& form) { return form.image_under(map); });
    if (!image) return std::nullopt;
    total = map.field.add(map.field.multiply(total, map.generator), *image);
  }
  return total;
}

std::size_t Algebraic::words() const {
  std::size_t total = 1;
  for (const Coefficient& each : coordinates) total += complexity(each);
  return total;
}

void Algebraic::count_terms(TermCount& count) const {
  for (const Coefficient& each : coordinates) {
    if (!each.is_zero()) visit_form(each, [&](const auto& form) { form.count_terms(count); });
  }
}

Formula Algebraic::print(Style style, bool /*stands_alone*/) const {
  const Coefficient below = denominator();
  const GeneratorPolynomial above = scaled_by(coordinates, below);
  if (!is_constant()) {
    return notation::fraction(polynomial_over_constants(from_coordinates(field, above), style), formula(below, style),
                              style);
  }
  const Formula generator = generator_formula(field, style);
  std::vector<Formula> terms;
  for (auto k = std::ssize(above) - 1; k > 0; --k) {
    if (above[k].is_zero()) continue;
    const Formula power = notation::power(generator, notation::number(k), style);
    terms.push_back(notation::product({formula_as_factor(above[k], style), power}, style));
  }
  terms.push_back(formula_as_factor(above[0], style));
  return notation::fraction(notation::sum(terms), formula(below, style), style);
}

}  // namespace lozenge::detail
