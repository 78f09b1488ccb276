#include "lozenge/actions/invariants.hpp"

#include <functional>
#include <string>
#include <utility>
#include <vector>

#include "cli/actions/action_arguments.hpp"
#include "cli/algebras/load_algebra.hpp"
#include "lozenge/algebras/constructions.hpp"
#include "lozenge/representations/decomposition.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"

namespace lozenge::cli {
namespace {

/// Runs `step` for each degree, and `record` afterwards, even if a limit cuts that short.
void for_each_degree(Degree last, const std::function<void(Degree)>& step, const std::function<void()>& record) {
  try {
    for (Degree degree = 0; degree <= last; ++degree) step(degree);
  } catch (const Stopped&) {
    record();
    throw;
  }
  record();
}

void set_invariant_dimensions(Report& result, const InvariantRing& ring, Degree last) {
  std::vector<Integer> dimensions;
  for_each_degree(
      last, [&](Degree degree) { dimensions.push_back(ring.dimension(degree)); },
      [&] { result.set("dimensions", dimensions); });
}

void set_invariant_generators(Report& result, const InvariantRing& ring, Degree last) {
  InvariantGenerators found;
  const auto record = [&] {
    std::vector<Degree> degrees;
    for (const Polynomial& element : found.elements) degrees.push_back(ring.action().algebra().degree(element));
    result.set("generators", found.elements).set("generator_degrees", degrees);
    result.set("generate_all", "they generate all invariants", found.generate_all ? Truth::yes : Truth::unknown);
  };
  for_each_degree(
      last, [&](Degree degree) { found = ring.generators(degree); }, record);
}

void set_invariant_bases(Report& result, const InvariantRing& ring, Degree last) {
  std::vector<Report> bases;
  const auto step = [&](Degree degree) {
    const std::vector<Polynomial> basis = ring.basis(degree);
    bases.emplace_back(basis);
    if (!basis.empty()) result.show("degree " + std::to_string(degree), bases.back());
  };
  for_each_degree(last, step, [&] { result.set_data("bases", Report::list(bases)); });
}

void set_trace_series(Report& result, const InvariantRing& ring) {
  const GroupAction& action = ring.action();
  std::vector<Report> series;
  std::vector<std::vector<Report>> rows;
  for (std::size_t c = 0; c < action.classes().size(); ++c) {
    series.emplace_back(ring.trace_series(action.representative(c)));
    rows.push_back({class_label(action, c), action.classes().class_size(c), series.back()});
  }
  result.set(
      "trace_series", ring.validity().provided("trace series"),
      Report::shown_as(Report::list(std::move(series)), Report::table({"class", "size", "series"}, std::move(rows))));
}

/// The table, with its columns in the order of the action's classes and under their labels.
Report table_by_class_labels(const CharacterTable& table, const GroupAction& action) {
  std::vector<Report> header{""};
  std::vector<ClassFunction> values(table.size());
  for (std::size_t c = 0; c < table.size(); ++c) {
    header.push_back(class_label(action, c));
    const std::size_t column = table.classes().class_of(action.representative(c));
    for (std::size_t i = 0; i < table.size(); ++i) values[i].push_back(table[i][column]);
  }
  std::vector<std::vector<Report>> rows;
  for (std::size_t i = 0; i < table.size(); ++i) {
    rows.push_back({character_name(i)});
    rows.back().insert(rows.back().end(), values[i].begin(), values[i].end());
  }
  return Report::shown_as(values, Report::table(std::move(header), std::move(rows)));
}

void set_multiplicities(Report& result, const InvariantRing& ring, Degree last) {
  const CharacterTable table(ring.action().group());
  result.set("character_table", table_by_class_labels(table, ring.action()));
  std::vector<std::vector<Integer>> all;
  std::vector<std::vector<Report>> rows;
  const auto step = [&](Degree degree) {
    all.push_back(ring.multiplicities(degree, table).value());
    rows.push_back({degree, character_sum(all.back())});
  };
  for_each_degree(last, step, [&] {
    result.set("multiplicities", "each degree", Report::shown_as(all, Report::table({"degree", "character"}, rows)));
  });
}

std::string why_no_characters(const GroupAction& action) {
  return action.is_modular() ? "the characteristic divides the order of the group"
                             : "the field lacks roots of unity that the characters of the group need";
}

void run_invariants(const Arguments& arguments, Report& result) {
  const Degree degree = arguments.integer("--degree", 0, limits::degree_bound).value_or(10);
  result.set("group_order", {}).set("action", {}).set("dimensions", {}).set("series", {});
  if (!arguments.has("--summary"))
    result.set("generators", {}).set("generator_degrees", {}).set_data("generate_all", {});
  const Algebra given = load_algebra(arguments, result);
  const Algebra algebra = given.is_graded() ? given : with_filtered_basis(given);
  const InvariantRing ring(load_action(algebra, arguments, result));
  const bool has_characters = ring.character(0).has_value();
  if (!has_characters && arguments.has("--characters")) {
    throw DomainError("the degrees do not split into characters: " + why_no_characters(ring.action()));
  }
  set_classes(result, ring.action());
  if (!algebra.is_graded())
    result.set("filtered", Report::shown_as(true, "degree d stands for F_d/F_(d-1), and generators are minimal there"));
  publish(result);

  set_invariant_dimensions(result, ring, degree);
  publish(result);
  const std::optional<HilbertSeries> series = ring.molien_series();
  result.set("series", series ? ring.validity().provided(series) : Report());
  if (!series && !has_characters) result.set("note", "Molien's formula fails: " + why_no_characters(ring.action()));
  if (arguments.has("--traces")) set_trace_series(result, ring);
  if (const auto assumption = ring.assumption()) assume(result, "for the series alone, " + *assumption);
  publish(result);
  if (!arguments.has("--summary")) set_invariant_generators(result, ring, degree);
  publish(result);
  if (arguments.has("--characters")) set_multiplicities(result, ring, degree);
  if (arguments.has("--basis")) set_invariant_bases(result, ring, degree);
  set_validity(result, algebra, {.nonzero = ring.nonzero()});
}

const Registration invariants_command({
    .name = "invariants",
    .topic = Command::Topic::algebras,
    .summary = "the invariants of a finite group of automorphisms",
    .example = "lozenge invariants skew-plane --action 'y, x' --characters",
    .parameters = algebra_parameters({
        action_option(),
        option("--degree", "D", "the last degree (default 10)"),
        flag("--basis", "also print a basis of the invariants in each degree"),
        flag("--traces", "also print the trace series of each conjugacy class"),
        flag("--characters", "also split each degree into irreducible characters"),
        flag("--summary", "leave the generators out"),
    }),
    .run = run_invariants,
});

}  // namespace
}  // namespace lozenge::cli
