#pragma once

#include <cstddef>

#include "lozenge/homology/module_homology.hpp"

// Ext_A(M, N) is HH(A, Hom(M, N)), and Tor is the Hochschild homology of the tensor product (Cartan and Eilenberg,
// 1956). That needs a finite Gröbner basis of the algebra alone, where a module may have no finite one-sided basis.
namespace lozenge::homology {

/// Whether the modules are finite-dimensional, not both graded, and on the sides that the functor names, and the
/// algebra has a finite Gröbner basis.
bool can_go_by_hochschild(DerivedFunctor functor, const Module& a, const Module& b);
/// Whether it can, and no one-sided basis should be tried first. In a wreath product order that search may never end.
bool should_go_by_hochschild(DerivedFunctor functor, const Module& a, const Module& b);

DerivedTable table_by_hochschild(DerivedFunctor functor, const Module& a, const Module& b, std::size_t up_to);

}  // namespace lozenge::homology
