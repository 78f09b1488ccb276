#include "cli/actions/action_commands.hpp"

#include <string>
#include <utility>
#include <vector>

#include "cli/actions/action_arguments.hpp"
#include "cli/algebras/load_algebra.hpp"
#include "cli/resolutions/homology_arguments.hpp"
#include "lozenge/actions/skew_cohomology.hpp"
#include "lozenge/actions/skew_deformation.hpp"
#include "lozenge/homology/graded_cohomology.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"

namespace lozenge::cli {
namespace {

constexpr const char* instead_of_action = "use it on the algebra that 'lozenge skew' prints";

/// Adds a row for each class, from values by class and then by homological degree.
template <class Cell>
void add_class_rows(WeightTable& table, const GroupAction& action, Weight weight,
                    const std::vector<std::vector<Cell>>& values) {
  for (std::size_t c = 0; c < values.size(); ++c) {
    table.add_row(weight, {class_label(action, c), action.classes().class_size(c)}, values[c]);
  }
  table.set_data(weight, values);
}

template <class Pick>
auto pick_from_shares(const SkewCohomology& found, const Pick& pick) {
  std::vector<std::vector<decltype(pick(ClassShare()))>> values;
  for (const std::vector<ClassShare>& shares : found.shares) {
    values.emplace_back();
    for (const ClassShare& share : shares) values.back().push_back(pick(share));
  }
  return values;
}

std::vector<Report> qualified_totals(const Resolution& resolution, const SkewCohomology& found) {
  std::vector<Report> cells;
  cells.reserve(found.dimensions.size());
  for (std::size_t n = 0; n < found.dimensions.size(); ++n)
    cells.push_back(
        merge(resolution.validity_of_dimension(n), found.validity_of_shares(n)).qualified(found.dimensions[n]));
  return cells;
}

/// By class, and then by homological degree.
std::vector<std::vector<Coefficient>> traces_on_cohomology(const GroupAction& action, const Resolution& resolution,
                                                           const SkewCohomology& found, Weight weight) {
  std::vector traces(action.classes().size(), std::vector<Coefficient>(found.dimensions.size()));
  for (std::size_t n = 0; n < found.dimensions.size(); ++n) {
    if (found.shares.front()[n].twisted_dimension == 0) continue;
    const ClassFunction values = character(action, Cohomology(resolution, n, weight));
    for (std::size_t c = 0; c < values.size(); ++c) traces[c][n] = values[c];
  }
  return traces;
}

void show_cocycles(Report& result, const GroupAction& action, const SkewCohomology& found, Weight weight) {
  for (std::size_t n = 0; n < found.dimensions.size(); ++n) {
    for (std::size_t c = 0; c < found.shares.size(); ++c) {
      if (found.shares[c][n].cocycles.empty()) continue;
      result.show(Report::sentence({hochschild_symbol(n), weight ? " in weight " + weight_key(weight) : "",
                                    ", class of ", class_label(action, c)}),
                  found.shares[c][n].cocycles);
    }
  }
}

Report parameter_table(const GroupAction& action, const SkewDeformation& family) {
  std::vector<Report> records;
  std::vector<std::vector<Report>> rows;
  for (std::size_t i = 0; i < family.parameters.size(); ++i) {
    const Report name = family.parameters[i];
    const Report weight = weight_cell(family.weights[i]);
    const std::size_t c = family.classes[i];
    records.push_back(Report::record().set("name", name).set("weight", weight).set("class", c + 1));
    rows.push_back({name, weight, class_label(action, c), action.classes().class_size(c)});
  }
  if (rows.empty()) return Report::list();
  return Report::shown_as(Report::list(std::move(records)),
                          Report::table({"name", "weight", "class", "size"}, std::move(rows)));
}

}  // namespace

void run_hochschild_with_action(const Arguments& arguments, Report& result) {
  arguments.refuse_together("--action", {"--homology", "--twist"}, instead_of_action);
  const auto up_to = static_cast<std::size_t>(arguments.integer("--up-to", 0, limits::homological_degree).value_or(3));
  result.set("group_order", {}).set("action", {}).set("dimensions", "skew group algebra", {});
  const Algebra algebra = ordered_for(load_algebra(arguments, result), weights_argument(arguments));
  const GroupAction action = load_action(algebra, arguments, result);
  set_classes(result, action);
  const Resolution resolution = load_resolution(algebra, arguments, up_to + 1, result);

  WeightTable totals({}, up_to);
  WeightTable shares({"class", "size"}, up_to);
  WeightTable twisted = shares;
  WeightTable traces = shares;
  Report cocycles = Report::record();
  Validity validity;
  const std::optional<std::vector<Weight>> asked = weights_argument(arguments);
  const std::vector<Weight> weights = asked ? *asked : default_weights(resolution);
  for (const Weight weight : weights) {
    const SkewCohomology found = skew_cohomology(action, resolution, up_to, weight);
    validity.merge(found.validity());
    totals.add_row(weight, {}, qualified_totals(resolution, found));
    totals.set_data(weight, found.dimensions);
    add_class_rows(shares, action, weight,
                   pick_from_shares(found, [](const ClassShare& share) { return share.cocycles.size(); }));
    add_class_rows(twisted, action, weight,
                   pick_from_shares(found, [](const ClassShare& share) { return share.twisted_dimension; }));
    result.set("dimensions", dimensions_heading("skew group algebra", resolution, up_to), totals.so_far());
    result.set("shares", validity.provided("share of each class"), shares.so_far())
        .set_data("twisted_dimensions", twisted.so_far());
    set_validity(result, algebra, validity);
    publish(result);

    add_class_rows(traces, action, weight, traces_on_cohomology(action, resolution, found, weight));
    result.set("character", validity.provided("character on the cohomology of the algebra"), traces.so_far());
    if (arguments.has("--basis")) {
      show_cocycles(result, action, found, weight);
      cocycles.set(weight_key(weight), pick_from_shares(found, [](const ClassShare& share) { return share.cocycles; }));
      result.set_data("cocycles", cocycles);
    }
  }
}

void run_deform_with_action(const Arguments& arguments, Report& result) {
  arguments.refuse_together("--action",
                            {"--cocycles", "--along", "--order", "--direction", "--singular-time-limit", "--pbw"},
                            instead_of_action);
  result.set("group_order", {}).set("action", {}).set("tangent_dimension", {});
  result.set("parameters", {}).set("relations", {}).set("pbw", "PBW", {}).set("reason", {});
  const Algebra algebra = ordered_for(load_algebra(arguments, result), weights_argument(arguments));
  const GroupAction action = load_action(algebra, arguments, result);
  set_classes(result, action);
  const Resolution resolution = load_resolution(algebra, arguments, 3, result);
  const SkewDeformation family =
      skew_deformation(action, resolution, weights_argument(arguments).value_or(deformation_weights(resolution)));

  const Validity counted = resolution.validity_of_dimension(2).assume(family.assumption, Certainty::upper_bound);
  result.set("tangent_dimension", counted.qualified(family.parameters.size()))
      .set("parameters", parameter_table(action, family));
  result.set("relations", family.pbw.holds == Truth::yes ? "relations" : "relations, to first order", family.relations);
  result.set("pbw", "PBW", family.pbw.holds).set("reason", family.pbw.reason);
  if (family.pbw.conditions && !family.pbw.conditions->empty()) {
    result.set("conditions", family.pbw.conditions);
  } else {
    result.set_data("conditions", family.pbw.conditions);
  }
  result.set_data("file", Report::verbatim(alg_file(family.algebra.presentation())));
  set_validity(result, algebra, family.validity());
  result.set_data("obstruction_count", {}).set_data("obstructions", {});
  publish(result);

  Obstructions obstructions;
  try {
    obstructions = quadratic_obstructions(family);
  } catch (const LimitError& error) {
    result.set("note", error.what());
    return;
  } catch (const Undecided& error) {
    result.set("note", error.what());
    return;
  }
  result.set_data("obstruction_count", obstructions.quadrics.size()).set_data("obstructions", obstructions.quadrics);
  if (family.pbw.holds == Truth::yes) return;
  result.show("quadratic obstructions", obstructions.quadrics.empty() ? Report("none") : Report(obstructions.quadrics));
  set_validity(result, algebra, merge(family.validity(), obstructions.validity()));
}

}  // namespace lozenge::cli
