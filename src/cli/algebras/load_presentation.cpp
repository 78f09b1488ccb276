#include "cli/algebras/load_presentation.hpp"

#include <algorithm>

#include "algebras/formats/algebra_text.hpp"
#include "algebras/formats/reading.hpp"
#include "lozenge/text/print.hpp"
#include "support/files.hpp"
#include "support/note.hpp"

namespace lozenge::cli {
namespace {

using detail::Span;

Span standard_input() {
  static const Span input = Span::from_text(detail::read_bytes("/dev/stdin"), "standard input");
  return input;
}

/// The values of --set, each of which may use the parameters that get none, and the definitions.
Substitution read_values(const Arguments& arguments, const Presentation& family) {
  const detail::Names parameters(family.parameters);
  Presentation scalars = family;
  scalars.characteristic = 0;
  Substitution values;
  std::vector<Span> places;
  for (const Span& option : arguments.spans("--set")) {
    for (const Span& item : option.items(",;")) {
      const auto sides = item.cut("=");
      if (!sides) item.fail("a value is given as name=value, such as q=zeta(3)");
      const auto index = parameters.find(sides->first.view());
      if (!index) {
        sides->first.fail(detail::in_quotes(sides->first.view()) + " is not a parameter of this algebra" +
                          detail::suggestion(sides->first.view(), family.parameters));
      }
      const std::string& name = family.parameters[*index];
      if (std::ranges::any_of(values, [&](const auto& given) { return given.first == name; })) {
        sides->first.fail(detail::in_quotes(name) + " gets two values");
      }
      const Polynomial value =
          detail::expand(detail::parse_expression(sides->second, detail::names_of(family)), scalars);
      if (!value.is_scalar()) sides->second.fail("the value of a parameter must be a scalar");
      values.emplace_back(name, value.coefficient(1));
      places.push_back(sides->second);
    }
  }
  for (std::size_t i = 0; i < values.size(); ++i) {
    for (const std::string& used : values[i].second.parameters()) {
      if (std::ranges::any_of(values, [&](const auto& given) { return given.first == used; })) {
        places[i].fail("this value uses " + detail::in_quotes(used) + ", which gets a value itself");
      }
    }
  }
  return values;
}

}  // namespace

Presentation load_presentation(const Arguments& arguments) {
  const std::string& path = arguments.text("FILE");
  const Span text = path == "-" ? standard_input() : detail::algebra_text(path);
  ReadOptions options;
  if (arguments.has("--field")) options.characteristic = detail::read_field(arguments.span("--field").trimmed());
  // Reading again with the values in hand lets a pole be blamed on its place in the file.
  if (arguments.has("--set")) options.values = read_values(arguments, detail::read_by_extension(path, text, options));
  return detail::read_by_extension(path, text, options);
}

Alphabet declared_generators(const Algebra& algebra, const Arguments& arguments) {
  const bool may_be_reordered = std::ranges::any_of(algebra.relations(), &Relation::directed);
  return may_be_reordered ? load_presentation(arguments).generators : algebra.alphabet();
}

void note_order_of_generators(const Algebra& algebra, const Arguments& arguments) {
  if (declared_generators(algebra, arguments).names() == algebra.alphabet().names()) return;
  detail::note("the rules reorder the generators, so a list of values on them follows the order " +
               text(Report(algebra.generators())) + "; 'x -> value' names a generator in any order");
}

}  // namespace lozenge::cli
