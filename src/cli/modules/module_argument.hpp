#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "cli/framework/command.hpp"
#include "lozenge/modules/module.hpp"

namespace lozenge::cli {

/// What an option that takes a module accepts, for its help.
inline constexpr const char* module_forms = "a module file, simple:v, projective:v, injective:v, trivial or regular";

/// The module that the option `name` gives. A file has a side of its own; the other forms are on `side`.
Module module_argument(const Arguments& arguments, std::string_view name, const Algebra& algebra,
                       Side side = Side::right);

/// The parameters that --parameters and the module files of these options declare, and the algebra does not.
std::vector<std::string> added_parameters(const Arguments& arguments, const Algebra& algebra,
                                          const std::vector<std::string>& options);

/// `load_algebra`, where --set may also give values to the parameters that modules add: with --parameters, or in the
/// files that these options name. Such a parameter becomes a definition of the algebra.
Algebra load_algebra_of_modules(const Arguments& arguments, Report& result, const std::vector<std::string>& options);

/// Whether the option gives a file, and so settles the side.
bool is_module_file(const Arguments& arguments, std::string_view name);

/// The value of --side, if it is given.
std::optional<Side> side_argument(const Arguments& arguments);

}  // namespace lozenge::cli
