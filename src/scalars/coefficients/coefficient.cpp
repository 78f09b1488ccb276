#include "lozenge/scalars/coefficient.hpp"

#include <algorithm>

#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "lozenge/support/run.hpp"
#include "scalars/coefficients/fields.hpp"
#include "scalars/coefficients/irrational.hpp"
#include "scalars/coefficients/parameter_names.hpp"
#include "support/hash.hpp"
#include "text/reading/names.hpp"

namespace lozenge {

using detail::CoefficientAccess;
using detail::Cyclotomic;
using detail::form_of;
using detail::RationalFunction;
using detail::Residue;
using detail::RootTerm;

namespace {

enum class Operation { add, multiply };

Coefficient combine(Operation operation, const Coefficient& a, const Coefficient& b) {
  if (a.characteristic() != b.characteristic()) {
    const std::uint64_t prime = std::max(a.characteristic(), b.characteristic());
    return combine(operation, a.modulo(prime), b.modulo(prime));
  }
  const bool adding = operation == Operation::add;
  const auto* x = form_of<Residue>(a);
  const auto* y = form_of<Residue>(b);
  if (x != nullptr && y != nullptr) {
    const std::uint64_t value =
        adding ? n_addmod(x->value, y->value, x->prime) : n_mulmod2(x->value, y->value, x->prime);
    return CoefficientAccess::make(Residue{value, x->prime});
  }
  if (a.is_zero()) return adding ? b : a;
  if (b.is_zero()) return adding ? a : b;
  if (!adding && (a.is_one() || b.is_one())) return a.is_one() ? b : a;
  if (a.conductor() > 1 || b.conductor() > 1) {
    return adding ? detail::add_cyclotomics(a, b) : detail::multiply_cyclotomics(a, b);
  }
  return adding ? detail::add_functions(a, b) : detail::multiply_functions(a, b);
}

// It must not depend on the ring that holds the polynomial.
std::size_t hash_of(const detail::Multivariate& polynomial) {
  std::size_t hash = 0;
  std::vector<std::uint64_t> exponents(polynomial.ring().names.size());
  for (std::size_t term = 0; term < polynomial.size(); ++term) {
    hash = detail::hash_combine(hash, polynomial.coefficient(term).hash());
    polynomial.exponents(term, exponents);
    for (std::size_t i = 0; i < exponents.size(); ++i) {
      if (exponents[i] != 0) hash += exponents[i] * std::hash<std::string>()(polynomial.ring().names[i]);
    }
  }
  return hash;
}

}  // namespace

bool Coefficient::is_constant() const {
  if (const auto* number = form_of<Cyclotomic>(*this)) {
    return std::all_of(number->terms.begin(), number->terms.end(),
                       [](const RootTerm& term) { return term.coefficient.is_rational(); });
  }
  return form_of<RationalFunction>(*this) == nullptr;
}

const Rational& Coefficient::rational() const {
  if (irrational_) throw DomainError(text(*this) + " is not a rational number");
  return rational_;
}

std::uint64_t Coefficient::characteristic() const {
  if (const auto* residue = form_of<Residue>(*this)) return residue->prime;
  const auto* function = form_of<RationalFunction>(*this);
  return function == nullptr ? 0 : function->ring().characteristic;
}

std::uint32_t Coefficient::conductor() const {
  const auto* number = form_of<Cyclotomic>(*this);
  return number == nullptr ? 1 : number->conductor;
}

std::vector<std::string> Coefficient::parameters() const {
  std::vector<std::string> names;
  if (const auto* function = form_of<RationalFunction>(*this)) {
    const std::vector<std::uint64_t> above = function->numerator.degrees();
    const std::vector<std::uint64_t> below = function->denominator.degrees();
    for (std::size_t i = 0; i < above.size(); ++i) {
      if (above[i] != 0 || below[i] != 0) names.push_back(function->ring().names[i]);
    }
  } else if (const auto* number = form_of<Cyclotomic>(*this)) {
    for (const RootTerm& term : number->terms) {
      for (std::string& name : term.coefficient.parameters()) names.push_back(std::move(name));
    }
    std::sort(names.begin(), names.end());
    names.erase(std::unique(names.begin(), names.end()), names.end());
  }
  return names;
}

Coefficient Coefficient::numerator() const {
  if (is_rational()) return rational_.numerator();
  if (const auto* function = form_of<RationalFunction>(*this)) {
    return function->denominator.is_one() ? *this : detail::from_polynomial(function->numerator);
  }
  return *this * denominator();
}

Coefficient Coefficient::denominator() const {
  if (is_rational()) return rational_.denominator();
  if (const auto* function = form_of<RationalFunction>(*this)) return detail::from_polynomial(function->denominator);
  if (const auto* residue = form_of<Residue>(*this)) return CoefficientAccess::make(Residue{1, residue->prime});
  Coefficient multiple = 1;
  for (const RootTerm& term : form_of<Cyclotomic>(*this)->terms) {
    const Coefficient next = term.coefficient.denominator();
    if (!next.is_one() && next != multiple) multiple *= next / detail::polynomial_gcd(multiple, next);
  }
  return multiple;
}

Coefficient Coefficient::inverse() const {
  if (is_zero()) throw DomainError("division by zero");
  if (is_rational()) return rational_.inverse();
  if (const auto* residue = form_of<Residue>(*this)) {
    return CoefficientAccess::make(Residue{n_invmod(residue->value, residue->prime), residue->prime});
  }
  if (const auto* function = form_of<RationalFunction>(*this)) {
    return detail::from_coprime(function->denominator, function->numerator);
  }
  return detail::invert_cyclotomic(*this);
}

std::size_t Coefficient::hash() const {
  if (is_rational()) return rational_.hash();
  if (const auto* residue = form_of<Residue>(*this)) return Integer(residue->value).hash();
  if (const auto* function = form_of<RationalFunction>(*this)) {
    return detail::hash_combine(hash_of(function->numerator), hash_of(function->denominator));
  }
  std::size_t hash = conductor();
  for (const RootTerm& term : form_of<Cyclotomic>(*this)->terms) {
    hash = detail::hash_combine(hash + term.exponent, term.coefficient.hash());
  }
  return hash;
}

bool Coefficient::equals(const Coefficient& other) const {
  if (irrational_ == other.irrational_) return irrational_ || rational_ == other.rational_;
  const auto* residue = form_of<Residue>(*this);
  if (other.is_rational() && other.rational_.is_integer()) {
    return residue != nullptr && residue->value == other.rational_.numerator().residue(residue->prime);
  }
  if (characteristic() != other.characteristic()) {
    try {
      const std::uint64_t prime = std::max(characteristic(), other.characteristic());
      return modulo(prime) == other.modulo(prime);
    } catch (const DomainError&) {
      return false;  // no field holds both
    }
  }
  if (!irrational_ || !other.irrational_ || irrational_->form.index() != other.irrational_->form.index()) return false;
  if (residue != nullptr) return residue->value == form_of<Residue>(other)->value;
  if (const auto* function = form_of<RationalFunction>(*this)) {
    return detail::equal_functions(*function, *form_of<RationalFunction>(other));
  }
  const auto& ours = form_of<Cyclotomic>(*this)->terms;
  const auto& theirs = form_of<Cyclotomic>(other)->terms;
  return conductor() == other.conductor() &&
         std::equal(ours.begin(), ours.end(), theirs.begin(), theirs.end(), [](const RootTerm& a, const RootTerm& b) {
           return a.exponent == b.exponent && a.coefficient == b.coefficient;
         });
}

Coefficient& Coefficient::operator+=(const Coefficient& other) {
  if (irrational_ || other.irrational_) return *this = combine(Operation::add, *this, other);
  rational_ += other.rational_;
  return *this;
}

Coefficient& Coefficient::operator-=(const Coefficient& other) {
  if (irrational_ || other.irrational_) return *this += -other;
  rational_ -= other.rational_;
  return *this;
}

Coefficient& Coefficient::operator*=(const Coefficient& other) {
  if (irrational_ || other.irrational_) return *this = combine(Operation::multiply, *this, other);
  rational_ *= other.rational_;
  return *this;
}

Coefficient& Coefficient::operator/=(const Coefficient& other) {
  return *this *= other.modulo(characteristic()).inverse();
}

Coefficient Coefficient::operator-() const {
  if (is_rational()) return -rational_;
  if (const auto* function = form_of<RationalFunction>(*this)) {
    return CoefficientAccess::make(RationalFunction{-function->numerator, function->denominator});
  }
  return *this * -1;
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
    const Coefficient inverse = base.inverse();
    return pow(inverse, -(exponent + 1)) * inverse;
  }
  const auto count = static_cast<std::uint64_t>(exponent);
  if (const auto* function = form_of<RationalFunction>(base)) {
    return detail::from_coprime(function->numerator.power(count), function->denominator.power(count));
  }

  // A product in a cyclotomic field costs more than one of integers, so its limit is lower.
  constexpr std::size_t most_words = limits::number_bits / 64 / 8;
  Coefficient result = Coefficient(1).modulo(base.characteristic());
  Coefficient square = base;
  for (std::uint64_t rest = count; rest != 0; rest /= 2) {
    checkpoint();
    if (detail::complexity(square) > most_words) throw LimitError("this power is too large for the limit on numbers");
    if (rest % 2 == 1) result *= square;
    if (rest > 1) square *= square;
  }
  return result;
}

}  // namespace lozenge
