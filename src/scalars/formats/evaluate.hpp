#pragma once

#include <cstdint>
#include <functional>

#include "lozenge/scalars/ground_field.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "scalars/coefficients/product_size.hpp"
#include "text/reading/expression.hpp"

namespace lozenge::detail {

/// The value of a scalar expression in characteristic 0, where `value_of` gives that of each name. Without it, names
/// are parameters. Whatever goes wrong is an `InputError` at its place.
Coefficient evaluate_scalar(const Expression& expression,
                            const std::function<Coefficient(const Expression& name)>& value_of = {});

/// The value of `zeta(n)` or `sqrt(r)` in `field`.
Coefficient evaluate_call(const Expression& call, const std::function<Coefficient(const Expression& name)>& value_of,
                          const GroundField& field);

/// The value of an expression that must be an integer, such as an exponent.
Integer evaluate_integer(const Expression& expression,
                         const std::function<Coefficient(const Expression& name)>& value_of = {});

/// The value of an exponent, which must be an integer of absolute value at most `limit`.
std::int64_t evaluate_exponent(const Expression& expression,
                               const std::function<Coefficient(const Expression& name)>& value_of = {},
                               std::uint64_t limit = limits::exponent);

/// Fails on a scalar in the place of `c` in `a/bc`, which people mean both ways.
void refuse_after_divisor(const Expression& scalar_factor);

/// The result of `work`, whose failure for a mathematical reason or at a limit is blamed on `place`.
template <class Work>
auto at_place(const Span& place, Work work) {
  try {
    return work();
  } catch (const DomainError& error) {
    place.fail(error.what());
  } catch (const LimitError& error) {
    place.fail(error.what());
  }
}

/// A rational or cyclotomic number, with no names in it.
Coefficient read_constant(const Span& text);

}  // namespace lozenge::detail
