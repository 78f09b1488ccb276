#include "lozenge/groups/read_group.hpp"

#include <algorithm>
#include <map>

#include "groups/formats/cycles_reader.hpp"
#include "groups/formats/finite_matrices.hpp"
#include "groups/formats/group_reader.hpp"
#include "groups/formats/matrix_elements.hpp"
#include "groups/formats/table_reader.hpp"
#include "groups/formats/word_reader.hpp"
#include "linalg/formats/read_matrix.hpp"
#include "lozenge/support/error.hpp"
#include "scalars/formats/evaluate.hpp"
#include "support/files.hpp"
#include "text/characters/unicode.hpp"
#include "text/reading/typesetting.hpp"

namespace lozenge {
namespace groups {
namespace {

using detail::Span;

/// Comments and the prompts of GAP and Magma become spaces, so that what is left keeps its lines and columns.
Span without_comments(const Span& text) {
  std::string blanked = text.str();
  const bool is_session = text.trimmed().view().starts_with("gap>") || text.trimmed().view().starts_with("> ");
  for (std::size_t at = 0; at < blanked.size(); ++at) {
    const std::string_view rest = text.view().substr(at);
    std::size_t length = 0;
    if (rest.starts_with('#') || rest.starts_with("//")) length = std::min(rest.find('\n'), rest.size());
    if (rest.starts_with("/*")) length = std::min(rest.find("*/"), rest.size() - 2) + 2;
    if (is_session && (at == 0 || blanked[at - 1] == '\n')) {
      length = rest.starts_with("gap>") ? 4 : rest.starts_with("> ") ? 1 : length;
    }
    for (std::size_t i = 0; i < length; ++i) blanked[at + i] = rest[i] == '\n' ? '\n' : ' ';
    at += std::max<std::size_t>(length, 1) - 1;
  }
  return blanked == text.view() ? text : Span::from_text(blanked, text.source_name());
}

std::optional<Span> between(const Span& text, std::string_view open, std::string_view close) {
  const std::string_view view = text.view();
  if (view.size() < open.size() + close.size() || !view.starts_with(open) || !view.ends_with(close))
    return std::nullopt;
  return text.sub(open.size(), view.size() - open.size() - close.size()).trimmed();
}

/// The text without LaTeX's dollars, or the semicolons that end a statement.
Span unwrapped(Span text) {
  text = text.trimmed();
  while (text.view().ends_with(';') || (text.view().ends_with('.') && text.view() != "m..")) {
    text = text.sub(0, text.size() - 1).trimmed();
  }
  while (const std::optional<Span> inside = between(text, "$", "$")) text = *inside;
  return between(text, "\\[", "\\]").value_or(text);
}

bool mentions(const Span& text, std::initializer_list<std::string_view> marks) {
  return std::any_of(marks.begin(), marks.end(), [&](auto mark) { return text.view().find(mark) != text.view().npos; });
}

bool has_angle_bracket(const Span& text) { return mentions(text, {"<", "\u27e8", "\u3008", "\u2329", "\\langle"}); }
bool starts_with_cycle(const Span& text) { return text.view().starts_with('('); }

/// What stands in the brackets of `function(...)` or `function<...>`.
std::optional<Span> arguments_of(const Span& text, std::string_view function, std::string_view open = "(",
                                 std::string_view close = ")") {
  if (!text.view().starts_with(function)) return std::nullopt;
  return between(text.sub(function.size()).trimmed(), open, close);
}

/// `G := value`, `G = value`, Magma's `G<a, b> := value`, or a bare value.
struct Assignment {
  Span name, generators, value;

  explicit Assignment(const Span& text) : value(text) {
    const std::size_t length = detail::name_length(text.view());
    Span rest = text.sub(length).trimmed();
    Span listed;
    if (const auto sides = rest.view().starts_with('<') ? rest.sub(1).cut(">") : std::nullopt) {
      std::tie(listed, rest) = *sides;
    }
    if (length == 0 || !(rest.view().starts_with(":=") || rest.view().starts_with('='))) return;
    name = text.sub(0, length);
    generators = listed;
    value = rest.sub(rest.view().find('=') + 1).trimmed();
  }
};

/// The values that earlier statements have assigned, and that nothing has used yet.
class Variables {
 public:
  void assign(const Span& statement) {
    const Assignment assignment(statement);
    if (assignment.name.empty()) statement.fail("only assignments may come before the definition of the group");
    values_.insert_or_assign(assignment.name.str(), assignment.value);
    unused_.insert_or_assign(assignment.name.str(), statement);
  }

  Span value_of(const Span& text) {
    const auto found = values_.find(text.str());
    if (found == values_.end()) return text;
    unused_.erase(found->first);
    return found->second;
  }

