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

}  // namespace lozenge::cli
