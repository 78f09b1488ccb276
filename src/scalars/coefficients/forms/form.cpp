#include "scalars/coefficients/forms/form.hpp"

#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "scalars/formats/parameter_term_printer.hpp"
#include "scalars/numbers/power.hpp"

namespace lozenge::detail {

Coefficient limited_power(const Coefficient& base, std::int64_t exponent) {
  // A product in a larger field costs more than one of integers, so the limit is an eighth of theirs.
  constexpr std::size_t most_words = limits::number_bits / 64 / 8;
  const auto multiply = [](const Coefficient& product, const Coefficient& square) {
    if (complexity(square) > most_words) throw LimitError("this power is too large for the limit on numbers");
    return product * square;
  };
  return power_by_squaring(Coefficient(1), base, exponent, multiply);
}

void clear_also(Coefficient& multiple, const Coefficient& value) {
  const Coefficient next = value.denominator();
  if (!next.is_one() && next != multiple) multiple *= next / polynomial_gcd(multiple, next);
}

Formula polynomial_over_constants(const Coefficient& polynomial, Style style) {
  const std::vector<std::string> parameters = polynomial.parameters();
  ParameterTermPrinter term(parameters, style);
  std::vector<Formula> terms;
  for (const ParameterTerm& each : parameter_terms(polynomial, parameters)) {
    terms.push_back(term(formula_as_factor(each.coefficient, style), each.exponents));
  }
  return notation::sum(terms);
}

}  // namespace lozenge::detail
