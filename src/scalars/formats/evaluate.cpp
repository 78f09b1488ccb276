#include "scalars/formats/evaluate.hpp"

#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "lozenge/support/run.hpp"
#include "scalars/coefficients/product_size.hpp"

namespace lozenge {
namespace detail {
namespace {

using Lookup = std::function<Coefficient(const Expression&)>;

Rational decimal_value(const std::string& digits) {
  const std::size_t point = digits.find('.');
  if (point == std::string::npos) return Integer(digits);
  const std::string decimals = digits.substr(point + 1);
  return {Integer(digits.substr(0, point) + decimals), pow(Integer(10), static_cast<std::int64_t>(decimals.size()))};
}

Coefficient evaluate_node(const Expression& expression, const Lookup& value_of) {
  const auto operand = [&](std::size_t i) { return evaluate_scalar(expression.operands[i], value_of); };
  Coefficient result;
  switch (expression.kind) {
    case Expression::Kind::number:
      return decimal_value(expression.text);
    case Expression::Kind::name:
      return value_of ? value_of(expression) : parameter(expression.text);
    case Expression::Kind::sum:
      for (std::size_t i = 0; i < expression.operands.size(); ++i) result += operand(i);
      return result;
    case Expression::Kind::negation:
      return -operand(0);
    case Expression::Kind::product:
      result = 1;
      for (std::size_t i = 0; i < expression.operands.size(); ++i) {
        refuse_after_divisor(expression.operands[i]);
        const Coefficient factor = operand(i);
        check_product_size(result, factor);
        result *= factor;
      }
      return result;
    case Expression::Kind::reciprocal:
      return operand(0).inverse();
    case Expression::Kind::power: {
      const bool is_parameter = !value_of && expression.operands[0].kind == Expression::Kind::name;
      return pow(operand(0), evaluate_exponent(expression.operands[1], value_of,
                                               is_parameter ? monomial_degree_limit : limits::exponent));
    }
    case Expression::Kind::commutator:
      // Scalars commute, but the operands are still evaluated, so that an error in one is reported.
      return operand(0) * 0 * operand(1);
    case Expression::Kind::call:
      break;
  }
  return evaluate_call(expression, value_of, {});
}

}  // namespace

Coefficient evaluate_scalar(const Expression& expression, const Lookup& value_of) {
  checkpoint();
  return at_place(expression.span, [&] { return evaluate_node(expression, value_of); });
}

Coefficient evaluate_call(const Expression& call, const Lookup& value_of, const GroundField& field) {
  const Expression& argument = call.operands[0];
  if (call.text == "sqrt") {
    const Coefficient radicand = evaluate_scalar(argument, value_of);
    if (!radicand.is_rational()) argument.span.fail("only a rational number has a square root here");
    return field.square_root(radicand.rational());
  }
  const Integer order = evaluate_integer(argument, value_of);
  const bool is_in_range = order >= 1 && (field.characteristic != 0 || order <= limits::root_order);
  return at_place(is_in_range ? call.span : argument.span, [&] { return field.root_of_unity(order); });
}

Integer evaluate_integer(const Expression& expression, const Lookup& value_of) {
  const Coefficient value = evaluate_scalar(expression, value_of);
  if (!value.is_rational() || !value.rational().is_integer()) {
    expression.span.fail(in_quotes(expression.span.view()) + " must be an integer");
  }
  return value.rational().numerator();
}

std::int64_t evaluate_exponent(const Expression& expression, const Lookup& value_of, std::uint64_t limit) {
  const Integer exponent = evaluate_integer(expression, value_of);
  if (abs(exponent) > limit) {
    expression.span.fail("this exponent is too large: the limit is " + std::to_string(limit));
  }
  return *exponent.to_int64();
}

void refuse_after_divisor(const Expression& scalar_factor) {
  if (scalar_factor.follows_divisor) {
    scalar_factor.span.fail("it is ambiguous whether this factor is part of the divisor before it; add brackets or *");
  }
}

Coefficient read_constant(const Span& text) { return evaluate_scalar(parse_expression(text, Names())); }

}  // namespace detail

Coefficient Coefficient::parse(std::string_view text) {
  return detail::evaluate_scalar(
      detail::parse_expression(detail::Span::from_text(text, "scalar"), detail::Names::any()));
}

}  // namespace lozenge
