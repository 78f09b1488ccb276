#include <fmt/core.h>

#include <algorithm>

#include "lozenge/representations/space_group.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/text/print.hpp"
#include "scalars/formats/evaluate.hpp"

namespace lozenge {
namespace {

/// The simple fraction that a decimal could be a rounding of. The more digits agree, the larger its denominator may be.
std::optional<Rational> rounded_fraction(const Rational& decimal) {
  constexpr int digits_of_a_float = 7;
  // Beyond these denominators, too many exact decimals would be taken for roundings.
  const auto largest_denominator = [](int places) { return places == 2 ? 6 : places <= 4 ? 12 : 48; };
  int digits = 0;
  while (digits < digits_of_a_float && !(decimal * pow(Integer(10), digits)).is_integer()) ++digits;
  if (digits < 2) return std::nullopt;
  const Rational last_place(1, pow(Integer(10), digits));
  for (int denominator = 1; denominator <= largest_denominator(digits); ++denominator) {
    const Rational fraction((decimal * denominator + Rational(1, 2)).floor(), denominator);
    if (fraction == decimal) break;
    if (std::max(fraction - decimal, decimal - fraction) < last_place) return fraction;
  }
  return std::nullopt;
}

}  // namespace

SpaceGroup parse_space_group(const SourceText& text) {
  const detail::Span name = text.span().trimmed();
  if (name.view().find_first_not_of("+-.0123456789") == std::string_view::npos) {
    return SpaceGroup(static_cast<int>(name.integer("the number of a space group", 1, SpaceGroup::count)));
  }
  try {
    return SpaceGroup::from_symbol(name.view());
  } catch (const DomainError& error) {
    name.fail(error.what());
  }
}

Coordinates parse_wave_vector(const SourceText& source) {
  detail::Span whole = source.span().trimmed();
  const bool bracketed =
      whole.size() >= 2 && std::string_view("([").find(whole.view().front()) != std::string_view::npos;
  if (bracketed && whole.split(",; ").size() == 1) whole = whole.sub(1, whole.size() - 2);
  const bool spaced = whole.view().find_first_of(",;") == std::string_view::npos;
  const std::vector<detail::Span> items = spaced ? whole.items(" ") : whole.split(",;");
  if (items.size() != 3) whole.fail(fmt::format("a wave vector has 3 coordinates, not {}", items.size()));
  Coordinates k;
  for (std::size_t i = 0; i < 3; ++i) {
    const Coefficient value = detail::read_constant(items[i]);
    if (!value.is_rational()) items[i].fail("the coordinates of a wave vector must be rational");
    k[i] = value.rational();
    if (items[i].view().find('.') == std::string_view::npos) continue;
    if (const std::optional<Rational> fraction = rounded_fraction(k[i])) {
      items[i].note(
          fmt::format("this decimal is taken exactly, so it is not {0}; write {0} if that is meant", text(*fraction)));
    }
  }
  return k;
}

}  // namespace lozenge
