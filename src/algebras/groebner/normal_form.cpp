#include "lozenge/algebras/normal_form.hpp"

#include <utility>

#include "algebras/formats/reading.hpp"
#include "algebras/quotient/algebra_state.hpp"
#include "lozenge/rewriting/completion.hpp"
#include "scalars/coefficients/nonzero.hpp"

namespace lozenge {
namespace {

NormalForm with_conditions(const Algebra& algebra, Polynomial value) {
  detail::NonzeroConditions conditions;
  detail::AlgebraState::of(algebra).with_completion(
      [&](const rewriting::Completion& completion) { conditions.add_all(completion.nonzero()); });
  for (const auto& term : value.terms()) conditions.add_denominator(term.coefficient);
  return {std::move(value), conditions.polynomials()};
}

}  // namespace

NormalForm normal_form(const Algebra& algebra, const Polynomial& element) {
  return with_conditions(algebra, algebra.reduce(element));
}

NormalForm normal_form(const Algebra& algebra, const SourceText& expression) {
  return with_conditions(algebra, detail::read_normal_form(algebra, expression.span()));
}

Report report(const NormalForm& form) {
  return Report::record().set("normal_form", "", form.value).merge(report(form.validity()));
}

}  // namespace lozenge
