#pragma once

#include <cstddef>
#include <vector>

#include "cli/framework/command.hpp"
#include "lozenge/homology/module_homology.hpp"

// What the commands `ext` and `tor` have in common.
namespace lozenge::cli {

/// `others`, and the options of both commands.
std::vector<Parameter> derived_parameters(std::vector<Parameter> others);

std::size_t last_degree_argument(const Arguments& arguments);
ModuleResolutionOptions module_resolution_options(const Arguments& arguments);

/// Sets the dimensions, and with --basis the bases and the differentials that they refer to. Gives how far they hold.
Validity set_derived_functor(DerivedFunctor functor, const ModuleResolution& resolution, const Module& with,
                             const Arguments& arguments, Report& result);

}  // namespace lozenge::cli
