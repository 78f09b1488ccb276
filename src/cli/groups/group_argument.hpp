#pragma once

#include "cli/framework/command.hpp"
#include "lozenge/groups/large_product.hpp"

namespace lozenge::cli {

/// The positional argument GROUP.
Parameter group_parameter(Parameter::Count count = Parameter::Count::one);

/// The option `--field`, for a GROUP of matrices.
Parameter matrix_field_parameter();

/// What GROUP names or defines, in a command that has `matrix_field_parameter`.
GroupOrProduct group_argument(const Arguments& arguments);

/// The finite group that GROUP names or defines, on the command line or in a file.
FiniteGroup finite_group_argument(const Arguments& arguments);

}  // namespace lozenge::cli
