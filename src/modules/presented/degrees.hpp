#pragma once

#include "modules/presented/action.hpp"

// Degrees that make a module graded, where there are any. Each set of vectors that is tied together starts in degree 0.
namespace lozenge::finite_module {

/// Gives degrees to the basis vectors of an action that is not yet graded.
void find_grading(Action& action);
/// Gives the generators of a free module degrees in which the relations are homogeneous, or else leaves it as it is.
void find_grading(FreeModule& cover, const ModuleMatrix& relations);

}  // namespace lozenge::finite_module
