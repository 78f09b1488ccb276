#pragma once

#include "lozenge/algebras/structure.hpp"
#include "lozenge/homology/global_dimension.hpp"

namespace lozenge::homology {

/// The global dimension of a finite-dimensional algebra, for a caller that has its structure already.
GlobalDimension global_dimension_from(const AlgebraStructure& structure);

/// What the criteria of docs/structure.md give, without the proofs for regular algebras.
GlobalDimension global_dimension_by_criteria(const Algebra& algebra);

}  // namespace lozenge::homology
