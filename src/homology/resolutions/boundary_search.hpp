#pragma once

#include "homology/complexes/automorphism.hpp"
#include "homology/complexes/filtered_complex.hpp"

namespace lozenge::homology {

/// How to seek the boundaries in the Hochschild complexes of an algebra that is not graded. No rule of its Gröbner
/// basis may raise the degree. The result refers to `quotient` and `twist`.
BoundarySearch boundary_search(Quotient& quotient, const Automorphism& twist, std::optional<Degree> fixed_depth);

}  // namespace lozenge::homology