  void require_all_used() const {
    if (!unused_.empty())
      unused_.begin()->second.fail("the last statement, which defines the group, does not use this");
  }

 private:
  std::map<std::string, Span> values_, unused_;
};

/// The list of permutations or matrices in `Group(...)`, `PermutationGroup<n | ...>`, `sub<G | ...>` or `<...>`.
std::optional<Span> generator_list(const Span& value, Variables& variables) {
  for (const std::string_view function : {"Group", "GroupByGenerators", "GroupWithGenerators", "PermutationGroup"}) {
    if (const std::optional<Span> inside = arguments_of(value, function)) return variables.value_of(*inside);
  }
  for (const std::string_view function : {"PermutationGroup", "sub"}) {
    const std::optional<Span> inside = arguments_of(value, function, "<", ">");
    const auto sides = inside ? inside->cut("|") : std::nullopt;
    if (!sides) continue;
    const Span parent = variables.value_of(sides->first);
    if (function != "sub" || parent.view().starts_with("Sym") || parent.view().starts_with("Alt")) {
      return variables.value_of(sides->second);
    }
  }
  const std::optional<Span> inside = inside_angle_brackets(value);
  if (inside && (starts_with_cycle(*inside) || inside->view().starts_with("[["))) return inside;
  return std::nullopt;
}

/// A decimal with several places, other than a number of eighths, is likely an irrational entry that was rounded.
void note_rounded_entry(const Span& matrices) {
  const std::string_view text = matrices.view();
  const std::vector<std::string_view> eighths{"125", "25", "375", "625", "75", "875"};
  for (std::size_t point = text.find('.'); point != std::string_view::npos; point = text.find('.', point + 1)) {
    std::string_view places = text.substr(point + 1);
    places = places.substr(0, places.find_first_not_of("0123456789"));
    places = places.substr(0, places.find_last_not_of('0') + 1);
    if (places.size() < 2 || std::ranges::count(eighths, places) > 0) continue;
    return matrices.sub(point, places.size() + 1)
        .note("this decimal is read exactly, so a rounded entry gives another group; write entries such as sqrt(3)/2");
  }
}

GroupDefinition matrix_group_at(const Span& place, const std::vector<Span>& texts,
                                const std::optional<GroundField>& field) {
  const GroundField scalars = field.value_or(GroundField());
  std::vector<Matrix> matrices;
  matrices.reserve(texts.size());
  for (const Span& text : texts) {
    matrices.push_back(detail::read_matrix(text, [&](const Span& entry) { return read_entry_over(scalars, entry); }));
  }
  note_rounded_entry(place);
  return detail::at_place(place, [&]() -> GroupDefinition {
    if (field) return matrix_group_over(*field, matrices);
    return MatrixGroup(matrices);
  });
}

GroupDefinition read_generated(Span list, const Span& names, Variables& variables, bool is_enclosed,
                               const std::optional<GroundField>& field) {
  if (auto listed = names.empty() && !field ? read_cycle_lists(list) : std::nullopt) {
    return FiniteGroup(PermutationGroup(*std::move(listed)), GroupNaming{});
  }
  if (const std::optional<Span> inside = between(list, "[", "]"); inside && !inside->view().starts_with('[')) {
    is_enclosed = true;
    if (starts_with_cycle(*inside) || detail::name_length(inside->view()) > 0) list = *inside;
  }
  if (list.view().starts_with('[')) return matrix_group_at(list, detail::split_matrices(list), field);
  std::vector<Permutation> permutations;
  std::vector<Span> matrices;
  const std::vector<Span> items = list.items(",");
  if (starts_with_cycle(list) && std::all_of(items.begin(), items.end(), starts_with_cycle)) {
    permutations = read_permutations(list, is_enclosed);
  } else {
    for (const Span& item : items) {
      Span value = variables.value_of(item);
      if (const auto coerced = value.cut("!")) {  // Magma's Sym(4)!(1,2)
        variables.value_of(coerced->first);
        value = coerced->second;
      }
      if (value.view().starts_with("[")) {
        note_rounded_entry(value);
        matrices.push_back(value);
      } else {
        permutations.push_back(read_permutation(value));
      }
    }
    if (permutations.empty() == matrices.empty()) list.fail("expected either permutations or matrices");
    if (!matrices.empty()) return matrix_group_at(list, matrices, field);
  }
  if (field) list.fail("only matrices take a field");
  const GroupNaming naming{.generators = detail::Names().declare_all(names)};
  if (!names.empty() && naming.generators.size() != permutations.size()) {
    names.fail("there must be one name for each generator");
  }
  return FiniteGroup(PermutationGroup(std::move(permutations)), naming);
}

/// Reads `a = (1,2,3), b = (1,2)`, where the generators keep their names.
std::optional<GroupDefinition> read_named_permutations(const Span& list) {
  const std::vector<Span> items = list.items(",;\n");
  const auto is_named = [](const Span& item) {
    const Assignment assignment(item);
    return !assignment.name.empty() && starts_with_cycle(assignment.value);
  };
  if (items.size() < 2 || !std::all_of(items.begin(), items.end(), is_named)) return std::nullopt;
  detail::Names names;
  std::vector<Permutation> permutations;
  for (const Span& item : items) {
    const Assignment assignment(item);
    names.declare(assignment.name);
    permutations.push_back(read_permutation(assignment.value));
  }
  return FiniteGroup(PermutationGroup(std::move(permutations)), {.generators = names.all()});
}

/// Whether a line is prose: it has nothing that could be part of a definition. The size in PSL(2,7) is no cycle.
bool is_title(const Span& line) {
  const std::string_view text = line.view();
  if (text.starts_with("Order = ")) return true;  // as Magma prints a permutation group
  if (!detail::is_letter(detail::first_character(text).code) || has_angle_bracket(line) ||
      mentions(line, {"=", "[", "Group(", "Group (", "|", "\t"})) {
    return false;
  }
  for (std::size_t at = text.find('('); at != std::string_view::npos; at = text.find('(', at + 1)) {
    const std::size_t end = text.find_first_not_of("0123456789, ", at + 1);
    const bool is_cycle = end == std::string_view::npos || text[end] == ')';
    if (is_cycle && !detail::is_ascii_letter(static_cast<unsigned char>(text[at - 1]))) return false;
  }
  return true;
}

/// Reads any form but a table. Gives nothing if the text has none of them.
std::optional<GroupOrProduct> read_statements(const Span& body, const std::optional<GroundField>& field = {}) {
  if (!field && mentions(body, {"FreeGroup"})) return GroupDefinition(PresentedGroup(read_presentation(body)));
  if (std::optional<GroupDefinition> group = field ? std::nullopt : read_named_permutations(body))
    return *std::move(group);
  // A presentation may have semicolons between its relations.
  const bool is_presented = has_angle_bracket(body) && !mentions(body, {"sub<", "sub <", "PermutationGroup"});
  const std::vector<Span> statements = mentions(body, {":="}) && !is_presented ? body.items(";") : std::vector{body};
  Variables variables;
  for (std::size_t i = 0; i + 1 < statements.size(); ++i) variables.assign(statements[i]);
  const Assignment last(statements.back());

  std::optional<Span> list = generator_list(last.value, variables);
  if (!list && statements.size() > 1) statements.back().fail("expected the group last, as in G := Group(a, b);");
  const bool opens_presentation = !last.name.empty() || body.view().starts_with("Group") || inside_angle_brackets(body);
  if (!field && opens_presentation && has_angle_bracket(list.value_or(last.value))) {
    return GroupDefinition(PresentedGroup(read_presentation(list.value_or(body))));
  }
  const Span value = list.value_or(last.value);
  if (!field && statements.size() == 1 && !mentions(value, {"\n"})) {
    if (std::optional<GroupOrProduct> named = read_name(value)) return named;
    if (starts_with_cycle(value) && mentions(value, {"Z", "C", "\u2124"})) refuse_name(value);
  }
  if (!list && !starts_with_cycle(value) && !value.view().starts_with('[')) return std::nullopt;
  GroupDefinition group = read_generated(value, last.generators, variables, list.has_value(), field);
  variables.require_all_used();
  return group;
}

std::optional<FiniteAlgebra> try_table(const Span& text) {
  try {
    return read_csv_table(text);
  } catch (const InputError&) {
    return std::nullopt;
  }
}

/// Reads matrices over a finite field. Gives nothing if no field is given and the text names none.
std::optional<GroupOrProduct> read_over_field(const Span& text, const std::optional<GroundField>& given) {
  if (std::optional<FiniteGroup> group = given ? std::nullopt : read_magma_matrix_group(Assignment(text).value)) {
    return GroupDefinition(*std::move(group));
  }
  const TextOverField matrices = with_field_taken(text, given);
  if (!matrices.field) return std::nullopt;
  std::optional<GroupOrProduct> group = read_statements(unwrapped(matrices.text), matrices.field);
  if (!group) matrices.text.fail("only matrices take a field; expected some, such as [[1, 1], [0, 1]]");
  return group;
}

GroupOrProduct read_text(const Span& text) {
  const std::string_view start = text.trimmed().view();
  if (start.starts_with('{') && !start.starts_with("{\\") && !mentions(text, {"\\begin{"}))
    return read_json_table(text);
  const Span whole = detail::with_lines_joined(without_comments(text)).trimmed();
  if (unwrapped(whole).empty())
    text.fail("expected a group: a name, a presentation, permutations, matrices or a table");
  if (std::optional<GroupOrProduct> group = read_over_field(unwrapped(whole), std::nullopt)) return *std::move(group);
  if (!mentions(whole, {"\n"}) && !mentions(whole, {"&"})) {
    if (std::optional<GroupOrProduct> group = read_statements(unwrapped(whole))) return *std::move(group);
    refuse_name(Assignment(unwrapped(whole)).value);
  }
  // A table comes first, because its rows could pass for titles or for permutations.
  if (std::optional<FiniteAlgebra> table = try_table(text)) return *std::move(table);
  constexpr std::size_t most_titles = 5;
  Span body = whole;
  for (std::size_t titles = 0; titles < most_titles; ++titles) {
    const auto sides = body.cut("\n");
    if (!sides || !is_title(sides->first)) break;
    body = sides->second;
  }
  const Span title = whole.sub(0, whole.size() - body.size()).trimmed();
  std::optional<GroupOrProduct> group = read_statements(unwrapped(body));
  if (!group) return read_csv_table(text);
  if (!title.empty() && !has_angle_bracket(body) && !mentions(body, {"(", "["})) {
    // The line above a name may be the first half of a product, or another group.
    const std::string_view above = title.view();
    if (!mentions(title, {" "}) || mentions(title, {" x", "\u00d7", "\\times", "*"}) || above.ends_with('x')) {
      title.fail("expected one group on one line; start a title with #");
    }
  }
  if (mentions(body, {"[["}) && mentions(title, {"GF", "mod ", "modulo", "F_", "{F}", "Z/", "haracteristic"})) {
    title.fail("name a finite field on a first line of its own, as in 'over GF(3)', or start a title with #");
  }
  if (!title.empty()) title.note("this is taken for a title and skipped; a line that starts with # is a comment");
  return *std::move(group);
}

/// Where the name of a file says that it is a table, its faults are reported as those of one.
GroupOrProduct read_file(const std::string& path) {
  const Span contents = Span::from_file(path);
  const std::string name = detail::lowercase(path);
  if (name.ends_with(".csv") || name.ends_with(".tsv")) return read_csv_table(contents);
  if (name.ends_with(".json") && !contents.trimmed().view().starts_with('[')) return read_json_table(contents);
  return read_text(contents);
}

}  // namespace

GroupDefinition read_definition(const Span& text) { return group_definition(read_text(text)); }

}  // namespace groups

// A name wins over a file of that name, which is ./S4, so that a result never depends on the current folder.
GroupOrProduct read_group_or_product(std::string_view path_or_text) {
  const std::string argument(path_or_text);
  const auto text = detail::Span::from_text(argument, "GROUP");
  if (!detail::is_file(argument)) return groups::read_text(text);
  if (std::optional<GroupOrProduct> named = groups::read_name(text)) return *std::move(named);
  return groups::read_file(argument);
}

FiniteGroup read_matrix_group(std::string_view path_or_text, const SourceText& field) {
  const std::string argument(path_or_text);
  const auto text =
      detail::is_file(argument) ? detail::Span::from_file(argument) : detail::Span::from_text(argument, "GROUP");
  const detail::Span whole = groups::unwrapped(detail::with_lines_joined(groups::without_comments(text)));
  if (whole.empty()) text.fail("expected matrices, such as [[1, 1], [0, 1]]");
  return finite_group(
      group_definition(groups::read_over_field(whole, groups::read_finite_field(field.span())).value()));
}

GroupDefinition parse_group(std::string_view text) {
  return groups::read_definition(detail::Span::from_text(text, "GROUP"));
}

GroupDefinition read_group(std::string_view path_or_text) {
  return group_definition(read_group_or_product(path_or_text));
}

FiniteGroup finite_group(const GroupDefinition& definition) {
  if (const auto* const presented = std::get_if<PresentedGroup>(&definition)) return presented->finite_group();
  if (const auto* const matrices = std::get_if<MatrixGroup>(&definition)) return matrices->finite_group();
  if (const auto* const table = std::get_if<FiniteAlgebra>(&definition)) return table->finite_group();
  return std::get<FiniteGroup>(definition);
}

FiniteGroup finite_group(std::string_view text) { return finite_group(read_group(text)); }

FiniteAlgebra finite_algebra(const GroupDefinition& definition) {
  const auto* const table = std::get_if<FiniteAlgebra>(&definition);
  return table != nullptr ? *table : FiniteAlgebra(finite_group(definition));
}

}  // namespace lozenge
