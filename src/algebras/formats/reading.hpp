#pragma once

#include <cstdint>
#include <vector>

#include "lozenge/algebras/algebra.hpp"
#include "text/reading/expression.hpp"

// The readers behind the public ones, for text that has a place of its own.
namespace lozenge::detail {

Presentation read_alg(const Span& text, const ReadOptions& options);

/// As an `.ms` file if `path` ends so, and otherwise as an `.alg` file.
Presentation read_by_extension(const std::string& path, const Span& text, const ReadOptions& options);

/// Turns parameters into definitions of their values, and declares the parameters in those. Nothing is substituted.
void give_values(Presentation& presentation, const Substitution& values);

/// The generators, the parameters, the generator of the field if it has a name, and the definitions, in this order.
Names names_of(const Presentation& presentation);

/// Expands an expression that was parsed with `names_of(presentation)` in the free algebra over its field.
/// If the characteristic of a presentation over GF(p^n) is set to 0, rationals stay as they are, to serve as exponents.
Polynomial expand(const Expression& expression, const Presentation& presentation);
/// The same for the presentation of `algebra`, perhaps with more parameters. Any unit takes a negative exponent.
Polynomial expand(const Expression& expression, const Presentation& presentation, const Algebra& algebra);

/// An expression in the algebra's names, expanded in the free algebra.
Polynomial read_polynomial(const Algebra& algebra, const Span& text);
/// `load_basis`, for text at hand.
void read_basis(const Algebra& algebra, const Span& text);

/// A polynomial as `save_basis` writes it. Its words may be longer than those that may be typed.
Polynomial read_saved_polynomial(const Algebra& algebra, const Span& text);

/// The normal form of an expression, reduced as it is evaluated.
Polynomial read_normal_form(const Algebra& algebra, const Span& text);

}  // namespace lozenge::detail
