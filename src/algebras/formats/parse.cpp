#include "lozenge/algebras/parse.hpp"

#include <algorithm>
#include <utility>

#include "algebras/formats/algebra_text.hpp"
#include "algebras/formats/field_text.hpp"
#include "algebras/formats/read_homomorphism.hpp"
#include "algebras/formats/reading.hpp"

namespace lozenge {

SourceText presentation_source(const std::string& path) { return detail::algebra_text(path); }

Presentation parse_presentation_source(const SourceText& text, const ReadOptions& options) {
  return detail::read_by_extension(text.span().source_name(), text.span(), options);
}

GroundField parse_field(const SourceText& text) { return detail::read_field(text.span().trimmed()).field; }

ReadOptions parse_field_option(const SourceText& text) {
  detail::DeclaredField declared = detail::read_field(text.span().trimmed());
  return {.field = std::move(declared.field), .definitions = std::move(declared.definitions)};
}

Substitution parse_values(const Presentation& family, const std::vector<SourceText>& lists) {
  const detail::Names parameters(family.parameters);
  Presentation scalars = family;
  scalars.characteristic = 0;
  Substitution values;
  std::vector<detail::Span> places;
  for (const SourceText& list : lists) {
    for (const detail::Span& item : list.span().items(",;")) {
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

Polynomial parse_polynomial(const Algebra& algebra, const SourceText& text) {
  return detail::read_polynomial(algebra, text.span());
}

std::vector<Polynomial> parse_polynomials(const Algebra& algebra, const SourceText& text) {
  std::vector<detail::Span> items = text.span().split(",;");
  if (items.back().empty()) items.pop_back();
  std::vector<Polynomial> values;
  values.reserve(items.size());
  for (const detail::Span& item : items) values.push_back(detail::read_polynomial(algebra, item));
  return values;
}

Homomorphism parse_endomorphism(const Algebra& algebra, const SourceText& text,
                                const std::optional<Alphabet>& declared) {
  return detail::read_homomorphism(algebra, algebra, text.span(), declared);
}

std::vector<std::string> declared_names(const Algebra& algebra) {
  return detail::names_of(algebra.presentation()).all();
}

Algebra with_definition(const Algebra& algebra, const SourceText& name, const Polynomial& value) {
  Presentation presentation = algebra.presentation();
  const std::string declared = detail::Names().declare(name.span());
  std::erase_if(presentation.definitions, [&](const auto& definition) { return definition.first == declared; });
  if (detail::names_of(presentation).find(declared)) {
    name.span().fail(detail::in_quotes(declared) + " is a generator or a parameter; to compare, write ==");
  }
  presentation.definitions.emplace_back(declared, value);
  return Algebra(std::move(presentation));
}

}  // namespace lozenge
