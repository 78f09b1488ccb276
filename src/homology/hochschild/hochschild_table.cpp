#include "lozenge/homology/hochschild_table.hpp"

#include <algorithm>

#include "homology/hochschild/filtration.hpp"
#include "homology/hochschild/multidegree_split.hpp"
#include "homology/resolutions/resolution_state.hpp"
#include "lozenge/algebras/constructions.hpp"
#include "lozenge/algebras/structure.hpp"
#include "lozenge/support/error.hpp"
#include "text/printing/weight_table.hpp"

namespace lozenge {
namespace {

/// The weights that the options name, or that their multidegree implies.
std::optional<std::vector<Weight>> asked_weights(const Algebra& algebra, const HochschildOptions& options) {
  if (options.weights || !options.multidegree) return options.weights;
  const Weight implied = implied_degree(algebra, *options.multidegree);
  return implied ? std::optional(std::vector{implied}) : std::nullopt;
}

/// A row for each weight and multidegree in which a dimension is not zero.
Report multidegree_table(const HochschildTable& table) {
  std::vector<Report> header{"weight", "multidegree"};
  for (std::size_t n = 0; n <= table.up_to; ++n) header.push_back(detail::hochschild_symbol(n, table.homology));
  std::vector<Report> records;
  std::vector<std::vector<Report>> rows;
  for (const auto& [weight, sizes] : table.rows) {
    for (const auto& [key, part] : sizes.by_multidegree) {
      Report& record = records.emplace_back(Report::record());
      record.set("weight", weight)
          .set("multidegree", key)
          .set("dimensions", part.dimensions)
          .set("bounds", part.bounds);
      std::vector<Report>& row = rows.emplace_back(qualified_dimensions(
          table.resolution,
          HochschildDimensions{.dimensions = part.dimensions, .assumption = sizes.assumption, .bounds = part.bounds}));
      row.insert(row.begin(), {detail::weight_cell(weight), report_multidegree(key)});
    }
  }
  if (rows.empty()) return Report::list();
  return Report::shown_as(Report::list(std::move(records)), Report::table(std::move(header), std::move(rows)));
}

}  // namespace

std::vector<std::size_t> HochschildTable::totals() const {
  std::vector<std::size_t> sums(up_to + 1);
  for (const auto& row : rows) {
    for (std::size_t n = 0; n <= up_to; ++n) sums[n] += row.second.dimensions[n];
  }
  return sums;
}

Validity HochschildTable::validity() const {
  Validity all = of_point;
  for (const auto& row : rows) all.merge(row.second.validity());
  return all;
}

std::vector<Weight> default_weights(const Resolution& resolution) {
  return {resolution.is_finite_dimensional() ? Weight() : Weight(0)};
}

Degree least_check_degree(const std::vector<Weight>& weights, bool homology) {
  Degree least = 0;
  for (const Weight weight : weights) least = std::max(least, weight.value_or(0) * (homology ? 1 : -1));
  return least;
}

Resolution cheapest_resolution(const Algebra& algebra, const HochschildOptions& options, ResolutionOptions choice) {
  const std::vector<Weight> weights = asked_weights(algebra, options).value_or(std::vector<Weight>{all_weights});
  choice.length = options.up_to + 1;
  choice.least_check_degree = std::max(choice.least_check_degree, least_check_degree(weights, options.homology));
  if (!algebra.is_graded() && weights != std::vector<Weight>{all_weights}) {
    return Resolution(options.twist == Twist{} ? with_filtered_basis(algebra) : algebra, choice);
  }
  choice.cheapest = true;

  // The basic algebra has other weights and automorphisms, and finding it divides by what no one lists.
  const bool is_morita_invariant = weights == std::vector<Weight>{all_weights} && options.twist == Twist{} &&
                                   !options.multidegree && !options.by_multidegree &&
                                   (options.point ? options.point->family : algebra).parameters().empty();
  const bool wants_minimal = choice.kind == ResolutionKind::minimal;
  if (!is_morita_invariant || (choice.kind && !wants_minimal) || homology::Quotient(algebra).is_connected()) {
    return Resolution(algebra, choice);
  }
  const Resolution anick(algebra, {.length = choice.length});
  if (anick.is_filtered()) return Resolution(with_filtered_basis(algebra), choice);
  if (anick.is_finite_dimensional() && (wants_minimal || homology::ResolutionState::Lock(anick)->has_many_chains())) {
    if (const std::optional<Algebra> basic = basic_algebra(algebra)) return Resolution(*basic, choice);
    if (wants_minimal)
      throw Undecided("the minimal resolution needs a basic algebra, and none was found over this field");
  }
  return Resolution(algebra, choice);
}

HochschildTable hochschild_table(const Resolution& resolution, const HochschildOptions& options,
                                 const std::function<void(const HochschildTable&)>& on_row) {
  HochschildTable table{.resolution = resolution,
                        .up_to = options.up_to,
                        .homology = options.homology,
                        .multidegree = options.multidegree,
                        .by_multidegree = options.by_multidegree};
  if (options.point) table.of_point = options.point->validity();
  const std::optional<std::vector<Weight>> asked = asked_weights(resolution.algebra(), options);
  const std::vector<Weight> weights = asked ? *asked : default_weights(resolution);
  if (!table.of_point.is_proved()) {
    HochschildOptions with_weights = options;
    with_weights.weights = weights;
    table.of_point.error_chance = error_chance(resolution, with_weights);
  }
  std::optional<homology::DegreeRange> range;
  for (const Weight weight : weights) {
    if (!homology::asks_for_filtration(resolution, weight)) continue;
    range = {std::min(*weight, range ? range->lowest : *weight), std::max(*weight, range ? range->highest : *weight)};
  }
  std::vector<HochschildDimensions> filtered;
  if (range) filtered = homology::filtered_dimensions(resolution, options, *range);
  for (const Weight weight : weights) {
    table.rows.emplace_back(weight, range && weight ? filtered[*weight - range->lowest]
                                                    : homology::graded_dimensions(resolution, options, weight));
    if (on_row) on_row(table);
  }
  return table;
}

HochschildDimensions hochschild_cohomology(const Algebra& algebra, std::size_t up_to, Weight weight) {
  return hochschild_cohomology(cheapest_resolution(algebra, {.up_to = up_to, .weights = std::vector{weight}}), up_to,
                               weight);
}

HochschildDimensions hochschild_homology(const Algebra& algebra, std::size_t up_to, Weight weight) {
  return hochschild_homology(
      cheapest_resolution(algebra, {.up_to = up_to, .weights = std::vector{weight}, .homology = true}), up_to, weight);
}

std::vector<Report> qualified_dimensions(const Resolution& resolution, const std::vector<std::size_t>& dimensions) {
  std::vector<Report> cells;
  cells.reserve(dimensions.size());
  for (const std::size_t dimension : dimensions) {
    cells.push_back(resolution.validity_of_dimension(cells.size()).qualified(dimension));
  }
  return cells;
}

std::vector<Report> qualified_dimensions(const Resolution& resolution, const HochschildDimensions& row) {
  std::vector<Report> cells = qualified_dimensions(resolution, row.dimensions);
  for (const std::size_t n : row.bounds) cells[n] = row.validity_of(n).qualified(row.dimensions[n]);
  return cells;
}

std::string dimensions_heading(std::string subject, const Resolution& resolution, std::size_t up_to) {
  const std::optional<std::string> assumption = resolution.assumption(up_to);
  if (!assumption) return subject;
  return (subject.empty() ? "dimensions" : subject) + " (those with ? hold if " + *assumption + ")";
}

Report report(const HochschildTable& table) {
  detail::WeightTable dimensions({}, table.up_to, table.homology);
  Report complexes = Report::record();
  Report bounds = Report::record();
  bool is_by_filtration = false;
  std::optional<Degree> searched_weight;
  for (const auto& [weight, sizes] : table.rows) {
    is_by_filtration = is_by_filtration || homology::asks_for_filtration(table.resolution, weight);
    if (sizes.searched_weight) searched_weight = sizes.searched_weight;
    bounds.set(detail::weight_key(weight), sizes.bounds);
    dimensions.add_row(weight, {}, qualified_dimensions(table.resolution, sizes));
    dimensions.set_data(weight, sizes.dimensions);
    Report complex = Report::record().set("chains", sizes.chains).set("cycles", sizes.cycles);
    complex.set("boundaries", sizes.boundaries).set("matrix_entries", sizes.matrix_entries);
    complexes.set(detail::weight_key(weight), complex);
  }
  std::string subject = is_by_filtration ? "dimensions by filtration weight" : "";
  if (!table.of_point.is_proved())
    subject = (is_by_filtration ? subject : "dimensions") + ", if the random point is generic";
  Report result = Report::record();
  result.set("dimensions", dimensions_heading(subject, table.resolution, table.up_to), dimensions.so_far());
  if (table.multidegree) result.set("multidegree", "in multidegree", report_multidegree(*table.multidegree));
  if (table.multidegree || table.by_multidegree)
    result.set("multigrading", report_multigrading(table.resolution.algebra()));
  if (table.by_multidegree) result.set("by_multidegree", multidegree_table(table));
  if (is_by_filtration) result.set_data("bounds", bounds).set_data("searched_weight", searched_weight);
  return result.set_data("sizes", complexes).merge(report(table.validity()));
}

}  // namespace lozenge
