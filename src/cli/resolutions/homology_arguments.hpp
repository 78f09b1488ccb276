#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "cli/framework/command.hpp"
#include "lozenge/homology/cohomology.hpp"

// What the commands on resolutions and cohomology have in common.
namespace lozenge::cli {

/// `others`, then --resolution and --check-degree, among the parameters of a command on an algebra.
std::vector<Parameter> resolution_parameters(std::vector<Parameter> others);

Parameter check_degree_parameter();
std::optional<Degree> check_degree_argument(const Arguments& arguments);
ResolutionOptions resolution_options(const Arguments& arguments, std::size_t length);

/// The resolution that the options ask for, for use through homological degree `length`. Its kind, and whatever it
/// assumes, go into `result`.
Resolution load_resolution(const Algebra& algebra, const Arguments& arguments, std::size_t length, Report& result);

/// The heading of a table of dimensions up to homological degree `up_to`: `subject`, and what the numbers rest on.
Report dimensions_label(std::string subject, const Resolution& resolution, std::size_t up_to, bool is_generic = false);

/// The weights in `--weight W` or `--weight W1..W2`, or nothing if there is no such option.
std::optional<std::vector<Weight>> weights_argument(const Arguments& arguments);

/// All weights together if the algebra is finite-dimensional, and otherwise 0.
std::vector<Weight> default_weights(const Resolution& resolution);

/// `HH^n`, or `HH_n`.
Report hochschild_symbol(std::size_t n, bool is_homology = false);

}  // namespace lozenge::cli
