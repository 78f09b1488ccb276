#include "algebras/formats/relation_text.hpp"

#include <algorithm>
#include <optional>

#include "text/reading/statements.hpp"
#include "text/reading/typesetting.hpp"

namespace lozenge::detail {
namespace {

/// What follows `ideal I =`, `I = ideal` or `rels :=`, where the text starts so.
std::optional<Span> after_ideal_heading(Span text, const Names& names) {
  const auto take = [&](std::string_view word) {
    if (!text.view().starts_with(word)) return false;
    text = bare(text.sub(word.size()));
    return true;
  };
  const auto first_word = [&] { return text.view().substr(0, name_length(text.view())); };
  const auto take_keyword = [&] { return first_word() == "ideal" && !names.find("ideal") && take("ideal"); };

  bool is_ideal = take_keyword();
  const Span unnamed = text;
  const std::string_view name = first_word();
  // Before a plain `=`, any other name may be a generator that was not declared.
  const bool is_usual = name == "I" || name == "rels" || name == "relations";
  if (!name.empty() && !names.find(name) && take(name) && (take(":=") || take("="))) {
    const bool is_assigned = unnamed.view().find(":=") < unnamed.view().find('=');
    const bool is_list = inside_brackets(text) || inside_angles(text);
    is_ideal = take_keyword() || is_ideal || (is_list && (is_assigned || is_usual));
  } else {
    text = unnamed;
  }
  if (!is_ideal) return std::nullopt;
  // Magma names the algebra first, as in `ideal<F | r, s>`.
  const auto sides = inside_angles(text).value_or(Span()).cut("|");
  return sides && is_name(sides->first.view()) && !names.find(sides->first.view()) ? sides->second : text;
}

/// The inside of a bracket around the whole section, unless the bracket has a meaning in an expression.
std::optional<Span> inside_list(const Span& whole, const Names& names) {
  if (auto inside = inside_angles(whole)) return inside;
  std::optional<Span> inside = inside_brackets(whole);
  if (!inside || inside->empty() || inside->view().find('=') != std::string_view::npos) return inside;
  const std::vector<Span> items = inside->split(",;");
  if (items.size() == 1) return std::nullopt;
  if (whole.view().starts_with('(')) return inside;
  const bool are_names =
      std::ranges::all_of(items, [&](const Span& item) { return names.find(item.view()).has_value(); });
  if (items.size() > 2) {
    if (are_names)
      whole.fail("this is ambiguous: write a list without brackets, or nest commutators as in [[a, b], c]");
    return inside;
  }
  if (whole.view().starts_with('[')) {
    if (!are_names) whole.note("this is read as one commutator; for a list of two relations, leave out the brackets");
    return std::nullopt;
  }
  whole.note(are_names ? "this is read as an anticommutator; for a list of two relations, leave out the braces"
                       : "this is read as a list of two relations; for an anticommutator, add '= 0'");
  return are_names ? std::nullopt : inside;
}

/// Without the `_[1]=` or `I[1]=` that Singular prints before each element of an ideal.
Span without_position(const Span& statement, const Names& names) {
  const std::string_view text = statement.view();
  const std::size_t open = text.starts_with('_') ? 1 : name_length(text);
  if (open == 0 || !text.substr(open).starts_with('[') || names.find(text.substr(0, open))) return statement;
  const std::size_t close = text.find_first_not_of("0123456789", open + 1);
  if (close == std::string_view::npos || !text.substr(close).starts_with("]=")) return statement;
  const std::string_view name = text.substr(0, open);
  return name.size() == 1 ? statement.sub(close + 2) : statement;
}

}  // namespace

std::vector<Span> relation_statements(const Span& section, const Names& names) {
  const Span whole = bare(section, ".;,");
  Span list = section;
  if (const std::optional<Span> ideal = after_ideal_heading(whole, names)) {
    list = inside_brackets(*ideal).value_or(inside_angles(*ideal).value_or(*ideal));
    if (list.size() < ideal->size() && ideal->view().starts_with('[') && list.split(",").size() == 2) {
      ideal->note("this is read as a list of two relations, and not as a commutator");
    }
  } else {
    list = inside_list(whole, names).value_or(section);
  }
  const bool in_math_mode = ends_in_math_mode(section.through(list.sub(0, 0)).view());
  std::vector<Span> result = statements(list, names, Listing::relations, in_math_mode);
  for (Span& statement : result) statement = without_position(statement, names);
  return result;
}

RelationText split_relation(const Span& statement) {
  if (auto sides = sides_of_arrow(statement)) return {{sides->first, sides->second}, true};
  RelationText result;
  Span rest = statement;
  while (auto sides = rest.cut("=")) {
    result.sides.push_back(bare(sides->first));
    rest = sides->second.view().starts_with('=') ? sides->second.sub(1) : sides->second;
  }
  result.sides.push_back(rest);
  return result;
}

}  // namespace lozenge::detail
