#include "cli/cohomology/hochschild_structure.hpp"

#include <utility>

#include "cli/algebras/load_algebra.hpp"
#include "cli/resolutions/homology_arguments.hpp"
#include "cli/resolutions/save_ring.hpp"
#include "lozenge/homology/hochschild_ring.hpp"
#include "lozenge/homology/outer_derivations.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge::cli {
namespace {

/// Counts the indecomposables in the weights that were asked for, though the ring has more.
void set_indecomposables(const HochschildRing& ring, const HochschildTable& table, Report& result) {
  std::vector<Degree> weights;
  Report by_weight = Report::record();
  for (const auto& [weight, sizes] : table.rows) {
    weights.push_back(weight.value());
    by_weight.set(weight_key(weight), ring.indecomposables({weights.back()}));
  }
  result.set("indecomposables", "indecomposables in the weights of the table, from degree 1",
             ring.indecomposables(weights));
  result.set_data("indecomposables_by_weight", by_weight);
}

Validity set_ring(const Algebra& algebra, const Arguments& arguments, const HochschildTable& table, Report& result) {
  const Weight highest = table.rows.back().first;
  result.set_data("known_up_to_degree", {});
  if (highest) result.set_data("known_up_to_weights", {});
  publish(result.set_data("indecomposables", {}).set_data("generators", {}));
  const HochschildRing ring = hochschild_ring(table.resolution, table.up_to, highest);
  if (arguments.has("--save")) save_ring(arguments.text("--save"), ring.presentation(), result);
  result.merge(report(static_cast<const CohomologyRing&>(ring)));
  if (highest) set_indecomposables(ring, table, result);
  // A stop among the brackets leaves the ring, with its conditions.
  set_validity(result, algebra, merge(table.validity(), ring.validity()));
  publish(result);
  result.merge(report_brackets(ring));
  return ring.validity();
}

Validity set_lie_algebra(const Algebra& algebra, const Arguments& arguments, const HochschildTable& table,
                         Report& result) {
  // Alone, the derivations are those of the algebra itself, whatever gave the dimensions.
  const bool shares_names = arguments.has("--ring") || arguments.has("--basis") || arguments.has("--resolution");
  const Resolution resolution = shares_names ? table.resolution : Resolution(algebra, resolution_options(arguments, 2));
  std::optional<WeightRange> weights;
  if (const Weight lowest = table.rows.front().first) weights = {*lowest, table.rows.back().first.value()};
  publish(result.set_data("derivations", {}));
  const OuterDerivations outer = outer_derivations(resolution, weights);
  result.merge(report(outer));
  return outer.validity();
}

}  // namespace

std::vector<Parameter> structure_parameters(std::vector<Parameter> others) {
  others.push_back(flag("--ring", "the cohomology ring: generators, relations, and tables of products and brackets"));
  others.push_back(option("--save", "FILE", "with --ring: write its presentation as an .alg file"));
  others.push_back(flag("--lie", "HH^1 as a Lie algebra: structure constants and derived series"));
  return others;
}

void check_structure_options(const Arguments& arguments) {
  for (const char* name : {"--ring", "--lie"}) {
    arguments.refuse_together(name, {"--homology", "--twist", "--action", "--bimodule", "--module", "--with"},
                              "it is for cohomology with coefficients in the algebra");
  }
  if (arguments.has("--save") && !arguments.has("--ring"))
    throw InputError("--save writes the ring, so it needs --ring");
}

Resolution load_ring_resolution(const Algebra& algebra, const Arguments& arguments, const HochschildOptions& options,
                                Report& result) {
  const std::size_t length = options.up_to + 1;
  const Weight highest = options.weights ? options.weights->back() : Weight();
  return stated(resolution_for_ring(algebra, options.up_to, highest, resolution_options(arguments, length)), algebra,
                length, result);
}

void set_structure(const Algebra& algebra, const Arguments& arguments, const HochschildTable& table, Report& result) {
  Validity holds = table.validity();
  const Algebra& resolved = table.resolution.algebra();
  if (resolved != algebra && (arguments.has("--ring") || (arguments.has("--lie") && arguments.has("--resolution")))) {
    result.set("basic_algebra", "the cocycles are on this Morita equivalent algebra",
               Report::verbatim(alg_file(resolved.presentation())));
  }
  const auto record = [&](const Validity& found) {
    set_validity(result, algebra, holds.merge(found));
    publish(result);
  };
  if (arguments.has("--ring")) record(set_ring(algebra, arguments, table, result));
  if (arguments.has("--lie")) record(set_lie_algebra(algebra, arguments, table, result));
}

}  // namespace lozenge::cli
