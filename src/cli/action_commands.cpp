#include "cli/action_commands.hpp"

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include "algebras/read_homomorphism.hpp"
#include "cli/homology_arguments.hpp"
#include "cli/load_algebra.hpp"
#include "cli/load_presentation.hpp"
#include "lozenge/actions/skew_cohomology.hpp"
#include "lozenge/actions/skew_deformation.hpp"
#include "lozenge/support/error.hpp"
#include "scalars/nonzero.hpp"

namespace lozenge::cli {
namespace {

constexpr const char* not_with_action = " does not go with --action; use it on the algebra that 'lozenge skew' prints";

std::string key_of_weight(Weight weight) { return weight ? std::to_string(*weight) : "all"; }

Report cell_of_weight(Weight weight) { return weight ? Report(*weight) : Report("all"); }

std::vector<Weight> weights_or_default(const Arguments& arguments, const Resolution& resolution) {
  return weights_argument(arguments).value_or(std::vector{resolution.is_finite_dimensional() ? Weight() : Weight(0)});
}

/// A table with a column for each homological degree. JSON has a record by weight.
class DegreeTable {
 public:
  DegreeTable(std::vector<Report> labels, std::size_t up_to) : header_(std::move(labels)) {
    for (std::size_t n = 0; n <= up_to; ++n) header_.push_back(hochschild_symbol(n));
  }

  template <class Cell>
  void add_row(std::vector<Report> labels, const std::vector<Cell>& cells) {
    labels.insert(labels.end(), cells.begin(), cells.end());
    rows_.push_back(std::move(labels));
  }
  void set_data(Weight weight, Report value) { data_.set(key_of_weight(weight), std::move(value)); }
  Report finish() const { return Report::shown_as(data_, Report::table(header_, rows_)); }

