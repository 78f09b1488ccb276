#include "scalars/coefficients/forms/rational_function.hpp"

#include <algorithm>
#include <optional>

#include "lozenge/support/error.hpp"
#include "scalars/coefficients/forms/forms.hpp"
#include "scalars/formats/parameter_term_printer.hpp"
#include "support/hash.hpp"

namespace lozenge::detail {
namespace {

const ParameterRing& common_ring(const RationalFunction& f, const Coefficient& other) {
  const auto* g = form_of<RationalFunction>(other);
  return g == nullptr ? f.ring() : ParameterRing::join(f.ring(), g->ring());
}

/// A value as a fraction over a given ring. The value is copied only if it is not stored over that ring already.
class FractionView {
 public:
  FractionView(const RationalFunction& function, const ParameterRing& ring) { view(function, ring); }

  FractionView(const Coefficient& value, const ParameterRing& ring) {
    if (const auto* function = form_of<RationalFunction>(value)) {
      view(*function, ring);
    } else if (value.characteristic() != 0) {
      keep(Multivariate(ring, least_residue(value)), Multivariate(ring, 1));
    } else {
      keep(Multivariate(ring, value.rational().numerator()), Multivariate(ring, value.rational().denominator()));
    }
  }

  const RationalFunction* operator->() const { return fraction_; }

 private:
  void view(const RationalFunction& function, const ParameterRing& ring) {
    fraction_ = &function;
    if (&function.ring() != &ring) keep(function.above.in(ring), function.below.in(ring));
  }

  void keep(Multivariate above, Multivariate below) {
    fraction_ = &copy_.emplace(RationalFunction{std::move(above), std::move(below)});
  }

