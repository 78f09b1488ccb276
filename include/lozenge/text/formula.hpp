#pragma once

#include <concepts>
#include <cstdint>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

namespace lozenge {

enum class Style {
  text,    ///< for a person at a terminal
  latex,   ///< for math mode
  source,  ///< the input syntax, with explicit `*` and no `sqrt`; JSON uses it
};

/// A printed piece of mathematics that knows when it needs brackets. A type becomes printable in every format by
/// supplying `Formula formula(const T&, Style)`, built with the functions in `notation`.
struct Formula {
  /// How tightly the outermost operation binds, loosest first.
  enum class Binding { relation, sum, tensor, quotient, product, power, atom };

  std::string magnitude;  ///< without the leading minus sign
  Binding binding = Binding::atom;
  bool negative = false;

  std::string str() const { return negative ? "-" + magnitude : magnitude; }
};

template <class T>
concept HasFormula = std::is_class_v<T> && requires(const T& value) {
  { formula(value, Style::text) } -> std::same_as<Formula>;
};

namespace notation {

/// An integer, from its decimal digits and sign.
Formula number(std::string digits);
Formula number(std::int64_t value);

/// A user's name for something. In LaTeX, `x10` is `x_{10}` and `lambda` is `\lambda`; any other text is escaped.
Formula name(std::string_view name, Style style);

/// Fixed notation, trusted as it stands: `symbol("HH^2", "\\mathrm{HH}^{2}", style)`.
Formula symbol(std::string text, std::string latex, Style style);

/// Drops terms that are 0, and writes the sum of none as 0.
Formula sum(const std::vector<Formula>& terms);

/// Drops factors that are 1, gathers signs, and writes the product of none as 1.
Formula product(const std::vector<Formula>& factors, Style style);

Formula negation(Formula operand);
Formula power(const Formula& base, const Formula& exponent, Style style);
Formula fraction(const Formula& numerator, const Formula& denominator, Style style);
Formula tensor(const std::vector<Formula>& factors, Style style);
Formula equation(const Formula& left, const Formula& right);
Formula arrow(const Formula& left, const Formula& right, Style style);

/// `a, b, c`
Formula sequence(const std::vector<Formula>& items);

/// `(a, b, c)`
Formula tuple(const std::vector<Formula>& items);

/// `[[a, b], [c, d]]`, or a `pmatrix`.
Formula matrix(const std::vector<std::vector<Formula>>& rows, Style style);

/// Any text, made safe for LaTeX's text mode.
std::string escape_latex(std::string_view text);

}  // namespace notation
}  // namespace lozenge
