#pragma once

#include <algorithm>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "lozenge/representations/parse_representation.hpp"
#include "lozenge/support/run.hpp"
#include "representations/irreps/representation_syntax.hpp"
#include "scalars/formats/evaluate.hpp"

namespace lozenge::representations {

/// Evaluates expressions in representations of any kind. `Value` has the operations of a `LazyRepresentation`.
template <class Value>
class RepresentationReader {
 public:
  /// `trivial` makes a multiple of the trivial representation, and `listed` the representation with a character.
  RepresentationReader(std::function<Value(const Integer&)> trivial, std::function<Value(const ClassFunction&)> listed)
      : trivial_(std::move(trivial)), listed_(std::move(listed)) {}

  /// Of two equal names, the first counts.
  void define(std::string name, Value value) {
    names_.push_back(std::move(name));
    values_.push_back(std::move(value));
  }

  Value read(const detail::Span& text) const { return value_of(parse_representation_syntax(text, names_)); }

 private:
  using Expression = detail::Expression;
  using Kind = Expression::Kind;

  Value value_of(const Expression& expression) const {
    checkpoint();
    return detail::at_place(expression.span, [&]() -> Value {
      switch (expression.kind) {
        case Kind::number:
          return trivial_(detail::evaluate_integer(expression));
        case Kind::name:
          if (expression.index < values_.size()) return values_[expression.index];
          return listed_(read_value_list(expression.span));
        case Kind::sum:
          return sum(expression);
        case Kind::product:
          return product(expression);
        case Kind::power:
          return tensor_power(value_of(expression.operands.front()), exponent(expression.operands.back()));
        case Kind::call:
          return call(expression);
        default:
          expression.span.fail("a representation cannot be negative");
      }
    });
  }

  /// What is subtracted comes last, so that only the whole sum needs to be a representation.
  Value sum(const Expression& expression) const {
    std::optional<Value> added;
    std::optional<Value> subtracted;
    for (const Expression& term : expression.operands) {
      const bool is_negative = term.kind == Kind::negation;
      const Value value = value_of(is_negative ? term.operands.front() : term);
      std::optional<Value>& total = is_negative ? subtracted : added;
      total = total ? direct_sum(*total, value) : value;
    }
    if (!added) expression.span.fail("a representation cannot be negative");
    return subtracted ? complement(*added, *subtracted) : *added;
  }

  Value product(const Expression& expression) const {
    Value result = value_of(expression.operands.front());
    for (std::size_t i = 1; i < expression.operands.size(); ++i) {
      result = tensor_product(result, value_of(expression.operands[i]));
      require_degree_bits(result.degree().bits());
    }
    return result;
  }

  Value tensor_power(const Value& base, std::size_t n) const {
    require_degree_bits(n * base.degree().bits());
    if (n <= 1) return n == 0 ? trivial_(1) : base;
    const Value half = tensor_power(base, n / 2);
    const Value square = tensor_product(half, half);
    return n % 2 == 0 ? square : tensor_product(square, base);
  }

  Value call(const Expression& expression) const {
    const Value operand = value_of(expression.operands.front());
    if (expression.text == "dual") return operand.dual();
    const std::size_t n = exponent({Kind::number, expression.span, expression.text.substr(std::string("Sym").size())});
    require_degree_bits(n * operand.degree().bits());
    return expression.text.starts_with("Sym") ? symmetric_power(operand, n) : exterior_power(operand, n);
  }

  static std::size_t exponent(const Expression& number) {
    if (number.kind != Kind::number) number.span.fail("an exponent must be a number, and not negative");
    return static_cast<std::size_t>(detail::evaluate_exponent(number, {}, limits::representation_power));
  }

  static void require_degree_bits(std::size_t bits) {
    if (bits <= limits::representation_bits) return;
    throw LimitError("the degree is too large: the limit is 2^" + std::to_string(limits::representation_bits));
  }

  std::function<Value(const Integer&)> trivial_;
  std::function<Value(const ClassFunction&)> listed_;
  std::vector<std::string> names_;
  std::vector<Value> values_;
};

}  // namespace lozenge::representations
