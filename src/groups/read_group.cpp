#include "lozenge/groups/read_group.hpp"

#include "groups/cycles_reader.hpp"
#include "groups/group_reader.hpp"
#include "groups/table_reader.hpp"
#include "groups/word_reader.hpp"
#include "linalg/read_matrix.hpp"
#include "lozenge/support/error.hpp"
#include "support/files.hpp"

namespace lozenge {
namespace groups {
namespace {

using detail::Span;

/// Comments become spaces, so that what is left keeps its lines and columns.
Span without_comments(const Span& text) {
  if (text.view().find('#') == std::string_view::npos) return text;
  std::string blanked = text.str();
  bool in_comment = false;
  for (char& c : blanked) {
    in_comment = c == '#' || (in_comment && c != '\n');
    if (in_comment) c = ' ';
  }
  return Span::from_text(blanked, text.source_name());
}

std::optional<Span> between(const Span& text, std::string_view open, std::string_view close) {
  const std::string_view view = text.view();
  if (view.size() < open.size() + close.size() || !view.starts_with(open) || !view.ends_with(close))
    return std::nullopt;
  return text.sub(open.size(), view.size() - open.size() - close.size()).trimmed();
}

/// Without LaTeX's dollars, or the `Group(...);` that GAP prints.
Span unwrapped(Span text) {
  text = text.trimmed();
  while (text.view().ends_with(';') || text.view().ends_with('.')) text = text.sub(0, text.size() - 1).trimmed();
  while (const std::optional<Span> inside = between(text, "$", "$")) text = *inside;
  return between(text, "Group(", ")").value_or(text);
}

bool starts_with_cycle(const Span& text) { return text.view().starts_with('('); }

GroupDefinition read_generated(const Span& text) {
  if (starts_with_cycle(text)) return FiniteGroup(PermutationGroup(read_permutations(text)));
  std::vector<Matrix> matrices = detail::read_matrices(text);
  try {
    return MatrixGroup(std::move(matrices));
  } catch (const DomainError& error) {
    text.fail(error.what());
  }
}

/// Where the name of a file says that it is a table, its faults are reported as those of one.
GroupDefinition read_file(const std::string& path) {
  const Span contents = Span::from_file(path);
  const std::string name = detail::lowercase(path);
  if (name.ends_with(".csv") || name.ends_with(".tsv")) return read_csv_table(contents);
  if (name.ends_with(".json") && !contents.trimmed().view().starts_with('[')) return read_json_table(contents);
  return read_definition(contents);
}

}  // namespace

GroupDefinition read_definition(const Span& text) {
  if (text.trimmed().view().starts_with('{')) return read_json_table(text);
  const Span body = unwrapped(without_comments(text));
  if (body.empty()) text.fail("expected a group: a name, a presentation, permutations, matrices or a table");
  if (const std::optional<Span> inside = inside_angle_brackets(body)) {
    if (starts_with_cycle(*inside) || inside->view().starts_with("[[")) return read_generated(*inside);
    return PresentedGroup(read_presentation(body));
  }
  if (const std::optional<Span> inside = between(body, "[", "]"); inside && starts_with_cycle(*inside)) {
    return read_generated(*inside);
  }
  if (starts_with_cycle(body) || body.view().starts_with('[')) return read_generated(body);
  if (body.view().find('\n') != std::string_view::npos) return read_csv_table(text);
  if (std::optional<GroupDefinition> named = read_name(body)) return *std::move(named);
  refuse_name(body);
}

}  // namespace groups

GroupDefinition parse_group(std::string_view text) {
  return groups::read_definition(detail::Span::from_text(text, "GROUP"));
}

// A name wins over a file of that name, which is ./S4, so that a result never depends on the current folder.
GroupDefinition read_group(std::string_view path_or_text) {
  const std::string argument(path_or_text);
  const detail::Span text = detail::Span::from_text(argument, "GROUP");
  if (!detail::is_file(argument)) return groups::read_definition(text);
  if (std::optional<GroupDefinition> named = groups::read_name(text)) return *std::move(named);
  return groups::read_file(argument);
}

FiniteGroup finite_group(const GroupDefinition& definition) {
  if (const auto* const presented = std::get_if<PresentedGroup>(&definition)) return presented->finite_group();
  if (const auto* const matrices = std::get_if<MatrixGroup>(&definition)) return matrices->finite_group();
  if (const auto* const table = std::get_if<FiniteAlgebra>(&definition)) return table->finite_group();
  return std::get<FiniteGroup>(definition);
}

FiniteGroup finite_group(std::string_view text) { return finite_group(read_group(text)); }

}  // namespace lozenge
