#include "modules/formats/entry_reader.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "algebras/formats/quiver_text.hpp"
#include "algebras/formats/reading.hpp"
#include "algebras/formats/relation_text.hpp"
#include "linalg/formats/read_matrix.hpp"
#include "lozenge/support/run.hpp"
#include "text/reading/statements.hpp"
#include "text/reading/typesetting.hpp"

namespace lozenge::detail {
namespace {

std::vector<Span> pieces_between(Span text, std::string_view separator) {
  std::vector<Span> pieces;
  while (const auto sides = text.cut(separator)) {
    checkpoint();
    pieces.push_back(sides->first);
    text = sides->second;
  }
  pieces.push_back(text.trimmed());
  return pieces;
}

/// What stands between `\begin{pmatrix}` and its end, or those of its relatives, if they enclose the text.
std::optional<Span> inside_matrix_environment(const Span& text) {
  for (const char* name : {"pmatrix", "bmatrix", "matrix", "smallmatrix"}) {
    const std::string opening = fmt::format("\\begin{{{}}}", name);
    const std::string closing = fmt::format("\\end{{{}}}", name);
    if (!text.view().starts_with(opening) || !text.view().ends_with(closing)) continue;
    return text.sub(opening.size(), text.size() - opening.size() - closing.size());
  }
  return std::nullopt;
}

/// Whether the text is one list of rows. A row that starts with a commutator looks the same, and needs outer brackets.
bool is_list_of_rows(const Span& text) {
  if (text.items(",;\n").size() != 1 || !text.view().starts_with('[')) return false;
  return text.sub(1).trimmed().view().starts_with('[');
}

/// The text without the word `matrix` and its parentheses, which Sage and Macaulay2 put around the rows.
Span without_constructor(const Span& text) {
  constexpr std::string_view word = "matrix";
  if (lowercase(text.sub(0, word.size()).view()) != word) return text;
  const Span rest = text.sub(word.size()).trimmed();
  const std::optional<Span> inside = inside_brackets(rest);
  if (!inside) return text;
  return rest.view().starts_with('(') ? inside->trimmed() : rest;
}

/// The rows of `{{a, b}, {c, d}}`, as in Macaulay2 and Mathematica, or of `[a, b; c, d]`, as in MATLAB and PARI.
std::optional<std::vector<WrittenRow>> rows_in_other_systems(const Span& text) {
  const std::optional<Span> inside = inside_brackets(text);
  if (!inside) return std::nullopt;
  const bool in_braces = text.view().starts_with('{') && inside->trimmed().view().starts_with('{');
  const bool has_semicolons = text.view().starts_with('[') && !is_list_of_rows(text) && inside->items(";").size() > 1;
  if (!in_braces && !has_semicolons) return std::nullopt;
  std::vector<WrittenRow> rows;
  for (const Span& row : inside->items(in_braces ? "," : ";")) {
    const std::optional<Span> entries = in_braces ? inside_brackets(row) : row;
    if (!entries) row.fail("expected a row in braces, such as {1, 0}");
    rows.push_back({row, entries->split(",")});
  }
  return rows;
}

std::optional<std::pair<Span, Span>> sides_of_assignment(const Span& item) {
  for (const char* sign : {":=", "=", ":"}) {
    if (auto sides = item.cut(sign)) return sides;
  }
  return sides_of_arrow(item);
}

}  // namespace

std::vector<std::string> parameters_listed(const Algebra& algebra, const Span& list) {
  std::vector<std::string> names = Names().declare_all(list);
  const Names generators(algebra.alphabet().names());
  for (const std::string& name : names) {
    if (generators.find(name)) list.fail(in_quotes(name) + " is a generator of the algebra, and cannot be a parameter");
  }
  return names;
}

EntryReader::EntryReader(const Algebra& algebra, const std::vector<std::string>& parameters)
    : algebra_(algebra), presentation_(algebra.presentation()), names_(names_of(presentation_)) {
  for (const std::string& name : parameters) {
    const bool is_known = names_.find(name) || std::ranges::count(presentation_.parameters, name) > 0;
    if (!is_known) presentation_.parameters.push_back(name);
  }
  names_ = names_of(presentation_);
}

EntryReader::EntryReader(const Algebra& algebra, const Span& parameters)
    : EntryReader(algebra, parameters_listed(algebra, parameters)) {}

Polynomial EntryReader::polynomial(const Span& text) const {
  if (text.empty()) text.fail("an entry is missing");
  return expand(parse_expression(text, names_), presentation_, algebra_);
}

Coefficient EntryReader::scalar(const Span& text) const {
  const Polynomial value = polynomial(text);
  if (!value.is_scalar()) text.fail("the matrix of a generator holds scalars, and this has a generator in it");
  return value.coefficient(1);
}

Matrix EntryReader::matrix(const Span& text) const {
  std::vector<std::vector<Coefficient>> rows;
  for (const WrittenRow& row : written_rows(text)) {
    rows.emplace_back();
    for (const Span& entry : row.entries) rows.back().push_back(scalar(entry));
  }
  return Matrix(rows);
}

std::vector<Polynomial> EntryReader::ideal(const Span& list) const {
  std::vector<Polynomial> generators;
  for (const Span& item : relation_statements(list, names_)) {
    const RelationText written = split_relation(item);
    const Polynomial first = polynomial(written.sides.front());
    if (written.sides.size() == 1) generators.push_back(first);
    for (std::size_t i = 1; i < written.sides.size(); ++i) generators.push_back(first - polynomial(written.sides[i]));
  }
  return generators;
}

bool is_written_as_rows(const Span& written) {
  const Span text = without_constructor(written);
  return text.view().starts_with('[') || inside_matrix_environment(text) || rows_in_other_systems(text);
}

std::vector<WrittenRow> written_rows(const Span& written) {
  const Span text = without_constructor(written);
  std::vector<WrittenRow> rows;
  if (const std::optional<Span> inside = inside_matrix_environment(text)) {
    for (const Span& row : pieces_between(*inside, "\\\\")) {
      if (!row.empty()) rows.push_back({row, pieces_between(row, "&")});
    }
  } else if (auto found = rows_in_other_systems(text)) {
    rows = *std::move(found);
  } else if (is_list_of_rows(text)) {
    split_matrix(text, [&](const Span& row, const std::vector<Span>& entries) { rows.push_back({row, entries}); });
  } else {
    for (const Span& row : text.items(",;\n")) {
      const std::optional<Span> entries = inside_brackets(row);
      if (!entries || !row.view().starts_with('[')) row.fail("expected a row in square brackets, such as [1, 0]");
      if (!entries->trimmed().empty()) rows.push_back({row, entries->split(",")});
    }
  }
  for (const WrittenRow& row : rows) {
    if (row.entries.size() == rows.front().entries.size()) continue;
    row.whole.fail(fmt::format("this row has length {}, but the first has length {}; commas part the entries",
                               row.entries.size(), rows.front().entries.size()));
  }
  return rows;
}

std::vector<std::pair<Span, Span>> assignments(const Span& list) {
  std::vector<std::pair<Span, Span>> found;
  for (const Span& item : list.items(",;\n")) {
    if (const auto sides = sides_of_assignment(item)) {
      found.push_back(*sides);
    } else if (!found.empty()) {
      found.back().second = found.back().second.through(item).trimmed();
    } else {
      item.fail("expected a generator and its matrix, such as x = [[0, 1], [0, 0]]");
    }
  }
  return found;
}

std::size_t vertex_named(const Algebra& algebra, const Span& place) {
  if (!algebra.quiver()) place.fail("the algebra has no quiver, and so no vertices to name");
  const std::optional<std::size_t> vertex = algebra.quiver()->find_vertex(read_vertex(place));
  if (vertex) return *vertex;
  const std::vector<std::string>& known = algebra.quiver()->vertices();
  place.fail(fmt::format("{} is not a vertex; the vertices are {}", in_quotes(place.view()), fmt::join(known, ", ")));
}

bool is_part_of_algebra(const FreeModule& free) {
  std::set<std::size_t> vertices;
  return free.rank() > 0 && std::ranges::all_of(free.generators, [&](const FreeModule::Generator& generator) {
           return vertices.insert(generator.vertex).second;
         });
}

}  // namespace lozenge::detail
