#include <map>
#include <string>
#include <utility>
#include <vector>

#include "cli/actions/action_arguments.hpp"
#include "cli/actions/action_commands.hpp"
#include "cli/algebras/load_algebra.hpp"
#include "cli/algebras/load_presentation.hpp"
#include "cli/cohomology/hochschild_structure.hpp"
#include "cli/modules/bimodule_cohomology.hpp"
#include "cli/resolutions/homology_arguments.hpp"
#include "lozenge/support/limits.hpp"

namespace lozenge::cli {
namespace {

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

/// Shows bases of the rows of a table, as they come.
class BasisListing {
 public:
  BasisListing(Resolution resolution, const HochschildOptions& options)
      : resolution_(std::move(resolution)), options_(options) {}

  const Validity& validity() const { return validity_; }

  /// Shows a basis in each homological degree, and gives them all for JSON.
  Report show(Weight weight, const HochschildDimensions& row, Report& result) {
    std::vector<Report> bases(row.dimensions.size(), Report::list());
    for (std::size_t n = 0; n < bases.size(); ++n) {
      if (row.dimensions[n] == 0) continue;
      Validity holds = merge(resolution_.validity_of_dimension(n), row.validity_of(n));
      if (options_.homology) {
        std::vector<std::vector<Polynomial>> cycles = homology(n, weight);
        if (const std::optional<Multidegree>& wanted = options_.multidegree)
          std::erase_if(cycles, [&](const auto& cycle) { return multidegree(resolution_, n, cycle) != *wanted; });
        bases[n] = cycle_list(cycles);
      } else {
        Cohomology space = cohomology(n, weight);
        if (options_.multidegree) space = space.in_multidegree(*options_.multidegree);
        validity_.merge(space.validity());
        if (space.dimension() != row.dimensions[n]) holds = space.validity();
        bases[n] = space;
      }
      const Report label = basis_label(n, weight, options_.homology, !options_.twist.images.empty());
      result.show(holds.provided(label), bases[n]);
    }
    return Report::list(std::move(bases));
  }

 private:
  // The weights of a filtration are found together, so that the search goes as far as it did for the table.
  Degree highest(Degree weight) const { return options_.weights ? options_.weights->back().value() : weight; }

  std::vector<std::vector<Polynomial>> homology(std::size_t n, Weight weight) {
    if (!weight || resolution_.algebra().is_graded()) return homology_basis(resolution_, n, weight, options_.twist);
    if (!cycles_.contains(n)) cycles_[n] = homology_bases(resolution_, n, *weight, highest(*weight), options_.twist);
    return cycles_[n].at(*weight);
  }

  Cohomology cohomology(std::size_t n, Weight weight) {
    if (!weight || resolution_.algebra().is_graded()) return {resolution_, n, weight, options_.twist};
    if (!cocycles_.contains(n)) {
      cocycles_.emplace(n, Cohomology::up_to_weight(resolution_, n, highest(*weight), options_.twist));
    }
    return cocycles_.at(n).in_weight(*weight);
  }

  Resolution resolution_;
  const HochschildOptions& options_;
  std::map<std::size_t, Cohomology> cocycles_;
  std::map<std::size_t, HomologyBases> cycles_;
  Validity validity_;
};

void run_hochschild(const Arguments& arguments, Report& result) {
  check_structure_options(arguments);
  for (const char* name : {"--multidegree", "--multigraded"})
    arguments.refuse_together(name, {"--ring", "--lie", "--action", "--bimodule", "--module", "--with"});
  if (has_bimodule(arguments)) return run_hochschild_with_bimodule(arguments, result);
  if (arguments.has("--action")) return run_hochschild_with_action(arguments, result);
  HochschildOptions options{
      .up_to = static_cast<std::size_t>(arguments.integer("--up-to", 0, limits::homological_degree).value_or(3)),
      .weights = weights_argument(arguments),
      .homology = arguments.has("--homology"),
      .by_multidegree = arguments.has("--multigraded")};
  result.set("dimensions", "", {});

  const bool needs_field =
      arguments.has("--basis") || arguments.has("--twist") || arguments.has("--ring") || arguments.has("--lie");
  options.point = load_point(arguments, result, needs_field ? generic_point : generic_point_modulo_prime);
  const Algebra& algebra = options.point->algebra = ordered_for(options.point->algebra, options.weights);
  if (arguments.has("--multidegree")) options.multidegree = parse_multidegree(algebra, arguments.span("--multidegree"));
  if (arguments.has("--twist")) options.twist = {load_automorphisms(algebra, arguments, "--twist").front()};
  const Resolution resolution =
      arguments.has("--basis")  ? load_resolution(algebra, arguments, options.up_to + 1, result)
      : arguments.has("--ring") ? load_ring_resolution(algebra, arguments, options, result)
                                : load_cheapest_resolution(algebra, arguments, options, result);
  if (arguments.has("--basis")) note_order_of_generators(algebra, arguments);

  BasisListing listing(resolution, options);
  Report bases = Report::record();
  const HochschildTable whole = hochschild_table(resolution, options, [&](const HochschildTable& table) {
    set_findings(result, algebra, table);
    if (arguments.has("--basis")) {
      const auto& [weight, sizes] = table.rows.back();
      bases.set(weight_key(weight), listing.show(weight, sizes, result));
      result.set_data(options.homology ? "cycles" : "cocycles", bases);
      set_validity(result, algebra, merge(table.validity(), {.nonzero = listing.validity().nonzero}));
    }
    publish(result);
  });
  set_structure(algebra, arguments, whole, result);
}

const Registration hochschild_command({
    .name = "hochschild",
    .topic = Command::Topic::algebras,
    .summary = "Hochschild cohomology or homology, by degree and weight; the ring, and HH^1 as a Lie algebra",
    .example = "lozenge hochschild thesis --up-to 4 --weight=-1..1",
    .parameters = resolution_parameters(bimodule_parameters(structure_parameters({
        option("--up-to", "N", "the last homological degree (default: 3)"),
        option("--weight", "W",
               "a weight or a range W1..W2 (default: all if the algebra is finite-dimensional, else 0)"),
        option("--multidegree", "M", "only this multidegree, such as 1,-1, of the file's grading by Z^n or the finest"),
        flag("--multigraded", "also split each weight by multidegree"),
        flag("--basis", "also print a basis of cocycles"),
        flag("--homology", "homology instead of cohomology"),
        option("--twist", "IMAGES", "coefficients in the bimodule twisted on the right by this automorphism"),
        action_option(),
    }))),
    .run = run_hochschild,
});

}  // namespace
}  // namespace lozenge::cli
