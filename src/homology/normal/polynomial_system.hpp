#pragma once

#include <optional>
#include <string>
#include <vector>

#include "lozenge/rewriting/combination.hpp"
#include "lozenge/scalars/ground_field.hpp"
#include "scalars/coefficients/nonzero.hpp"

namespace lozenge::homology {

/// Polynomial equations in commuting unknowns, with what has been solved of them so far.
class PolynomialSystem {
 public:
  /// A polynomial in the unknowns, which are the letters. Those of each word ascend.
  using Form = rewriting::Combination<Coefficient>;

  PolynomialSystem(GroundField field, std::size_t unknown_count);

  /// Adds the equation that the sum of these terms is 0. They may come in any order.
  void impose(Form terms);
  /// Solves the linear equations, for the later unknowns where there is a choice, until none is left. Returns false if
  /// there is no solution.
  bool solve_linear(detail::NonzeroConditions& nonzero);

  const std::vector<Form>& equations() const { return equations_; }
  /// An unknown as a polynomial of degree at most 1 in those that have not been solved for.
  const Form& value(std::size_t unknown) const { return values_[unknown]; }

  /// If an unknown divides an equation, the systems in which one or the other factor vanishes. Otherwise nothing.
  std::vector<PolynomialSystem> split_by_factor() const;
  /// A system for each irreducible component. It needs Singular, and throws `Undecided` as `irreducible_components`.
  std::vector<PolynomialSystem> components(const std::string& prefix, std::optional<double> seconds) const;

  /// A name for each unknown that occurs in `forms`: the prefix and a number from 1. The others get the empty name.
  std::vector<std::string> names_in(const std::vector<Form>& forms, const std::string& prefix) const;
  /// The form as a scalar, with the unknowns as parameters of these names.
  static Coefficient as_scalar(const Form& form, const std::vector<std::string>& names);

 private:
  Form collected(Form terms) const;
  Form substituted(const Form& form, const std::vector<Form>& values) const;
  std::vector<Form> unknowns() const;
  Form as_form(const Coefficient& polynomial, const std::vector<std::string>& names) const;

  GroundField field_;
  rewriting::WordOrder order_;
  std::vector<Form> values_;
  std::vector<Form> equations_;
};

}  // namespace lozenge::homology
