#include <string>
#include <utility>
#include <vector>

#include "cli/actions/action_arguments.hpp"
#include "cli/actions/action_commands.hpp"
#include "cli/algebras/load_algebra.hpp"
#include "cli/algebras/load_presentation.hpp"
#include "cli/resolutions/generic_dimensions.hpp"
#include "cli/resolutions/homology_arguments.hpp"
#include "cli/resolutions/weight_table.hpp"
#include "homology/resolutions/certainty.hpp"
#include "lozenge/support/limits.hpp"
#include "scalars/coefficients/nonzero.hpp"

namespace lozenge::cli {
namespace {

Report size_record(const HochschildDimensions& sizes) {
  Report record = Report::record();
  record.set("chains", sizes.chains).set("cycles", sizes.cycles).set("boundaries", sizes.boundaries);
  return record.set("matrix_entries", sizes.matrix_entries);
}

Report basis_label(std::size_t n, Weight weight, bool is_homology, bool is_twisted) {
  const char* const meaning = is_homology || is_twisted ? ""
                              : n == 0                  ? " (central elements)"
                              : n == 1                  ? " (outer derivations)"
                                                        : "";
  return Report::sentence(
      {hochschild_symbol(n, is_homology), weight ? " in weight " + weight_key(weight) : "", meaning});
}

Report cycle_list(const std::vector<std::vector<Polynomial>>& cycles) {
  std::vector<Report> tuples;
  tuples.reserve(cycles.size());
  for (const std::vector<Polynomial>& cycle : cycles) {
    tuples.push_back(Report::math([cycle](Style style) {
      std::vector<Formula> parts;
      parts.reserve(cycle.size());
      for (const Polynomial& part : cycle) parts.push_back(formula(part, style));
      return parts.size() == 1 ? parts.front() : notation::tuple(parts);
    }));
  }
  return Report::shown_as(cycles, Report::list(std::move(tuples)));
}

/// Shows a basis in each homological degree, and gives them all for JSON.
Report show_bases(const Resolution& resolution, Weight weight, const Twist& twist,
                  const std::vector<std::size_t>& dimensions, bool is_homology, Report& result,
                  detail::NonzeroConditions& nonzero) {
  std::vector<Report> bases(dimensions.size(), Report::list());
  for (std::size_t n = 0; n < dimensions.size(); ++n) {
    if (dimensions[n] == 0) continue;
    if (is_homology) {
      bases[n] = cycle_list(homology_basis(resolution, n, weight, twist));
    } else {
      const Cohomology space(resolution, n, weight, twist);
      nonzero.add_all(space.nonzero());
      bases[n] = space;
    }
    const Report label = basis_label(n, weight, is_homology, !twist.images.empty());
    result.show(detail::provided(label, resolution.assumption(n + 1)), bases[n]);
  }
  return Report::list(std::move(bases));
}

/// Dimensions alone can be found modulo a prime, which is quicker, and allows a far larger range of points.
Algebra load_for_hochschild(const Algebra& family, const Arguments& arguments, Report& result) {
  const bool is_modular = family.characteristic() == 0 && !arguments.has("--basis") && !arguments.has("--twist");
  return is_modular ? load_modular_point(family, result) : load_algebra(arguments, result);
}

void run_hochschild(const Arguments& arguments, Report& result) {
  if (arguments.has("--action")) return run_hochschild_with_action(arguments, result);
  const auto up_to = static_cast<std::size_t>(arguments.integer("--up-to", 0, limits::homological_degree).value_or(3));
  const bool is_homology = arguments.has("--homology");
  const std::optional<std::vector<Weight>> asked = weights_argument(arguments);
  result.set("dimensions", "", {});
  const Algebra family = load_family(arguments, result);
  const bool is_generic = arguments.has("--generic") && !family.parameters().empty();
  const Algebra algebra = is_generic ? load_for_hochschild(family, arguments, result) : family;
  Twist twist;
  if (arguments.has("--twist")) twist.images = load_automorphisms(algebra, arguments, "--twist").front().images();
  const Resolution resolution = load_resolution(algebra, arguments, up_to + 1, result);
  const std::vector<Weight> weights = asked ? *asked : default_weights(resolution);

  if (is_generic && twist.images.empty()) set_error_chance(result, family, resolution, up_to + 1, weights);

  if (arguments.has("--basis")) note_order_of_generators(algebra, arguments);

  WeightTable table({}, up_to, is_homology);
  detail::NonzeroConditions nonzero;
  Report bases = Report::record();
  Report complexes = Report::record();
  for (const Weight weight : weights) {
    const HochschildDimensions sizes = is_homology ? hochschild_homology(resolution, up_to, weight, twist)
                                                   : hochschild_cohomology(resolution, up_to, weight, twist);
    table.add_row(weight, {}, homology::qualified_dimensions(resolution, sizes.dimensions));
    table.set_data(weight, sizes.dimensions);
    nonzero.add_all(sizes.nonzero);
    result.set("dimensions", dimensions_label("", resolution, up_to, is_generic), table.so_far());
    result.set_data("sizes", complexes.set(weight_key(weight), size_record(sizes)));
    if (arguments.has("--basis")) {
      bases.set(weight_key(weight),
                show_bases(resolution, weight, twist, sizes.dimensions, is_homology, result, nonzero));
      result.set_data(is_homology ? "cycles" : "cocycles", bases);
    }
    set_nonzero(result, algebra, nonzero.polynomials());
    publish(result);
  }
}

const Registration hochschild_command({
    .name = "hochschild",
    .topic = Command::Topic::algebras,
    .summary = "Hochschild cohomology or homology, by degree and weight",
    .example = "lozenge hochschild thesis --up-to 4 --weight=-1..1",
    .parameters = resolution_parameters({
        option("--up-to", "N", "the last homological degree (default: 3)"),
        option("--weight", "W",
               "a weight or a range W1..W2 (default: all if the algebra is finite-dimensional, else 0)"),
        flag("--basis", "also print a basis of cocycles"),
        flag("--homology", "homology instead of cohomology"),
        option("--twist", "IMAGES", "coefficients in the bimodule twisted on the right by this automorphism"),
        action_option(),
    }),
    .run = run_hochschild,
});

}  // namespace
}  // namespace lozenge::cli