 private:
  std::vector<Report> header_;
  std::vector<std::vector<Report>> rows_;
  Report data_ = Report::record();
};

/// Adds a row for each class, from values by class and then by homological degree.
template <class Cell>
void add_class_rows(DegreeTable& table, const GroupAction& action, Weight weight,
                    const std::vector<std::vector<Cell>>& values) {
  for (std::size_t c = 0; c < values.size(); ++c) {
    table.add_row({cell_of_weight(weight), class_label(action, c), action.classes().class_size(c)}, values[c]);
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
      result.show(Report::sentence({hochschild_symbol(n), weight ? " in weight " + key_of_weight(weight) : "",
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
    const Report weight = cell_of_weight(family.weights[i]);
    const std::size_t c = family.classes[i];
    records.push_back(Report::record().set("name", name).set("weight", weight).set("class", c));
    rows.push_back({name, weight, class_label(action, c), action.classes().class_size(c)});
  }
  if (rows.empty()) return Report::list();
  return Report::shown_as(Report::list(std::move(records)),
                          Report::table({"name", "weight", "class", "size"}, std::move(rows)));
}

}  // namespace

Parameter action_option() {
  return option("--action", "IMAGES", "an automorphism, as 'y, x' or 'x -> y, y -> x'; several generate a finite group",
                Parameter::Count::many);
}

std::vector<Homomorphism> load_automorphisms(const Algebra& algebra, const Arguments& arguments,
                                             std::string_view name) {
  const bool may_be_reordered = std::ranges::any_of(algebra.relations(), &Relation::directed);
  const Alphabet declared = may_be_reordered ? load_presentation(arguments).generators : algebra.alphabet();
  std::vector<Homomorphism> maps;
  for (const detail::Span& text : arguments.spans(name)) {
    const Homomorphism& map = maps.emplace_back(detail::read_homomorphism(algebra, algebra, text, declared));
    if (algebra.is_graded() && !map.is_graded()) text.fail("each image must have the degree of its generator");
  }
  return maps;
}

GroupAction load_action(const Algebra& algebra, const Arguments& arguments, Report& result) {
  if (!arguments.has("--action")) throw InputError("a group is needed: give each of its generators with --action");
  GroupAction action(load_automorphisms(algebra, arguments, "--action"));
  result.merge(report(action));
  return action;
}

void set_classes(Report& result, const GroupAction& action) {
  std::vector<Report> classes;
  for (std::size_t c = 0; c < action.classes().size(); ++c) {
    Report entry = Report::record().set("representative", class_label(action, c));
    entry.set("images", action.images(action.representative(c)));
    entry.set("size", action.classes().class_size(c)).set("order", action.classes().element_order(c));
    classes.push_back(std::move(entry));
  }
  result.set_data("classes", Report::list(std::move(classes)));
}

void run_hochschild_with_action(const Arguments& arguments, Report& result) {
  for (const std::string other : {"--homology", "--twist"}) {
    if (arguments.has(other)) throw InputError(other + not_with_action);
  }
  const auto up_to = static_cast<std::size_t>(arguments.integer("--up-to", 0, largest_homological_degree).value_or(3));
  result.set("group_order", {}).set("action", {}).set("dimensions", "skew group algebra", {});
  const Algebra algebra = load_algebra(arguments, result);
  const GroupAction action = load_action(algebra, arguments, result);
  set_classes(result, action);
  const Resolution resolution = load_resolution(algebra, arguments, up_to + 1, result);

  DegreeTable totals({"weight"}, up_to);
  DegreeTable shares({"weight", "class", "size"}, up_to);
  DegreeTable twisted = shares;
  DegreeTable traces = shares;
  Report cocycles = Report::record();
  detail::NonzeroConditions nonzero;
  for (const Weight weight : weights_or_default(arguments, resolution)) {
    const SkewCohomology found = skew_cohomology(action, resolution, up_to, weight);
    totals.add_row({cell_of_weight(weight)}, found.dimensions);
    totals.set_data(weight, found.dimensions);
    add_class_rows(shares, action, weight,
                   pick_from_shares(found, [](const ClassShare& share) { return share.cocycles.size(); }));
    add_class_rows(twisted, action, weight,
                   pick_from_shares(found, [](const ClassShare& share) { return share.twisted_dimension; }));
    result.set("dimensions", "skew group algebra", totals.finish());
    result.set("shares", "share of each class", shares.finish()).set_data("twisted_dimensions", twisted.finish());
    for (const Coefficient& polynomial : found.nonzero) nonzero.add(polynomial);
    set_nonzero(result, algebra, nonzero.polynomials());
    publish(result);

    add_class_rows(traces, action, weight, traces_on_cohomology(action, resolution, found, weight));
    result.set("character", "character on the cohomology of the algebra", traces.finish());
    if (arguments.has("--basis")) {
      show_cocycles(result, action, found, weight);
      cocycles.set(key_of_weight(weight),
                   pick_from_shares(found, [](const ClassShare& share) { return share.cocycles; }));
      result.set_data("cocycles", cocycles);
    }
  }
}

void run_deform_with_action(const Arguments& arguments, Report& result) {
  for (const std::string other : {"--cocycles", "--along", "--order", "--direction", "--singular-time", "--pbw"}) {
    if (arguments.has(other)) throw InputError(other + not_with_action);
  }
  result.set("group_order", {}).set("action", {}).set("tangent_dimension", {});
  result.set("parameters", {}).set("relations", {}).set("pbw", "PBW", {}).set("reason", {});
  const Algebra algebra = load_algebra(arguments, result);
  const GroupAction action = load_action(algebra, arguments, result);
  set_classes(result, action);
  const Resolution resolution = load_resolution(algebra, arguments, 3, result);
  const SkewDeformation family =
      skew_deformation(action, resolution, weights_argument(arguments).value_or(std::vector<Weight>{0}));

  result.set("tangent_dimension", family.parameters.size()).set("parameters", parameter_table(action, family));
  result.set("relations", family.pbw.holds == Truth::yes ? "relations" : "relations, to first order", family.relations);
  result.set("pbw", "PBW", family.pbw.holds).set("reason", family.pbw.reason);
  if (family.pbw.conditions && !family.pbw.conditions->empty()) {
    result.set("conditions", family.pbw.conditions);
  } else {
    result.set_data("conditions", family.pbw.conditions);
  }
  result.set_data("file", Report::verbatim(alg_file(family.algebra.presentation())));
  set_nonzero(result, algebra, family.nonzero);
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
  detail::NonzeroConditions nonzero;
  for (const Coefficient& polynomial : family.nonzero) nonzero.add(polynomial);
  for (const Coefficient& polynomial : obstructions.nonzero) nonzero.add(polynomial);
  set_nonzero(result, algebra, nonzero.polynomials());
}

}  // namespace lozenge::cli
