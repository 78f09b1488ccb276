#pragma once

#include "lozenge/algebras/structure.hpp"
#include "lozenge/homology/global_dimension.hpp"

namespace lozenge::homology {

/// The global dimension of a finite-dimensional algebra, for a caller that has its structure already.
GlobalDimension global_dimension_from(const AlgebraStructure& structure);

}  // namespace lozenge::homology
