#pragma once

#include <cstdint>
#include <vector>

#include "cli/framework/command.hpp"
#include "lozenge/algebras/algebra.hpp"

namespace lozenge::cli {

/// FILE, then `others`, then the options that every command on an algebra takes: --field, --set and --generic.
std::vector<Parameter> algebra_parameters(std::vector<Parameter> others = {});

/// The algebra in FILE (`.alg`, `.ms`, or the name of a shipped one), after --field and --set. For commands that deal
/// with --generic themselves. Even reading may be stopped, so `result` is published first.
Algebra load_family(const Arguments& arguments, const Report& result);

/// Under --generic in characteristic 0, each parameter is one of this many integers.
inline constexpr std::uint64_t integer_point_range = std::uint64_t{1} << 48U;

/// `load_family`, and under --generic the parameters get random values, which `result` then states as its assumption.
Algebra load_algebra(const Arguments& arguments, Report& result);

/// What the completion of `algebra` has divided by so far, and the denominators in `normal_form`.
std::vector<Coefficient> assumed_nonzero(const Algebra& algebra, const Polynomial& normal_form);

/// Sets `nonzero` if the algebra has parameters; people see it only if it is not empty.
void set_nonzero(Report& result, const Algebra& algebra, const std::vector<Coefficient>& nonzero);

}  // namespace lozenge::cli
