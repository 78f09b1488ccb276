#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "text/characters/source.hpp"
#include "text/reading/names.hpp"

namespace lozenge::detail {

/// A parsed expression. Each layer gives it a meaning of its own: a scalar, a polynomial, an element of a group.
struct Expression {
  enum class Kind {
    number,      ///< `text` has decimal digits, perhaps with a point
    name,        ///< `text` is the name as declared, and `index` its position in `Names`
    sum,         ///< two or more operands
    negation,    ///< one operand
    product,     ///< two or more operands; `a/b` is the product of `a` and the reciprocal of `b`
    reciprocal,  ///< one operand
    power,       ///< the base and the exponent
    commutator,  ///< `[a, b]`
    call,        ///< `text` is "zeta" or "sqrt", with one operand
  };

  Kind kind = Kind::number;
  Span span;
  std::string text{};
  std::size_t index = 0;
  std::vector<Expression> operands{};
  /// Whether this is a factor that follows a divisor with no operator, as `c` does in `a/bc`.
  bool follows_divisor = false;
};

/// Parses the whole of `text`, as typed, as pasted from a PDF, or as LaTeX source. Products may be written as on paper
/// wherever `names` split them in one way only.
Expression parse_expression(const Span& text, const Names& names);

}  // namespace lozenge::detail
