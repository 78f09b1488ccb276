#include "lozenge/scalars/coefficient.hpp"

#include <algorithm>

#include "lozenge/support/error.hpp"
#include "scalars/coefficients/fields.hpp"
#include "scalars/coefficients/forms/forms.hpp"
#include "scalars/coefficients/parameter_names.hpp"
#include "text/reading/names.hpp"

namespace lozenge {

using detail::form_index;
using detail::visit_form;

namespace {

enum class Operation { add, multiply };

/// `value` in the characteristic of `other`, and in its finite field if it shows one.
Coefficient beside(const Coefficient& other, const Coefficient& value) {
  if (value.is_rational() || other.characteristic() == 0) return value.modulo(other.characteristic());
  const std::optional<FieldExtension> extension = other.extension();
  if (!extension) return value.modulo(other.characteristic());
  return GroundField{.characteristic = other.characteristic(), .extension = extension}.image(value);
}

template <Operation operation>
Coefficient combine(const Coefficient& a, const Coefficient& b) {
  const std::size_t a_index = form_index(a);
  const std::size_t b_index = form_index(b);
  const Coefficient& later = a_index < b_index ? b : a;
  const Coefficient& other = a_index < b_index ? a : b;
  return visit_form(later, [&](const auto& form) {
    if (form.characteristic() != other.characteristic()) {
      return a.characteristic() < b.characteristic() ? combine<operation>(beside(b, a), b)
                                                     : combine<operation>(a, beside(a, b));
    }
    constexpr bool adding = operation == Operation::add;
    if (a_index != b_index) {
      if (other.is_zero()) return adding ? later : other;
      if (!adding && other.is_one()) return later;
    }
    return adding ? form.plus(other) : form.times(other);
  });
}

// Testing a prime costs far more than reducing a number, and callers use one prime many times in a row.
const detail::PrimeField& field_of_order(std::uint64_t prime) {
  thread_local detail::PrimeField field(2);
  if (field.characteristic() != prime) field = detail::PrimeField(prime);
  return field;
}

}  // namespace

bool Coefficient::is_constant() const {
  return visit_form(*this, [](const auto& form) { return form.is_constant(); });
}

const Rational& Coefficient::rational() const {
  if (irrational_) throw DomainError(text(*this) + " is not a rational number");
  return rational_;
}

std::uint64_t Coefficient::characteristic() const {
  return visit_form(*this, [](const auto& form) { return form.characteristic(); });
}

std::uint32_t Coefficient::conductor() const {
  return visit_form(*this, [](const auto& form) { return form.conductor(); });
}

std::optional<FieldExtension> Coefficient::extension() const {
  return visit_form(*this, [](const auto& form) -> std::optional<FieldExtension> {
    if constexpr (requires { form.field; }) return form.field;
    return std::nullopt;
  });
}

std::vector<std::string> Coefficient::parameters() const {
  return visit_form(*this, [](const auto& form) { return form.parameters(); });
}

Coefficient Coefficient::numerator() const {
  return visit_form(*this, [&](const auto& form) { return form.numerator(*this); });
}

Coefficient Coefficient::denominator() const {
  return visit_form(*this, [](const auto& form) { return form.denominator(); });
}

Coefficient Coefficient::inverse() const {
  if (is_zero()) throw DomainError("division by zero");
  return visit_form(*this, [](const auto& form) { return form.inverse(); });
}

Coefficient Coefficient::galois(std::int64_t k) const {
  return visit_form(*this, [&](const auto& form) { return form.galois(*this, k); });
}

Coefficient Coefficient::modulo(std::uint64_t prime) const {
  if (prime == 0 || prime == characteristic()) return *this;
  if (characteristic() != 0) detail::refuse_characteristics(characteristic(), prime);
  const detail::PrimeField field = field_of_order(prime);
  return visit_form(*this, [&](const auto& form) { return form.modulo(field); });
}

std::size_t Coefficient::hash() const {
  return visit_form(*this, [](const auto& form) { return form.hash(); });
}

bool Coefficient::equals(const Coefficient& other) const {
  if (irrational_ == other.irrational_) return irrational_ || rational_ == other.rational_;
  if (other.is_rational() && other.rational_.is_integer()) {
    return visit_form(*this, [&](const auto& form) { return form.equals_integer(other.rational_.numerator()); });
  }
  if (characteristic() != other.characteristic()) {
    try {
      return beside(other, *this) == beside(*this, other);
    } catch (const DomainError&) {
      return false;  // no field holds both
    }
  }
  return form_index(*this) == form_index(other) &&
         detail::visit_alike(*this, other, [](const auto& a, const auto& b) { return a.equals(b); });
}

Coefficient& Coefficient::operator+=(const Coefficient& other) {
  if (irrational_ || other.irrational_) return *this = combine<Operation::add>(*this, other);
  rational_ += other.rational_;
  return *this;
}

Coefficient& Coefficient::operator-=(const Coefficient& other) {
  if (irrational_ || other.irrational_) return *this += -other;
  rational_ -= other.rational_;
  return *this;
}

Coefficient& Coefficient::operator*=(const Coefficient& other) {
  if (irrational_ || other.irrational_) return *this = combine<Operation::multiply>(*this, other);
  rational_ *= other.rational_;
  return *this;
}

Coefficient& Coefficient::operator/=(const Coefficient& other) { return *this *= beside(*this, other).inverse(); }

Coefficient Coefficient::operator-() const {
  return visit_form(*this, [](const auto& form) { return form.negative(); });
}

Coefficient parameter(std::string_view name) {
  if (!detail::is_name(name)) throw InputError(detail::in_quotes(name) + " cannot be the name of a parameter");
  detail::declare_parameter(name);
  return detail::from_parameter_terms({{{1}, 1}}, {std::string(name)});
}

Coefficient residue(const Integer& value, std::uint64_t prime) {
  const detail::PrimeField field(prime);
  return field.to_coefficient(value.residue(prime));
}

Coefficient pow(const Coefficient& base, std::int64_t exponent) {
  if (base.is_rational()) return pow(base.rational(), exponent);
  if (exponent < 0) {
    // The least exponent has no negative in 64 bits, so one factor is taken apart.
    const Coefficient inverse = base.inverse();
    return pow(inverse, -(exponent + 1)) * inverse;
  }
  return visit_form(base, [&](const auto& form) { return form.power(exponent); });
}

Formula formula(const Coefficient& value, Style style) {
  return visit_form(value, [&](const auto& form) { return form.print(style, true); });
}

Formula formula_as_factor(const Coefficient& value, Style style) {
  return visit_form(value, [&](const auto& form) { return form.print(style, false); });
}

}  // namespace lozenge
