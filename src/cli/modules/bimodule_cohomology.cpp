#include "cli/modules/bimodule_cohomology.hpp"

#include <string>
#include <utility>

#include "cli/actions/action_arguments.hpp"
#include "cli/algebras/load_algebra.hpp"
#include "cli/modules/derived_functors.hpp"
#include "cli/modules/module_pair.hpp"
#include "cli/resolutions/homology_arguments.hpp"
#include "lozenge/homology/bimodule_cohomology.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge::cli {
namespace {

void refuse_module_options(const Arguments& arguments) {
  for (const Parameter& parameter : module_pair_parameters({})) {
    if (arguments.has(parameter.name))
      throw InputError(parameter.name + " goes with --bimodule hom, tensor or actions");
  }
}

Bimodule bimodule_argument(const Arguments& arguments, const Algebra& algebra, Report& result) {
  const std::string kind = detail::lowercase(arguments.span("--bimodule").trimmed().view());
  if (kind == "regular" || kind == "dual") {
    refuse_module_options(arguments);
    result.set("coefficients", kind == "dual" ? "the dual of the algebra" : "the algebra");
    return kind == "dual" ? Bimodule::regular(algebra).dual() : Bimodule::regular(algebra);
  }
  if (kind != "hom" && kind != "tensor" && kind != "actions") {
    arguments.span("--bimodule").fail("the bimodule is regular, dual, hom, tensor or actions");
  }
  const auto [m, n, description] = module_pair(arguments, algebra, kind == "hom" ? Pairing::hom : Pairing::tensor);
  const char* const meaning = kind == "hom"      ? "the linear maps from M to N"
                              : kind == "tensor" ? "the tensor product of M and N"
                                                 : "one space with the actions of M and N";
  result.set("coefficients", Report::sentence({meaning, ", for ", description}));
  if (kind == "hom") return Bimodule::hom(m, n);
  if (kind == "tensor") return Bimodule::tensor(m, n);
  return m.side() == Side::left ? Bimodule::from_actions(m, n) : Bimodule::from_actions(n, m);
}

/// Shows a basis in each homological degree of the last row, and gives them all for JSON.
Report show_bimodule_bases(const HochschildTable& table, const Bimodule& bimodule, Report& result, Validity& of_bases) {
  const auto& [weight, sizes] = table.rows.back();
  std::vector<Report> bases(sizes.dimensions.size(), Report::list());
  for (std::size_t n = 0; n < bases.size(); ++n) {
    if (sizes.dimensions[n] == 0) continue;
    const BimoduleClasses classes = table.homology ? homology_basis(table.resolution, bimodule, n, weight)
                                                   : cohomology_basis(table.resolution, bimodule, n, weight);
    of_bases.merge({.nonzero = classes.validity().nonzero});
    bases[n] = classes;
    const Report label =
        Report::sentence({hochschild_symbol(n, table.homology), weight ? " in weight " + weight_key(weight) : ""});
    result.show(classes.validity().provided(label), bases[n]);
  }
  return Report::list(std::move(bases));
}

}  // namespace

std::vector<Parameter> bimodule_parameters(std::vector<Parameter> others) {
  others.push_back(option("--bimodule", "KIND",
                          "the coefficients: regular or dual; or from M and N, hom, tensor, or both their actions"));
  return module_pair_parameters(std::move(others));
}

bool has_bimodule(const Arguments& arguments) {
  if (!arguments.has("--bimodule")) refuse_module_options(arguments);
  arguments.refuse_together("--bimodule", {"--action"});
  return arguments.has("--bimodule");
}

void run_hochschild_with_bimodule(const Arguments& arguments, Report& result) {
  const HochschildOptions options{.up_to = last_degree_argument(arguments),
                                  .weights = weights_argument(arguments),
                                  .homology = arguments.has("--homology")};
  result.set("coefficients", {}).set("dimensions", {});
  const Algebra algebra = load_algebra_of_pair(arguments, result);
  const std::optional<std::string> assumed = assumptions(result);
  Bimodule bimodule = bimodule_argument(arguments, algebra, result);
  if (arguments.has("--twist")) bimodule = bimodule.twisted(load_automorphisms(algebra, arguments, "--twist").front());
  const Resolution resolution =
      resolution_for(bimodule, options.up_to, resolution_options(arguments, options.up_to + 1));
  result.set("resolution", resolution.kind());

  Validity of_bases;
  Report bases = Report::record();
  hochschild_table(resolution, bimodule, options, [&](const HochschildTable& table) {
    set_dimension_table(table, algebra, assumed, result);
    if (arguments.has("--basis")) {
      bases.set(weight_key(table.rows.back().first), show_bimodule_bases(table, bimodule, result, of_bases));
      result.set_data(options.homology ? "cycles" : "cocycles", bases);
      set_validity(result, algebra, merge(table.validity(), of_bases));
    }
    publish(result);
  });
}

}  // namespace lozenge::cli
