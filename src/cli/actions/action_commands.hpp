#pragma once

#include "cli/framework/command.hpp"

// What `hochschild` and `deform` do once a group acts on the algebra.
namespace lozenge::cli {

void run_hochschild_with_action(const Arguments& arguments, Report& result);
void run_deform_with_action(const Arguments& arguments, Report& result);

}  // namespace lozenge::cli
