#include <algorithm>
#include <utility>

#include "lozenge/text/formula.hpp"
#include "text/characters/unicode.hpp"
#include "text/printing/latex_layout.hpp"

namespace lozenge::notation {
namespace {

using Binding = Formula::Binding;

// Wider than this, in characters, a fraction is written with a stroke, so that lines can break inside it.
constexpr std::size_t widest_fraction = 56;

// Whether a minus sign applies to the whole operand. The sign of a sum belongs to its first term alone, so it cannot be
// taken outside.
bool is_signed_whole(const Formula& operand) { return operand.negative && operand.binding > Binding::sum; }

// The brackets have a fixed size, since a line cannot break between \left and \right.
std::string in_brackets(const std::string& inside) {
  return inside.find("\\frac") == std::string::npos ? "(" + inside + ")" : "\\Bigl(" + inside + "\\Bigr)";
}

/// The operand, with its sign left out if that can stand in front, and in brackets unless it binds as tightly as
/// `least`.
std::string unsigned_operand(const Formula& operand, Binding least) {
  if (operand.binding >= least) return operand.magnitude;
  return in_brackets(is_signed_whole(operand) ? operand.magnitude : operand.str());
}

bool ends_in_command(std::string_view latex) {
  std::size_t start = latex.size();
  while (start > 0 && detail::is_ascii_letter(static_cast<unsigned char>(latex[start - 1]))) --start;
  return start > 0 && start < latex.size() && latex[start - 1] == '\\';
}

/// What goes between two factors in LaTeX, so that they do not run together as one number, name or command.
std::string_view latex_product_sign(std::string_view left, std::string_view right) {
  const auto first = static_cast<unsigned char>(right.front());
  if (detail::is_digit(first) || right.starts_with("\\frac")) return " \\cdot ";
  if (right.starts_with("\\mathit") || left.substr(left.rfind('\\') + 1).starts_with("mathit")) return "\\,";
  return detail::is_ascii_letter(first) && ends_in_command(left) ? " " : "";
}

std::string joined(const std::vector<Formula>& items, std::string_view separator) {
  std::string result;
  for (const Formula& item : items) result.append(&item == items.data() ? "" : separator).append(item.str());
  return result;
}

}  // namespace

Formula number(std::string digits) {
  const bool negative = digits.starts_with('-');
  if (negative) digits.erase(0, 1);
  return {std::move(digits), Binding::atom, negative};
}

Formula number(std::int64_t value) { return number(std::to_string(value)); }

Formula symbol(std::string text, std::string latex, Style style) {
  return {style == Style::latex ? std::move(latex) : std::move(text)};
}

Formula sum(const std::vector<Formula>& terms) {
  Formula result{"0"};
  bool first = true;
  for (const Formula& term : terms) {
    if (term.magnitude == "0") continue;
    if (std::exchange(first, false)) {
      result = term;
    } else {
      result.magnitude.append(term.negative ? " - " : " + ").append(term.magnitude);
      result.binding = Binding::sum;
    }
  }
  return result;
}

Formula product(const std::vector<Formula>& factors, Style style) {
  const auto is_unit = [](const Formula& factor) { return factor.magnitude == "1"; };
  const bool negative = std::count_if(factors.begin(), factors.end(), is_signed_whole) % 2 == 1;
  const auto first = std::find_if_not(factors.begin(), factors.end(), is_unit);
  if (first == factors.end()) return {"1", Binding::atom, negative};
  if (std::all_of(first + 1, factors.end(), is_unit)) {
    return negative == is_signed_whole(*first) ? *first : negation(*first);
  }

  Formula result{unsigned_operand(*first, Binding::quotient), Binding::quotient, negative};
  if (first->binding != Binding::quotient) result.binding = Binding::product;
  for (auto factor = first + 1; factor != factors.end(); ++factor) {
    if (is_unit(*factor)) continue;
    const std::string operand = unsigned_operand(*factor, Binding::product);
    result.magnitude.append(style == Style::latex ? latex_product_sign(result.magnitude, operand) : "*")
        .append(operand);
  }
  return result;
}

Formula negation(Formula operand) {
  if (operand.binding <= Binding::sum) return {in_brackets(operand.str()), Binding::atom, true};
  operand.negative = !operand.negative && operand.magnitude != "0";
  return operand;
}

Formula power(const Formula& base, const Formula& exponent, Style style) {
  if (exponent.magnitude == "1" && !exponent.negative) return base;
  std::string text = base.binding == Binding::atom && !base.negative ? base.magnitude : in_brackets(base.str());
  if (style == Style::latex) {
    // TeX takes a prime for a superscript, and allows only one.
    const bool has_superscript = text.find('\'') != std::string::npos || text.ends_with("\\dagger}");
    if (has_superscript && text.back() != ')') text = "{" + text + "}";
    text += "^{" + exponent.str() + "}";
  } else {
    text += exponent.binding == Binding::atom ? "^" + exponent.str() : "^(" + exponent.str() + ")";
  }
  return {std::move(text), Binding::power};
}

Formula fraction(const Formula& numerator, const Formula& denominator, Style style) {
  if (denominator.magnitude == "1") return denominator.negative ? negation(numerator) : numerator;
  const bool negative = is_signed_whole(numerator) != is_signed_whole(denominator);
  if (style == Style::latex) {
    const auto bare = [](const Formula& part) { return is_signed_whole(part) ? part.magnitude : part.str(); };
    if (std::max(detail::latex_width(numerator.magnitude), detail::latex_width(denominator.magnitude)) <=
        widest_fraction) {
      return {"\\frac{" + bare(numerator) + "}{" + bare(denominator) + "}", Binding::product, negative};
    }
  }
  std::string text =
      unsigned_operand(numerator, Binding::quotient) + "/" + unsigned_operand(denominator, Binding::power);
  // LaTeX has no sign for a product, so a factor after the stroke would seem to be under it.
  return {std::move(text), style == Style::latex ? Binding::tensor : Binding::quotient, negative};
}

Formula tensor(const std::vector<Formula>& factors, Style style) {
  if (factors.size() == 1) return factors.front();
  Formula result{"", Binding::tensor, std::count_if(factors.begin(), factors.end(), is_signed_whole) % 2 == 1};
  for (const Formula& factor : factors) {
    if (!result.magnitude.empty()) result.magnitude += style == Style::latex ? " \\otimes " : "|";
    result.magnitude += unsigned_operand(factor, Binding::quotient);
  }
  return result;
}

Formula equation(const Formula& left, const Formula& right) {
  return {left.str() + " = " + right.str(), Binding::relation};
}

Formula arrow(const Formula& left, const Formula& right, Style style) {
  return {left.str() + (style == Style::latex ? " \\to " : " -> ") + right.str(), Binding::relation};
}

Formula sequence(const std::vector<Formula>& items) { return {joined(items, ", "), Binding::relation}; }

Formula tuple(const std::vector<Formula>& items) { return {in_brackets(joined(items, ", "))}; }

Formula matrix(const std::vector<std::vector<Formula>>& rows, Style style) {
  std::vector<Formula> lines;
  lines.reserve(rows.size());
  for (const auto& row : rows)
    lines.push_back({style == Style::latex ? joined(row, " & ") : "[" + joined(row, ", ") + "]"});
  if (style != Style::latex) return {"[" + joined(lines, ", ") + "]"};

  constexpr std::size_t most_pmatrix_columns = 10;  // amsmath's default for MaxMatrixCols
  const std::string body = joined(lines, " \\\\ ");
  if (rows.empty() || rows.front().size() <= most_pmatrix_columns)
    return {"\\begin{pmatrix} " + body + " \\end{pmatrix}"};
  return {"\\left(\\begin{array}{" + std::string(rows.front().size(), 'c') + "} " + body + " \\end{array}\\right)"};
}

}  // namespace lozenge::notation
