#pragma once

#include <memory>
#include <type_traits>
#include <utility>
#include <variant>

#include "scalars/coefficients/forms/algebraic.hpp"
#include "scalars/coefficients/forms/cyclotomic.hpp"
#include "scalars/coefficients/forms/finite_element.hpp"
#include "scalars/coefficients/forms/form.hpp"
#include "scalars/coefficients/forms/rational_function.hpp"
#include "scalars/coefficients/forms/rational_number.hpp"
#include "scalars/coefficients/forms/residue.hpp"

namespace lozenge::detail {

template <CoefficientForm... Forms>
using OneFormOf = std::variant<Forms...>;

/// A coefficient outside Q. Of two operands, the one whose form is listed later computes the sum or product, so a form
/// needs to know only those before it. `RationalNumber` counts as the first of all.
struct Irrational {
  OneFormOf<Residue, RationalFunction, Cyclotomic, FiniteElement, Algebraic> form;
};

static_assert(CoefficientForm<RationalNumber>);

struct CoefficientAccess {
  static const Irrational* irrational(const Coefficient& value) { return value.irrational_.get(); }
  static const Rational& rational(const Coefficient& value) { return value.rational_; }

  template <CoefficientForm Form>
  static Coefficient make(Form form) {
    Coefficient value;
    value.irrational_ = std::make_shared<const Irrational>(Irrational{std::move(form)});
    return value;
  }
};

/// The place of the form of `value` in the list of forms.
inline std::size_t form_index(const Coefficient& value) {
  const Irrational* irrational = CoefficientAccess::irrational(value);
  return irrational == nullptr ? 0 : 1 + irrational->form.index();
}

/// The result of `visitor` on the form of `value`.
template <class Visitor>
auto visit_form(const Coefficient& value, const Visitor& visitor) {
  const Irrational* irrational = CoefficientAccess::irrational(value);
  if (irrational == nullptr) return visitor(RationalNumber{CoefficientAccess::rational(value)});
  return std::visit(visitor, irrational->form);
}

/// The result of `visitor` on the forms of two values that have the same `form_index`.
template <class Visitor>
auto visit_alike(const Coefficient& a, const Coefficient& b, const Visitor& visitor) {
  return visit_form(a, [&]<class Form>(const Form& form) {
    if constexpr (std::is_same_v<Form, RationalNumber>) {
      return visitor(form, RationalNumber{b.rational()});
    } else {
      return visitor(form, std::get<Form>(CoefficientAccess::irrational(b)->form));
    }
  });
}

/// The form of `value` if it is this one, and otherwise null. Only a form's own source file may ask this; all other
/// code visits, so that the compiler checks that no form is left out.
template <CoefficientForm Form>
const Form* form_of(const Coefficient& value) {
  const Irrational* irrational = CoefficientAccess::irrational(value);
  return irrational == nullptr ? nullptr : std::get_if<Form>(&irrational->form);
}

}  // namespace lozenge::detail
