#pragma once

#include "cli/framework/command.hpp"
#include "lozenge/groups/finite_group.hpp"

namespace lozenge::cli {

/// The positional argument GROUP.
Parameter group_parameter(Parameter::Count count = Parameter::Count::one);

/// The finite group that GROUP names or defines, on the command line or in a file.
FiniteGroup finite_group_argument(const Arguments& arguments);

}  // namespace lozenge::cli
