#pragma once

#include <vector>

#include "cli/framework/command.hpp"

// The option --bimodule of `hochschild`.
namespace lozenge::cli {

/// `others`, then --bimodule and the options that give its modules.
std::vector<Parameter> bimodule_parameters(std::vector<Parameter> others);

/// Whether --bimodule is given. Throws `InputError` if the options for its modules are given without it.
bool has_bimodule(const Arguments& arguments);

void run_hochschild_with_bimodule(const Arguments& arguments, Report& result);

}  // namespace lozenge::cli
