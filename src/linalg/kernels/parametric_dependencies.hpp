#pragma once

#include "linalg/kernels/dependencies.hpp"

namespace lozenge::linalg {

/// `dependencies` over a field of rational functions. A rank at one point would not say where the rank drops, so this
/// eliminates exactly, and notes the minor that it finds. The cost is in the growth of the entries, not in their
/// number, so each pivot is chosen for its small size. `Echelon` cannot do that, since its pivots are the leading terms
/// that completion needs.
Dependencies parametric_dependencies(const ExactMatrix& matrix, Want want);

}  // namespace lozenge::linalg
