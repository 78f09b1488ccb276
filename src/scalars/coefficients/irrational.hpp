#pragma once

#include <cstdint>
#include <variant>
#include <vector>

#include "lozenge/scalars/coefficient.hpp"
#include "scalars/coefficients/expansion.hpp"
#include "scalars/coefficients/multivariate.hpp"

// The forms of a coefficient outside Q. Each value has exactly one.
namespace lozenge::detail {

struct Residue {
  std::uint64_t value;
  std::uint64_t prime;
};

/// An element of Q(t) or GF(p)(t) that is not constant: in lowest terms, with a denominator that leads with a positive
/// integer, or with 1 modulo p.
struct RationalFunction {
  Multivariate numerator;
  Multivariate denominator;

  const ParameterRing& ring() const { return numerator.ring(); }
};

/// An element of Q(t)(zeta) outside Q(t), in its smallest such field.
///
/// Q(zeta(n)) is the tensor product of the Q(zeta(q)) for the prime powers q in n, and the basis is the product of
/// their power bases. It is integral, and holds the basis of each cyclotomic subfield: so the conductor is read off the
/// exponents. Parameters live in the coefficients, which spares us gcds over number fields.
struct Cyclotomic {
  std::uint32_t conductor;
  std::vector<RootTerm> terms;
};

struct Irrational {
  std::variant<Residue, RationalFunction, Cyclotomic> form;
};

struct CoefficientAccess {
  template <class Form>
  static const Form* as(const Coefficient& value) {
    return value.irrational_ ? std::get_if<Form>(&value.irrational_->form) : nullptr;
  }

  template <class Form>
  static Coefficient make(Form form) {
    Coefficient value;
    value.irrational_ = std::make_shared<const Irrational>(Irrational{std::move(form)});
    return value;
  }
};

/// The form of `value`, if it is this one.
template <class Form>
const Form* form_of(const Coefficient& value) {
  return CoefficientAccess::as<Form>(value);
}

/// The operands of these have one characteristic, and no roots of unity; one at least is a `RationalFunction`.
Coefficient add_functions(const Coefficient& a, const Coefficient& b);
Coefficient multiply_functions(const Coefficient& a, const Coefficient& b);
bool equal_functions(const RationalFunction& a, const RationalFunction& b);
/// The quotient of two coprime polynomials.
Coefficient from_coprime(Multivariate numerator, Multivariate denominator);
Coefficient from_polynomial(Multivariate polynomial);
/// A polynomial over Z or GF(p), in a ring that holds it.
Multivariate as_polynomial(const Coefficient& value, const ParameterRing& ring);

/// The operands of these have characteristic 0; one at least is a `Cyclotomic`.
Coefficient add_cyclotomics(const Coefficient& a, const Coefficient& b);
Coefficient multiply_cyclotomics(const Coefficient& a, const Coefficient& b);
Coefficient invert_cyclotomic(const Coefficient& value);

}  // namespace lozenge::detail
