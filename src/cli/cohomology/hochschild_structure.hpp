#pragma once

#include <vector>

#include "cli/framework/command.hpp"
#include "lozenge/homology/hochschild_table.hpp"

// The options --ring and --lie of `hochschild`.
namespace lozenge::cli {

/// `others`, then --ring, --save and --lie.
std::vector<Parameter> structure_parameters(std::vector<Parameter> others);

/// Refuses the options that do not go with those.
void check_structure_options(const Arguments& arguments);

/// The resolution for --ring. Its kind, and whatever it assumes, go into `result`.
Resolution load_ring_resolution(const Algebra& algebra, const Arguments& arguments, const HochschildOptions& options,
                                Report& result);

/// Adds what --ring and --lie ask for, in the weights of the table of dimensions.
void set_structure(const Algebra& algebra, const Arguments& arguments, const HochschildTable& table, Report& result);

}  // namespace lozenge::cli
