#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "cli/algebras/load_algebra.hpp"
#include "lozenge/homology/module_homology.hpp"

// What the commands `ext` and `tor` have in common.
namespace lozenge::cli {

/// `others`, and the options of both commands.
std::vector<Parameter> derived_parameters(std::vector<Parameter> others);

std::size_t last_degree_argument(const Arguments& arguments);
ModuleResolutionOptions module_resolution_options(const Arguments& arguments);

/// Sets the entries of the table. Its heading repeats what was `assumed` before it, as of a random point.
template <class Table>
void set_dimension_table(const Table& table, const Algebra& algebra, const std::optional<std::string>& assumed,
                         Report& result) {
  set_findings(result, algebra, table);
  if (assumed) result.set("dimensions", "dimensions, if " + *assumed, *result.find("dimensions"));
  publish(result);
}

/// Sets the dimensions, and with --basis the bases and the differentials that they refer to. Gives how far they hold.
Validity set_derived_functor(DerivedFunctor functor, const ModuleResolution& resolution, const Module& with,
                             const Arguments& arguments, Report& result);

}  // namespace lozenge::cli
