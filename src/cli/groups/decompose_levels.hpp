#pragma once

#include "cli/groups/labelled_group.hpp"

// The parts of `decompose` that deal with projective characters.
namespace lozenge::cli {

/// Whether `--spinor` is given, or the expression has `spin` or a double-valued label of a point group.
bool needs_spin(const Arguments& arguments, const LabelledGroup& group);

void decompose_with_spin(const Arguments& arguments, const LabelledGroup& group, Report& result);

void decompose_in_little_group(const Arguments& arguments, Report& result);

}  // namespace lozenge::cli
