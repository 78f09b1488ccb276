#pragma once

#include "cli/framework/command.hpp"
#include "lozenge/representations/irreps.hpp"

namespace lozenge::cli {

/// `irreps` for a space group or a magnetic one, with or without spin and time reversal.
void run_small_irreps(const Arguments& arguments, const IrrepOptions& options, Report& result);

/// `irreps` for a point group with spin or time reversal.
void run_point_group_irreps(const Arguments& arguments, Report& result);

}  // namespace lozenge::cli
