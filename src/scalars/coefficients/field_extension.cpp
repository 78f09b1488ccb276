#include "lozenge/scalars/field_extension.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "lozenge/scalars/ground_field.hpp"
#include "lozenge/support/error.hpp"
#include "scalars/coefficients/extension_state.hpp"
#include "scalars/coefficients/finite_fields.hpp"
#include "scalars/coefficients/forms/forms.hpp"
#include "scalars/numbers/integer_polynomial.hpp"

namespace lozenge {
namespace {

/// The limit on the coefficients of a modulus, since FLINT cannot be stopped while it factors.
constexpr std::size_t modulus_bits_limit = 4096;

template <class Number>
Coefficient dense_polynomial_at(const std::vector<Number>& coefficients, const Coefficient& value) {
  Coefficient total;
  for (std::size_t k = coefficients.size(); k-- > 0;) total = total * value + coefficients[k];
  return total;
}

/// A polynomial in one parameter, as `ExtensionState::integral` describes it.
std::vector<Integer> integral_modulus(const Coefficient& polynomial) {
  const std::vector<std::string> names = polynomial.parameters();
  if (names.size() != 1 || !detail::is_plain(polynomial) || !polynomial.denominator().is_constant()) {
    throw DomainError("a modulus is a polynomial in one name, with coefficients in QQ or GF(p)");
  }
  const detail::ParameterTerm leading = detail::parameter_terms(polynomial, names).front();
  if (leading.exponents[0] < 2) throw DomainError("a modulus has degree 2 or more");
  detail::check_extension_degree(leading.exponents[0]);
  std::vector<Integer> dense(leading.exponents[0] + 1);
  for (const auto& [exponents, value] :
       detail::parameter_terms((polynomial / leading.coefficient).numerator(), names)) {
    dense[exponents[0]] = value.is_rational() ? value.rational().numerator() : Integer(detail::least_residue(value));
    if (dense[exponents[0]].bits() > modulus_bits_limit) {
      throw LimitError(fmt::format("a coefficient of this modulus is past the limit of {} bits", modulus_bits_limit));
    }
  }
  return dense;
}

/// The irreducible factors as polynomials in `variable`, each as often as it divides.
std::vector<Coefficient> factors_of_modulus(const std::vector<Integer>& modulus, const Coefficient& variable) {
  std::vector<Coefficient> factors;
  if (const std::uint64_t prime = variable.characteristic(); prime != 0) {
    for (const auto& factor : detail::ResiduePolynomial(prime, detail::residues_of(modulus, prime)).factors()) {
      factors.push_back(dense_polynomial_at(factor, variable));
    }
    return factors;
  }
  for (const auto& [factor, multiplicity] : detail::factors_over_integers(modulus)) {
    factors.insert(factors.end(), multiplicity, dense_polynomial_at(factor, variable));
  }
  return factors;
}

Formula product_of_powers(const std::vector<Coefficient>& factors) {
  std::vector<Formula> powers;
  for (auto run = factors.begin(); run != factors.end();) {
    const std::ptrdiff_t count = std::count(run, factors.end(), *run);
    powers.push_back(notation::power(formula(*run, Style::text), notation::number(count), Style::text));
    run += count;
  }
  return notation::product(powers, Style::text);
}

}  // namespace

FieldExtension::FieldExtension(const Coefficient& polynomial) {
  const std::vector<Integer> integral = integral_modulus(polynomial);
  const std::string name = polynomial.parameters().front();
  const std::uint64_t prime = polynomial.characteristic();
  if (const auto factors = factors_of_modulus(integral, parameter(name).modulo(prime)); factors.size() > 1) {
    throw DomainError(fmt::format("the modulus is reducible over {}, so it gives no field: it factors as {}",
                                  text(GroundField{prime}), product_of_powers(factors).str()));
  }
  state_ = &detail::ExtensionState::shared(prime, name, integral);
}

FieldExtension::FieldExtension(std::uint64_t prime, std::size_t degree) {
  const detail::ResidueList modulus = detail::standard_modulus(prime, degree);
  state_ = &detail::ExtensionState::shared(prime, "", {modulus.begin(), modulus.end()});
}

std::uint64_t FieldExtension::characteristic() const { return state_->characteristic; }

std::size_t FieldExtension::degree() const { return state_->modulus.size() - 1; }

const std::string& FieldExtension::name() const { return state_->name; }

const std::vector<Coefficient>& FieldExtension::modulus() const { return state_->modulus; }

Coefficient FieldExtension::modulus_at(const Coefficient& value) const {
  return dense_polynomial_at(state_->integral, value.modulo(characteristic()));
}

Coefficient FieldExtension::generator() const { return element({0, 1}); }

std::vector<Coefficient> FieldExtension::coordinates(const Coefficient& value) const {
  if (characteristic() == 0 && value.characteristic() != 0) detail::refuse_characteristics(value.characteristic(), 0);
  return detail::coordinates_in(*this,
                                GroundField{.characteristic = characteristic(), .extension = *this}.image(value));
}

Coefficient FieldExtension::element(std::vector<Coefficient> coordinates) const {
  const std::uint64_t prime = characteristic();
  const auto is_in_base = [&](const Coefficient& value) {
    return value.is_rational() || (value.characteristic() == prime && !value.extension());
  };
  if (!std::ranges::all_of(coordinates, is_in_base)) {
    const GroundField field{.characteristic = prime, .extension = *this};
    for (Coefficient& value : coordinates) value = field.image(value);
    return dense_polynomial_at(coordinates, generator());
  }
  for (Coefficient& value : coordinates) value = value.modulo(prime);
  return detail::from_coordinates(*this, std::move(coordinates));
}

std::vector<std::uint64_t> FieldExtension::roots_modulo(std::uint64_t prime) const {
  const detail::PrimeField field(prime);
  if (characteristic() != 0 || state_->integral.back().residue(prime) == 0) return {};
  const detail::ResiduePolynomial reduced(prime, detail::residues_of(state_->integral, prime));
  if (nmod_poly_is_squarefree(reduced.get()) == 0) return {};
  return reduced.roots();
}

Formula formula(const FieldExtension& field, Style style) {
  if (field.name().empty()) return detail::finite_field_name(field.characteristic(), field.degree(), style);
  return {formula(GroundField{field.characteristic()}, style).str() + "[" + notation::name(field.name(), style).str() +
          "]/" + notation::tuple({formula(field.modulus_at(parameter(field.name())), style)}).str()};
}

}  // namespace lozenge
