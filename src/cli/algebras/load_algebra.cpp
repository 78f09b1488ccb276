#include "cli/algebras/load_algebra.hpp"

#include <random>

#include "algebras/quotient/algebra_state.hpp"
#include "cli/algebras/load_presentation.hpp"
#include "lozenge/rewriting/completion.hpp"
#include "lozenge/support/error.hpp"
#include "scalars/coefficients/nonzero.hpp"

namespace lozenge::cli {

std::vector<Parameter> algebra_parameters(std::vector<Parameter> others) {
  others.insert(others.begin(),
                positional("FILE", "an .alg or .ms file, - for standard input, or the name of an example"));
  others.push_back(option("--field", "FIELD", "QQ or 'GF(p)', in place of the file's field"));
  others.push_back(option("--set", "NAME=VALUE", "give a parameter a value", Parameter::Count::many));
  others.push_back(flag("--generic", "work at random values of the parameters: faster, and not a proof"));
  return others;
}

Algebra load_family(const Arguments& arguments, const Report& result) {
  publish(result);
  return Algebra(load_presentation(arguments));
}

Algebra load_algebra(const Arguments& arguments, Report& result) {
  Algebra family = load_family(arguments, result);
  if (!arguments.has("--generic") || family.parameters().empty()) return family;

  // The seed is fixed, so that a command always gives the same result.
  constexpr int attempts = 20;
  std::mt19937_64 random(family.parameters().size());
  for (int attempt = 1;; ++attempt) {
    Substitution values;
    std::string point;
    for (const std::string& name : family.parameters()) {
      values.emplace_back(name, Coefficient(random() % integer_point_range + 2).modulo(family.characteristic()));
      point += (point.empty() ? "" : ", ") + name + " = " + text(values.back().second);
    }
    try {
      Algebra special = family.substitute(values);
      assume(result, "the random point " + point + " is generic");
      return special;
    } catch (const DomainError&) {
      if (attempt == attempts) throw;
    }
  }
}

std::vector<Coefficient> assumed_nonzero(const Algebra& algebra, const Polynomial& normal_form) {
  detail::NonzeroConditions conditions;
  detail::AlgebraState::of(algebra).with_completion(
      [&](const rewriting::Completion& completion) { conditions.add_all(completion.nonzero()); });
  for (const auto& term : normal_form.terms()) conditions.add_denominator(term.coefficient);
  return conditions.polynomials();
}

void set_nonzero(Report& result, const Algebra& algebra, const std::vector<Coefficient>& nonzero) {
  if (!nonzero.empty()) {
    result.set("nonzero", "assumed not zero", nonzero);
  } else if (!algebra.parameters().empty()) {
    result.set_data("nonzero", nonzero);
  }
}

}  // namespace lozenge::cli
