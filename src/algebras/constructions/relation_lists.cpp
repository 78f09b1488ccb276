#include "algebras/formats/reading.hpp"

#include <algorithm>
#include <utility>

#include "algebras/constructions/brackets.hpp"
#include "algebras/formats/quiver_text.hpp"
#include "algebras/formats/relation_text.hpp"
#include "lozenge/algebras/enveloping.hpp"
#include "lozenge/algebras/parse.hpp"
#include "scalars/formats/evaluate.hpp"
#include "text/characters/unicode.hpp"
#include "text/reading/lexer.hpp"
#include "text/reading/typesetting.hpp"

namespace lozenge {
namespace {

using detail::Span;

/// Each relation of a list, with its place. In a chain, each side is set equal to the last.
std::vector<std::pair<Relation, Span>> placed_relations(const Presentation& setting, const Span& list) {
  const detail::Names names = detail::names_of(setting);
  const auto value = [&](const Span& side) { return detail::expand(parse_expression(side, names), setting); };
  std::vector<std::pair<Relation, Span>> found;
  for (const Span& item : relation_statements(list, names)) {
    detail::RelationText written = split_relation(item);
    Polynomial right;
    if (written.sides.size() > 1) {
      right = value(written.sides.back());
      written.sides.pop_back();
    }
    for (const Span& side : written.sides) {
      const Relation whole = written.directed ? relation(value(side), right) : equation(value(side), right);
      for (Relation& part : read_path_relation(setting, whole, item)) found.emplace_back(std::move(part), item);
    }
  }
  return found;
}

/// The names and runs of names that stand inside square brackets, or those outside. Functions are left out.
std::vector<Span> written_names(const Span& text, bool inside) {
  std::vector<Span> found;
  std::ptrdiff_t depth = 0;
  for (std::size_t at = 0; at < text.size();) {
    const std::string_view rest = text.view().substr(at);
    if (const auto layout = detail::typesetting_at(rest)) {
      at += layout->size;
    } else if (const std::size_t length = detail::name_length(rest)) {
      const std::string_view name = rest.substr(0, length);
      const bool is_call = rest.substr(length).starts_with('(') && (name == "sqrt" || name == "zeta");
      if ((depth > 0) == inside && !is_call && (inside || name != "and")) found.push_back(text.sub(at, length));
      at += length;
    } else {
      depth += rest[0] == '[' ? 1 : rest[0] == ']' ? -1 : 0;
      at += rest[0] == '\\' ? 1 + detail::leading_letters(rest.substr(1)).size() : detail::first_character(rest).bytes;
    }
  }
  return found;
}

bool is_product_of_names(const Span& run, const detail::Names& names) {
  try {
    return !tokenize(run, names).empty();
  } catch (const InputError&) {
    return false;
  }
}

/// The names inside brackets, and then the other unknown names, which are central.
Alphabet basis_named_in(const Span& text, detail::Names known) {
  std::vector<std::string> basis;
  const auto declare = [&](const Span& name) {
    if (basis.size() == lie_dimension_limit)
      name.fail("the dimension of the Lie algebra is too large: the limit is " + std::to_string(lie_dimension_limit));
    basis.push_back(known.declare(name));
  };
  for (const Span& name : written_names(text, true)) {
    if (!known.find(name.view())) declare(name);
  }
  for (const Span& name : written_names(text, false)) {
    if (is_product_of_names(name, known)) continue;
    const std::string plain = detail::without_markup(name.view());
    if (std::ranges::any_of(basis, [&](const std::string& x) { return plain.ends_with(x); })) {
      name.fail("this may be a new generator, or a scalar times a known one; declare the generators or the parameters");
    }
    name.note("this stands in no bracket, and is read as a central generator; a parameter must be declared");
    declare(name);
  }
  return Alphabet(std::move(basis));
}

}  // namespace

std::vector<Relation> parse_relations(const Algebra& algebra, const SourceText& text) {
  std::vector<Relation> relations;
  for (auto& found : placed_relations(algebra.presentation(), uncommented(text.span())))
    relations.push_back(std::move(found.first));
  return relations;
}

Presentation parse_brackets(const SourceText& text, Presentation setting) {
  const Span table = uncommented(text.span());
  if (setting.generators.size() == 0) setting.generators = basis_named_in(table, detail::names_of(setting));
  if (setting.generators.size() == 0) table.fail("expected brackets, such as [e,f] = h, [h,e] = 2e, [h,f] = -2f");
  setting.relations.clear();
  for (const auto& found : placed_relations(setting, table)) {
    detail::at_place(found.second, [&] { return detail::bracket_in(found.first, setting.generators); });
    setting.relations.push_back(equation(found.first.left, found.first.right));
  }
  return setting;
}

}  // namespace lozenge
