#include "homology/rings/ring_tables.hpp"

#include <fmt/core.h>

#include <map>
#include <set>
#include <tuple>
#include <utility>

#include "homology/rings/ring_state.hpp"
#include "lozenge/text/print.hpp"

namespace lozenge::homology {
namespace {

// A whole table grows as the square of the number of classes.
constexpr std::size_t most_classes_shown = 24;
constexpr std::size_t most_classes_listed = 300;

std::string scope_name(TableScope scope) {
  return scope == TableScope::classes      ? "classes"
         : scope == TableScope::generators ? "generators"
                                           : "generators with classes";
}

/// Whether a class is a multiple of the identity or of a vertex.
bool is_trivial_class(const WordBasis& basis, Column number) {
  const ExactRow& words = basis.in_words(number);
  return words.size() == 1 && basis.words()[words.columns.front()].letters.empty();
}

}  // namespace

Formula formula(const TableEntry& entry, Style style) {
  const Formula left = notation::name(entry.left, style);
  const Formula right = notation::name(entry.right, style);
  // The braces tell the layout that the comma does not part two formulas.
  const std::string pair = "[" + notation::sequence({left, right}).str() + "]";
  const Formula operation = entry.operation == Operation::bracket
                                ? Formula{style == Style::latex ? "{" + pair + "}" : pair}
                                : formula(generator(entry.left) * generator(entry.right), style);
  return entry.value ? notation::equation(operation, formula(*entry.value, style)) : operation;
}

Report report(const TableEntry& entry) { return Report::list({entry.left, entry.right, entry.value}); }

ClassOperation class_product(const CohomologyRing& ring) {
  return [ring](std::size_t a, std::size_t b) -> std::optional<Polynomial> {
    const RingState::Lock state(ring);
    WordBasis& basis = state->basis();
    if (!basis.contains(basis.grade_of(a) + basis.grade_of(b))) return std::nullopt;
    return state->element(basis.product(basis.in_words(a), basis.in_words(b)));
  };
}

std::vector<TableEntry> table_entries(const CohomologyRing& ring, TableScope scope, Operation operation,
                                      const ClassOperation& value) {
  const RingState::Lock state(ring);
  const WordBasis& basis = state->basis();
  std::vector<Column> all;
  for (Column i = 0; i < basis.classes().size(); ++i) {
    if (!is_trivial_class(basis, i)) all.push_back(i);
  }
  const std::vector<Column>& lefts = scope == TableScope::classes ? all : basis.generators();
  const std::vector<Column>& rights = scope == TableScope::generators ? basis.generators() : all;
  std::vector<TableEntry> entries;
  for (const Column a : lefts) {
    for (const Column b : rights) {
      if (ring.is_graded_commutative() && b < a && scope != TableScope::generators_with_classes) continue;
      std::optional<Polynomial> found = value(a, b);
      if (!found || found->is_zero()) continue;
      entries.push_back({operation, basis.classes()[a].name, basis.classes()[b].name, std::move(found)});
    }
  }
  return entries;
}

std::vector<TableEntry> shown_entries(const CohomologyRing& ring, TableScope scope, Operation operation,
                                      const ClassOperation& value) {
  const RingState::Lock state(ring);
  std::vector<TableEntry> entries = table_entries(ring, scope, operation, value);
  for (TableEntry& entry : entries) {
    const ExactRow row = coordinates_of(entry.value.value());
    for (std::size_t i = 0; i < row.size(); ++i) {
      if (!is_trivial_class(state->basis(), row.columns[i])) continue;
      const Polynomial term = row.values[i] * state->element(row.columns[i]);
      entry.value = entry.value.value() - term + ring.in_generators(term);
    }
  }
  return entries;
}

std::vector<TableEntry> generator_entries(const CohomologyRing& ring, Operation operation,
                                          const ClassOperation& value) {
  std::vector<TableEntry> entries = table_entries(ring, TableScope::generators, operation, value);
  for (TableEntry& entry : entries) entry.value = ring.in_generators(entry.value.value());
  return entries;
}

bool shows_whole_tables(const CohomologyRing& ring) { return ring.classes().size() <= most_classes_shown; }

void set_table(Report& result, const std::string& key, const CohomologyRing& ring, Operation operation,
               const ClassOperation& value, std::size_t last_degree) {
  const TableScope shown = shows_whole_tables(ring) ? TableScope::classes : TableScope::generators;
  const TableScope listed =
      ring.classes().size() <= most_classes_listed ? TableScope::classes : TableScope::generators_with_classes;
  const bool is_in_generators = shown == TableScope::generators && operation == Operation::bracket;
  const std::string range = ring.highest_weight(0) ? "in the known range" : fmt::format("up to degree {}", last_degree);
  result.show(
      fmt::format("nonzero {} of {}, {}", key, scope_name(shown), range),
      is_in_generators ? generator_entries(ring, operation, value) : shown_entries(ring, shown, operation, value));
  result.set_data(key, Report::deferred([=] { return Report(table_entries(ring, listed, operation, value)); }));
  result.set_data(key + "_of", scope_name(listed));
}

std::vector<Report> other_classes(const CohomologyRing& ring) {
  const RingState::Lock state(ring);
  std::set<Column> in_products;
  for (const TableEntry& entry : table_entries(ring, TableScope::generators, Operation::product, class_product(ring))) {
    for (const auto& term : entry.value.value().terms()) in_products.insert(term.word.front());
  }
  std::vector<Report> equations;
  for (Column i = 0; i < ring.classes().size(); ++i) {
    if (is_trivial_class(state->basis(), i) || (!shows_whole_tables(ring) && !in_products.contains(i))) continue;
    const Polynomial named = ring[ring.classes()[i].name];
    if (const Polynomial value = ring.in_generators(named); value != named)
      equations.emplace_back(equation(named, value));
  }
  return equations;
}

std::string known_weights(const CohomologyRing& ring) {
  std::string runs;
  for (std::size_t first = 0, end = 0; first <= ring.up_to(); first = end) {
    while (end <= ring.up_to() && ring.highest_weight(end) == ring.highest_weight(first)) ++end;
    runs += fmt::format("{}{} in ", first == 0 ? "" : ", ", ring.highest_weight(first).value());
    runs += end == first + 1 ? fmt::format("degree {}", first) : fmt::format("degrees {} to {}", first, end - 1);
  }
  return runs;
}

Report generator_table(const CohomologyRing& ring) {
  const std::vector<CohomologyClass> generators = ring.generators();
  if (generators.empty()) return Report::list();
  const std::vector<std::string>& vertices = ring.vertices();
  const bool has_weights = generators.front().weight.has_value();
  std::map<std::tuple<std::size_t, std::optional<Degree>, std::size_t, std::size_t>, std::vector<Report>> groups;
  for (const CohomologyClass& each : generators) {
    groups[{each.degree, each.weight, each.source, each.target}].push_back(Report::name(each.name));
  }
  std::vector<Report> header{"degree"};
  if (has_weights) header.emplace_back("weight");
  if (!vertices.empty()) header.insert(header.end(), {"from", "to"});
  header.emplace_back("classes");
  std::vector<std::vector<Report>> rows;
  for (const auto& [place, names] : groups) {
    const auto& [degree, weight, source, target] = place;
    std::vector<Report>& row = rows.emplace_back(1, degree);
    if (has_weights) row.emplace_back(weight);
    if (!vertices.empty()) row.insert(row.end(), {Report::name(vertices[source]), Report::name(vertices[target])});
    row.push_back(Report::sentence({Report::list(names)}));
  }
  return Report::table(std::move(header), std::move(rows));
}

Report with_representative(const CohomologyClass& named) {
  return Report::math([named](Style style) {
    const Report& value = named.representative.value();
    return Formula{notation::name(named.name, style).str() +
                       (style == Style::latex ? "\\colon " + latex(value) : " = class of " + text(value)),
                   Formula::Binding::relation};
  });
}

Report class_record(const CohomologyClass& named) {
  Report record = Report::record().set("name", named.name).set("degree", named.degree).set("weight", named.weight);
  if (named.representative) record.set("representative", *named.representative);
  return record;
}

}  // namespace lozenge::homology
