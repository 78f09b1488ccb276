#pragma once

#include <vector>

#include "cli/command.hpp"
#include "lozenge/algebras/algebra.hpp"

namespace lozenge::cli {

/// FILE, then `others`, then the options that every command on an algebra takes: --field, --set and --generic.
std::vector<Parameter> algebra_parameters(std::vector<Parameter> others = {});

/// The algebra in FILE (`.alg`, `.ms`, or the name of a shipped one), after --field and --set. For commands that deal
/// with --generic themselves.
Algebra load_family(const Arguments& arguments);

/// The same, and under --generic the parameters get random values, which `result` then states as its assumption.
Algebra load_algebra(const Arguments& arguments, Report& result);

/// Sets `nonzero` if the algebra has parameters; people see it only if it is not empty.
void set_nonzero(Report& result, const Algebra& algebra, const std::vector<Coefficient>& nonzero);

}  // namespace lozenge::cli
