#pragma once

#include <vector>

#include "cli/framework/command.hpp"
#include "lozenge/modules/module.hpp"

namespace lozenge::cli {

/// The options that make a new module from the one that is given, in the order in which they apply.
std::vector<Parameter> construction_parameters();

/// What those options make of `module`.
Module constructed(const Arguments& arguments, Module module);

/// Whether one of them is given.
bool has_construction(const Arguments& arguments);

/// The options of the command `module` that name a module.
const std::vector<std::string>& options_with_modules();
/// The elements of the module that an option lists. They may use every parameter that the command has declared.
ModuleMatrix elements_argument(const Arguments& arguments, std::string_view name, const Module& module);

}  // namespace lozenge::cli
