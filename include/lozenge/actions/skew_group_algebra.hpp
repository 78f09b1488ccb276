#pragma once

#include "lozenge/actions/group_action.hpp"

namespace lozenge {

/// A#G, in which g a = g(a) g. Its generators are the algebra's and then `action.letters()`, which have degree 0. Its
/// relations are the algebra's, then those for g times each generator, then the group's. If the algebra is graded, a
/// normal word is one of the algebra followed by one of the group.
Algebra skew_group_algebra(const GroupAction& action);

}  // namespace lozenge
