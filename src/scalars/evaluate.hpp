#pragma once

#include <cstdint>
#include <functional>

#include "lozenge/scalars/coefficient.hpp"
#include "text/expression.hpp"

namespace lozenge::detail {

/// The value of a scalar expression in characteristic 0, where `value_of` gives that of each name. Without it, names
/// are parameters. Whatever goes wrong is an `InputError` at its place.
Coefficient evaluate_scalar(const Expression& expression,
                            const std::function<Coefficient(const Expression& name)>& value_of = {});

/// The value of an expression that must be an integer, such as an exponent.
Integer evaluate_integer(const Expression& expression,
                         const std::function<Coefficient(const Expression& name)>& value_of = {});

/// A rational or cyclotomic number, with no names in it.
Coefficient read_constant(const Span& text);

}  // namespace lozenge::detail
