#include <optional>

#include "lozenge/support/error.hpp"
#include "scalars/coefficients/irrational.hpp"

namespace lozenge::detail {
namespace {

const ParameterRing& common_ring(const Coefficient& a, const Coefficient& b) {
  const auto* f = form_of<RationalFunction>(a);
  const auto* g = form_of<RationalFunction>(b);
  if (f != nullptr && g != nullptr) return ParameterRing::join(f->ring(), g->ring());
  return f != nullptr ? f->ring() : g->ring();
}

/// A coefficient as a fraction over one ring; it is copied only if it lives in another.
class FractionView {
 public:
  FractionView(const Coefficient& value, const ParameterRing& ring) : fraction_(form_of<RationalFunction>(value)) {
    if (fraction_ != nullptr && &fraction_->ring() == &ring) return;
    if (fraction_ != nullptr) {
      copy_ = {fraction_->numerator.in(ring), fraction_->denominator.in(ring)};
    } else if (const auto* residue = form_of<Residue>(value)) {
      copy_ = {Multivariate(ring, residue->value), Multivariate(ring, 1)};
    } else {
      copy_ = {Multivariate(ring, value.rational().numerator()), Multivariate(ring, value.rational().denominator())};
    }
    fraction_ = &*copy_;
  }

  const RationalFunction* operator->() const { return fraction_; }

 private:
  const RationalFunction* fraction_;
  std::optional<RationalFunction> copy_;
};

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
  if (!fraction->denominator.is_one())
    throw DomainError(text(value) + " is not a polynomial with integer coefficients");
  return fraction->numerator;
}

// Henrici's method: only a common factor of the denominators can cancel.
Coefficient add_functions(const Coefficient& a, const Coefficient& b) {
  const ParameterRing& ring = common_ring(a, b);
  const FractionView f(a, ring);
  const FractionView g(b, ring);
  const bool alike = f->denominator == g->denominator;
  if (alike && f->denominator.is_one()) return from_polynomial(f->numerator + g->numerator);

  const Multivariate common = alike ? f->denominator : f->denominator.gcd(g->denominator);
  const Multivariate f_rest = alike ? Multivariate(ring, 1) : f->denominator / common;
  const Multivariate sum =
      alike ? f->numerator + g->numerator : f->numerator * (g->denominator / common) + g->numerator * f_rest;
  const Multivariate cancelled = sum.gcd(common);
  return from_coprime(sum / cancelled, f_rest * (g->denominator / cancelled));
}

Coefficient multiply_functions(const Coefficient& a, const Coefficient& b) {
  const ParameterRing& ring = common_ring(a, b);
  const FractionView f(a, ring);
  const FractionView g(b, ring);
  if (f->denominator.is_one() && g->denominator.is_one()) return from_polynomial(f->numerator * g->numerator);
  const Multivariate first = f->numerator.gcd(g->denominator);
  const Multivariate second = g->numerator.gcd(f->denominator);
  return from_coprime((f->numerator / first) * (g->numerator / second),
                      (f->denominator / second) * (g->denominator / first));
}

bool equal_functions(const RationalFunction& a, const RationalFunction& b) {
  if (&a.ring() == &b.ring()) return a.numerator == b.numerator && a.denominator == b.denominator;
  if (a.numerator.size() != b.numerator.size() || a.denominator.size() != b.denominator.size()) return false;
  const ParameterRing& ring = ParameterRing::join(a.ring(), b.ring());
  return a.numerator.in(ring) == b.numerator.in(ring) && a.denominator.in(ring) == b.denominator.in(ring);
}

Coefficient polynomial_gcd(const Coefficient& a, const Coefficient& b) {
  if (a.is_rational() && b.is_rational()) return gcd(a.rational().numerator(), b.rational().numerator());
  if (a.is_constant() && b.is_constant()) return a.is_zero() && b.is_zero() ? a : pow(a.is_zero() ? b : a, 0);
  const ParameterRing& ring = common_ring(a, b);
  return from_polynomial(as_polynomial(a, ring).gcd(as_polynomial(b, ring)));
}

}  // namespace lozenge::detail
