#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "cli/framework/command.hpp"
#include "lozenge/homology/cohomology.hpp"
#include "lozenge/homology/hochschild_table.hpp"
#include "text/printing/weight_table.hpp"

// What the commands on resolutions and cohomology have in common.
namespace lozenge::cli {

using detail::hochschild_symbol;
using detail::weight_cell;
using detail::weight_key;
using detail::WeightTable;

/// `others`, then --resolution and --check-degree, among the parameters of a command on an algebra.
std::vector<Parameter> resolution_parameters(std::vector<Parameter> others);

Parameter check_degree_parameter();
std::optional<Degree> check_degree_argument(const Arguments& arguments);
ResolutionOptions resolution_options(const Arguments& arguments, std::size_t length);

/// Puts into `result` the kind of a resolution of `algebra` or of its basic algebra, and what it assumes up to
/// `length`.
Resolution stated(Resolution resolution, const Algebra& algebra, std::size_t length, Report& result);

/// The resolution that the options ask for, for use through homological degree `length`. Its kind, and whatever it
/// assumes, go into `result`.
Resolution load_resolution(const Algebra& algebra, const Arguments& arguments, std::size_t length, Report& result);

/// The same for dimensions alone, as `cheapest_resolution` chooses.
Resolution load_cheapest_resolution(const Algebra& algebra, const Arguments& arguments,
                                    const HochschildOptions& options, Report& result);

/// The weights in `--weight W` or `--weight W1..W2`, or nothing if there is no such option.
std::optional<std::vector<Weight>> weights_argument(const Arguments& arguments);

/// The algebra, in an order that shows its filtration if the weights are those of one.
Algebra ordered_for(const Algebra& algebra, const std::optional<std::vector<Weight>>& weights = {});

}  // namespace lozenge::cli
