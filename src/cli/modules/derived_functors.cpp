#include "cli/modules/derived_functors.hpp"

#include <utility>

#include "cli/algebras/load_algebra.hpp"
#include "cli/modules/module_pair.hpp"
#include "cli/resolutions/homology_arguments.hpp"
#include "lozenge/modules/module_file.hpp"
#include "lozenge/support/limits.hpp"

namespace lozenge::cli {
namespace {

/// Shows a basis in each homological degree of the last row, and gives them all for JSON.
Report show_derived_bases(const DerivedTable& table, const ModuleResolution& resolution, const Module& with,
                          Report& result, Validity& of_bases) {
  const auto& [weight, found] = table.rows.back();
  std::vector<Report> bases(found.dimensions.size(), Report::list());
  for (std::size_t n = 0; n < bases.size(); ++n) {
    if (found.dimensions[n] == 0) continue;
    const ModuleHomology space(table.functor, resolution, with, n, weight);
    of_bases.merge({.nonzero = space.validity().nonzero});
    bases[n] = space;
    const Report label =
        Report::sentence({derived_symbol(table.functor, n), weight ? " in weight " + weight_key(weight) : ""});
    result.show(space.validity().provided(label), bases[n]);
  }
  return Report::list(std::move(bases));
}

/// What the names in a basis stand for.
void set_names_of_bases(const ModuleResolution& resolution, const Module& with, std::size_t up_to, Report& result) {
  if (with.is_given_by_matrices() && with.basis().size() > 1) {
    ModuleMatrix elements;
    for (const Module::BasisElement& member : with.basis()) elements.push_back(member.element);
    result.set("coefficient_basis", "the basis of the coefficients, in their generators",
               report_elements(with.cover(), elements));
  }
  result.set("generators", "the generators of F_0, in the resolved module",
             report_elements(resolution.module().cover(), resolution.differential(0)));
  const Report differentials = report_differentials(resolution, up_to);
  const bool has_differential = up_to > 0 && resolution.rank(1) > 0;
  result.set("differentials", has_differential ? differentials : Report::shown_as(differentials, "none"));
}

}  // namespace

std::vector<Parameter> derived_parameters(std::vector<Parameter> others) {
  std::vector<Parameter> all =
      module_pair_parameters({option("--up-to", "N", "the last homological degree (default: 3)")});
  all.push_back(
      option("--weight", "W", "a weight or a range W1..W2 (default: all if that is finite, else the first few)"));
  all.push_back(flag("--basis", "also print a basis, and the resolution that it refers to"));
  all.insert(all.end(), others.begin(), others.end());
  all.push_back(check_degree_parameter());
  return algebra_parameters(std::move(all));
}

std::size_t last_degree_argument(const Arguments& arguments) {
  return static_cast<std::size_t>(arguments.integer("--up-to", 0, limits::homological_degree).value_or(3));
}

ModuleResolutionOptions module_resolution_options(const Arguments& arguments) {
  return {.check_degree = check_degree_argument(arguments)};
}

Validity set_derived_functor(DerivedFunctor functor, const ModuleResolution& resolution, const Module& with,
                             const Arguments& arguments, Report& result) {
  const std::size_t up_to = last_degree_argument(arguments);
  const std::optional<std::string> assumed = assumptions(result);
  Validity validity;
  Report bases = Report::record();
  // What a shorter table assumes is not part of the answer, so each starts from the same report.
  const Report before = result;
  const auto on_start = [&](const DerivedTable& table) {
    result = before;
    set_dimension_table(table, with.algebra(), assumed, result);
  };
  const auto on_row = [&](const DerivedTable& table) {
    if (table.rows.size() == 1) result = before;
    set_dimension_table(table, with.algebra(), assumed, result);
    validity.merge(table.validity());
    if (!arguments.has("--basis")) return;
    const Weight weight = table.rows.back().first;
    const Report own = show_derived_bases(table, resolution, with, result, validity);
    result.set_data(functor == DerivedFunctor::ext ? "cocycles" : "cycles",
                    weight ? bases.set(weight_key(weight), own) : own);
    set_validity(result, with.algebra(), validity);
  };
  derived_table(functor, resolution, with, up_to, weights_argument(arguments), on_row, on_start);
  if (arguments.has("--basis")) set_names_of_bases(resolution, with, up_to, result);
  return validity;
}

}  // namespace lozenge::cli