  const RationalFunction* fraction_ = nullptr;
  std::optional<RationalFunction> copy_;
};

// The hash must not depend on the ring that holds the polynomial.
std::size_t hash_of(const Multivariate& polynomial) {
  std::size_t hash = 0;
  std::vector<std::uint64_t> exponents(polynomial.ring().names.size());
  for (std::size_t term = 0; term < polynomial.size(); ++term) {
    hash = hash_combine(hash, polynomial.coefficient(term).hash());
    polynomial.exponents(term, exponents);
    for (std::size_t i = 0; i < exponents.size(); ++i) {
      if (exponents[i] != 0) hash += exponents[i] * std::hash<std::string>()(polynomial.ring().names[i]);
    }
  }
  return hash;
}

/// An estimate, which takes the middle coefficient as typical.
std::size_t words_in(const Multivariate& polynomial) {
  return polynomial.is_zero() ? 0 : polynomial.size() * (1 + polynomial.coefficient(polynomial.size() / 2).bits() / 64);
}

void count_polynomial(const Multivariate& polynomial, TermCount& count) {
  count.terms += polynomial.size();
  const std::vector<std::uint64_t> own = polynomial.degrees();
  for (std::size_t i = 0; i < own.size(); ++i) {
    std::uint64_t& degree = count.degrees[polynomial.ring().names[i]];
    degree = std::max(degree, own[i]);
  }
}

/// Prints `value` divided by the monomial whose exponents are `shift`.
Formula print_shifted(const Multivariate& value, const std::vector<std::uint64_t>& shift, Style style) {
  ParameterTermPrinter term(value.ring().names, style);
  std::vector<std::uint64_t> exponents(shift.size());
  std::vector<Formula> terms;
  terms.reserve(value.size());
  for (std::size_t t = 0; t < value.size(); ++t) {
    value.exponents(t, exponents);
    for (std::size_t i = 0; i < shift.size(); ++i) exponents[i] -= shift[i];
    terms.push_back(term(nearest_residue(value.coefficient(t), value.ring().characteristic), exponents));
  }
  return notation::sum(terms);
}

}  // namespace

Coefficient from_coprime(Multivariate numerator, Multivariate denominator) {
  if (denominator.is_zero()) throw DomainError("division by zero");
  if (!denominator.is_one()) {
    if (const Multivariate unit = denominator.normalizing_unit(); !unit.is_one()) {
      numerator = numerator * unit;
      denominator = denominator * unit;
    }
  }
  if (!numerator.is_zero() && !(numerator.is_constant() && denominator.is_constant())) {
    return CoefficientAccess::make(RationalFunction{std::move(numerator), std::move(denominator)});
  }
  const Rational constant = numerator.is_zero() ? 0 : Rational(numerator.coefficient(0), denominator.coefficient(0));
  const std::uint64_t prime = numerator.ring().characteristic;
  return prime == 0 ? constant : CoefficientAccess::make(Residue{constant.numerator().residue(prime), prime});
}

Coefficient from_polynomial(Multivariate polynomial) {
  Multivariate one(polynomial.ring(), 1);
  return from_coprime(std::move(polynomial), std::move(one));
}

Multivariate as_polynomial(const Coefficient& value, const ParameterRing& ring) {
  const FractionView fraction(value, ring);
  if (!fraction->below.is_one()) throw DomainError(text(value) + " is not a polynomial with integer coefficients");
  return fraction->above;
}

Coefficient polynomial_gcd(const Coefficient& a, const Coefficient& b) {
  if (a.is_rational() && b.is_rational()) return gcd(a.rational().numerator(), b.rational().numerator());
  if (a.is_constant() && b.is_constant()) return a.is_zero() && b.is_zero() ? a : pow(a.is_zero() ? b : a, 0);
  const auto* function = form_of<RationalFunction>(a.is_constant() ? b : a);
  if (function == nullptr) throw DomainError("a gcd needs polynomials with integer coefficients");
  const ParameterRing& ring = common_ring(*function, b);
  return from_polynomial(as_polynomial(a, ring).gcd(as_polynomial(b, ring)));
}

bool is_dense_laurent(const Coefficient& value, const std::string& parameter, std::uint64_t degree_per_term) {
  const auto* f = form_of<RationalFunction>(value);
  if (f == nullptr || f->characteristic() != 0 || f->parameters() != std::vector{parameter}) return false;
  if (f->below.size() != 1 || !f->below.coefficient(0).is_one()) return false;
  const std::uint64_t degree = std::max(std::ranges::max(f->above.degrees()), std::ranges::max(f->below.degrees()));
  return degree <= degree_per_term * f->above.size();
}

std::vector<std::string> RationalFunction::parameters() const {
  const std::vector<std::uint64_t> in_numerator = above.degrees();
  const std::vector<std::uint64_t> in_denominator = below.degrees();
  std::vector<std::string> names;
  for (std::size_t i = 0; i < in_numerator.size(); ++i) {
    if (in_numerator[i] != 0 || in_denominator[i] != 0) names.push_back(ring().names[i]);
  }
  return names;
}

// Sums and products follow Henrici (1956); see Knuth, The Art of Computer Programming, section 4.5.1. In a sum, only a
// common factor of the two denominators can cancel.
Coefficient RationalFunction::plus(const Coefficient& other) const {
  const ParameterRing& joint = common_ring(*this, other);
  const FractionView f(*this, joint);
  const FractionView g(other, joint);
  const bool alike = f->below == g->below;
  if (alike && f->below.is_one()) return from_polynomial(f->above + g->above);

  const Multivariate common = alike ? f->below : f->below.gcd(g->below);
  const Multivariate f_rest = alike ? Multivariate(joint, 1) : f->below / common;
  const Multivariate sum = alike ? f->above + g->above : f->above * (g->below / common) + g->above * f_rest;
  const Multivariate cancelled = sum.gcd(common);
  return from_coprime(sum / cancelled, f_rest * (g->below / cancelled));
}

Coefficient RationalFunction::times(const Coefficient& other) const {
  const ParameterRing& joint = common_ring(*this, other);
  const FractionView f(*this, joint);
  const FractionView g(other, joint);
  if (f->below.is_one() && g->below.is_one()) return from_polynomial(f->above * g->above);
  const Multivariate first = f->above.gcd(g->below);
  const Multivariate second = g->above.gcd(f->below);
  return from_coprime((f->above / first) * (g->above / second), (f->below / second) * (g->below / first));
}

Coefficient RationalFunction::negative() const { return CoefficientAccess::make(RationalFunction{-above, below}); }

Coefficient RationalFunction::inverse() const { return from_coprime(below, above); }

Coefficient RationalFunction::power(std::int64_t exponent) const {
  const auto count = static_cast<std::uint64_t>(exponent);
  return from_coprime(above.power(count), below.power(count));
}

Coefficient RationalFunction::numerator(const Coefficient& self) const {
  return below.is_one() ? self : from_polynomial(above);
}

Coefficient RationalFunction::denominator() const { return from_polynomial(below); }

std::vector<ParameterTerm> RationalFunction::monomials(const std::vector<std::string>& names) const {
  if (!below.is_constant()) throw DomainError(text(CoefficientAccess::make(*this)) + " is not a polynomial");
  const Integer divisor = below.coefficient(0);
  std::vector<std::size_t> places;
  for (const std::string& name : ring().names) {
    places.push_back(static_cast<std::size_t>(std::find(names.begin(), names.end(), name) - names.begin()));
  }
  std::vector<ParameterTerm> terms(above.size());
  std::vector<std::uint64_t> exponents(ring().names.size());
  for (std::size_t t = 0; t < terms.size(); ++t) {
    above.exponents(t, exponents);
    terms[t].exponents.resize(names.size());
    for (std::size_t i = 0; i < exponents.size(); ++i) {
      if (exponents[i] == 0) continue;
      if (places[i] == names.size()) throw DomainError("the parameter " + ring().names[i] + " is not expected here");
      terms[t].exponents[places[i]] = exponents[i];
    }
    Integer coefficient = above.coefficient(t);
    if (ring().characteristic != 0) {
      terms[t].coefficient =
          CoefficientAccess::make(Residue{coefficient.residue(ring().characteristic), ring().characteristic});
    } else {
      terms[t].coefficient = divisor.is_one() ? Rational(std::move(coefficient)) : Rational(coefficient, divisor);
    }
  }
  if (!std::is_sorted(names.begin(), names.end())) {
    std::sort(terms.begin(), terms.end(), [](const auto& a, const auto& b) { return a.exponents > b.exponents; });
  }
  return terms;
}

bool RationalFunction::equals(const RationalFunction& other) const {
  if (&ring() == &other.ring()) return above == other.above && below == other.below;
  if (above.size() != other.above.size() || below.size() != other.below.size()) return false;
  const ParameterRing& joint = ParameterRing::join(ring(), other.ring());
  return above.in(joint) == other.above.in(joint) && below.in(joint) == other.below.in(joint);
}

std::size_t RationalFunction::hash() const { return hash_combine(hash_of(above), hash_of(below)); }

bool RationalFunction::sorts_before(const RationalFunction& other) const {
  return print(Style::source, true).str() < other.print(Style::source, true).str();
}

Coefficient RationalFunction::modulo(const PrimeField& field) const {
  const std::uint64_t prime = field.characteristic();
  const auto& reduced = ParameterRing::of(prime, ring().names);
  const Coefficient divisor = from_polynomial(below.in(reduced));
  if (divisor.is_zero()) {
    throw DomainError("division by zero: " + text(CoefficientAccess::make(*this)) + " modulo " + std::to_string(prime));
  }
  return from_polynomial(above.in(reduced)) / divisor;
}

std::uint64_t RationalFunction::residue_in(const PrimeField& /*field*/) const {
  throw DomainError(text(CoefficientAccess::make(*this)) + " is not a number");
}

std::optional<std::uint64_t> RationalFunction::image_under(const PrimeFieldPoint& map) const {
  const PrimeField& field = map.field;
  if (characteristic() != 0 && characteristic() != field.characteristic()) {
    throw DomainError(text(CoefficientAccess::make(*this)) + " is outside the field of this map");
  }
  const std::vector<std::string>& known = map.ground.parameters;
  std::vector<std::uint64_t> point;
  for (const std::string& name : ring().names) {
    const auto place = std::ranges::find(known, name);
    const bool has_value = place != known.end();
    if (!has_value && std::ranges::binary_search(parameters(), name)) {
      throw DomainError("the parameter " + name + " has no value");
    }
    point.push_back(has_value ? map.values[static_cast<std::size_t>(place - known.begin())] : 0);
  }
  const std::uint64_t divisor = below.evaluate(point, field.modulus());
  if (divisor == 0) return std::nullopt;
  const std::uint64_t dividend = above.evaluate(point, field.modulus());
  return divisor == 1 ? dividend : field.multiply(dividend, field.inverse(divisor));
}

std::size_t RationalFunction::words() const { return words_in(above) + words_in(below); }

void RationalFunction::count_terms(TermCount& count) const {
  count_polynomial(above, count);
  if (!below.is_constant()) count_polynomial(below, count);
}

// A denominator that is a monomial goes into the exponents, since people write q - q^{-1}, not (q^2 - 1)/q.
Formula RationalFunction::print(Style style, bool /*stands_alone*/) const {
  const bool is_laurent = below.size() == 1 && below.coefficient(0).is_one() &&
                          (style != Style::source || below.is_one()) && (above.size() > 1 || above.is_constant());
  std::vector<std::uint64_t> shift(ring().names.size());
  if (!is_laurent) {
    return notation::fraction(print_shifted(above, shift, style), print_shifted(below, shift, style), style);
  }
  below.exponents(0, shift);
  return print_shifted(above, shift, style);
}

}  // namespace lozenge::detail
