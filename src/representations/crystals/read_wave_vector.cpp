#include <fmt/core.h>

#include <algorithm>

#include "lozenge/text/print.hpp"
#include "representations/crystals/reciprocal_space.hpp"
#include "scalars/formats/evaluate.hpp"

namespace lozenge {
namespace {

constexpr std::size_t longest_wave_vector = 1000;

struct GreekLetter {
  std::string_view letter;
  std::string_view name;
  std::string_view character;
};

constexpr GreekLetter greek_wave_vectors[] = {
    {"GM", "Gamma", "Γ"}, {"DT", "Delta", "Δ"}, {"LD", "Lambda", "Λ"}, {"SM", "Sigma", "Σ"}};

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

void note_rounding(const detail::Span& item, const Rational& value) {
  if (item.view().find('.') == std::string_view::npos) return;
  if (const std::optional<Rational> fraction = rounded_fraction(value)) {
    item.note(
        fmt::format("this decimal is taken exactly, so it is not {0}; write {0} if that is meant", text(*fraction)));
  }
}

std::vector<detail::Span> three_coordinates(detail::Span whole) {
  if (whole.size() > longest_wave_vector) {
    whole.fail(fmt::format("a wave vector has at most {} bytes", longest_wave_vector));
  }
  const bool bracketed =
      whole.size() >= 2 && std::string_view("([").find(whole.view().front()) != std::string_view::npos;
  if (bracketed && whole.split(",; ").size() == 1) whole = whole.sub(1, whole.size() - 2);
  const bool spaced = whole.view().find_first_of(",;") == std::string_view::npos;
  std::vector<detail::Span> items = spaced ? whole.items(" ") : whole.split(",;");
  if (items.size() != 3) whole.fail(fmt::format("a wave vector has 3 coordinates, not {}", items.size()));
  return items;
}

WaveVector read_linear_coordinates(const detail::Span& whole, const detail::Names& names) {
  const std::vector<detail::Span> items = three_coordinates(whole.trimmed());
  WaveVector k;
  std::vector<Coordinates> directions(names.all().size());
  for (std::size_t j = 0; j < 3; ++j) {
    Coefficient rest = detail::evaluate_scalar(detail::parse_expression(items[j], names));
    for (const std::string& name : rest.parameters()) {
      const Coefficient step = detail::at_place(items[j], [&] {
        return rest.substitute({{name, parameter(name) + 1}}) - rest;
      });
      if (!step.is_rational()) items[j].fail("a wave vector must be linear in its parameters, with rational factors");
      directions.at(names.find(name).value())[j] = step.rational();
      rest -= step * parameter(name);
    }
    if (!rest.is_rational()) items[j].fail("the coordinates of a wave vector must be rational");
    k.origin[j] = rest.rational();
    note_rounding(items[j], k.origin[j]);
  }
  for (std::size_t i = 0; i < directions.size(); ++i) {
    if (directions[i] == Coordinates{}) continue;
    k.parameters.push_back(names.all()[i]);
    k.directions.push_back(directions[i]);
  }
  return k;
}

/// The letter that a word stands for, in capitals, or nothing if the text is no single word.
std::optional<std::string> letter_of(std::string_view typed) {
  std::string word(typed);
  std::erase_if(word, [](char c) { return c == '$' || c == '\\'; });
  for (const GreekLetter& greek : greek_wave_vectors) {
    if (word == greek.character || detail::lowercase(word) == detail::lowercase(greek.name)) {
      return std::string(greek.letter);
    }
  }
  const auto starts_coordinates = [](char c) {
    return std::string_view("+-.([0123456789").find(c) != std::string::npos;
  };
  if (word.empty() || starts_coordinates(word.front()) || word.find_first_of(",; ") != word.npos) return std::nullopt;
  for (char& c : word) c = c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c;
  return word;
}

WaveVector wave_vector_named(const detail::Span& place, const std::string& letter, const SpaceGroup& group) {
  const std::vector<NamedWaveVector> named = named_wave_vectors(group);
  const auto found = std::ranges::find(named, letter, &NamedWaveVector::letter);
  if (letter == "G") {
    if (found != named.end()) {
      place.note(fmt::format("G is read as Gamma; for the {} G of this lattice, write {}",
                             found->k.directions.size() == 1 ? "line" : "plane", text(found->k)));
    }
    return {};
  }
  if (found != named.end()) return found->k;
  std::string known;
  std::size_t dimension = 0;
  for (const NamedWaveVector& entry : named) {
    if (entry.k.directions.size() == 3) break;
    if (entry.k.directions.size() != dimension)
      known += entry.k.directions.size() == 1 ? "; the lines" : "; the planes";
    dimension = entry.k.directions.size();
    known += " " + entry.letter;
  }
  place.fail(
      fmt::format("{} has no wave vector {} in the convention of Cracknell, Davies, Miller and Love. It has the "
                  "points{}. Any other is given by its 3 coordinates",
                  group.symbol(), detail::in_quotes(place.view()), known));
}

}  // namespace

WaveVector representations::read_coordinates(const detail::Span& text) {
  // Other names are refused, since `pi`, `i`, `l` or `O` would be taken for a parameter by mistake.
  static const detail::Names names({"u", "v", "w", "x", "y", "z", "a", "b", "c", "alpha", "beta", "gamma"});
  return read_linear_coordinates(text, names);
}

Coordinates parse_wave_vector(const SourceText& source) {
  return read_linear_coordinates(source.span(), detail::Names()).origin;
}

WaveVector parse_wave_vector(const SourceText& source, const SpaceGroup& group, ReciprocalBasis basis) {
  const detail::Span whole = source.span().trimmed();
  if (const std::optional<std::string> letter = letter_of(whole.view()))
    return wave_vector_named(whole, *letter, group);
  const WaveVector k = representations::read_coordinates(whole);
  // The flat refuses parameters that depend on each other.
  detail::at_place(whole, [&] { return representations::PeriodicFlat(group, k); });
  return representations::mapped(k, [&](const Coordinates& x) {
    return basis == ReciprocalBasis::primitive ? group.conventional_wave_vector(x)
                                               : group.wave_vector_from_given_cell(x);
  });
}

Formula letter_formula(std::string_view letter, Style style) {
  const std::string plain(letter);
  for (const GreekLetter& greek : greek_wave_vectors) {
    if (letter == greek.letter) return notation::symbol(plain, "\\" + std::string(greek.name), style);
  }
  return notation::symbol(plain, "\\mathrm{" + notation::escape_latex(letter) + "}", style);
}

}  // namespace lozenge
