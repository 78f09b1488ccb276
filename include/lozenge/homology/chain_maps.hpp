#pragma once

#include <cstddef>

#include "lozenge/homology/cochain.hpp"
#include "lozenge/tensors/bimodule_map.hpp"

// The bar complex, a resolution, and the maps between them, as bimodule maps. `dual` gives their duals.
// The tensors are over the field, so all of these throw `DomainError` for an algebra with a quiver.
namespace lozenge {

using ChainMap = BimoduleMap<TensorAlgebra>;

/// B_n: n + 2 copies of the algebra.
TensorAlgebra bar_module(const Algebra& algebra, std::size_t n);
/// P_n = A | G_n | A, and P_0 = A | A. The symbols of G_n are the generators in degree 1, r1, r2, ... in degree 2, and
/// w1, w2, ... above that.
TensorAlgebra resolution_module(const Resolution& resolution, std::size_t n);

/// b_n, from B_n to B_(n-1) for n > 0: the alternating sum of the products of neighbours.
ChainMap bar_differential(const Algebra& algebra, std::size_t n);
/// From P_n to P_(n-1) for n > 0. On the Koszul complex it is k_n.
ChainMap differential(const Resolution& resolution, std::size_t n);
/// i_n, from P_n to B_n. On the Koszul complex it is the inclusion. If a relation has a constant term, it is a chain
/// map only modulo tensors with 1 as an inner factor.
ChainMap to_bar(const Resolution& resolution, std::size_t n);
/// m_n, from B_n to P_n. It is a left inverse of i_n, and vanishes on tensors with 1 as an inner factor.
ChainMap from_bar(const Resolution& resolution, std::size_t n);

/// A cochain with values in A as a map from P_n, and back.
BimoduleMap<Algebra> as_map(const Cochain& f);
Cochain as_cochain(const Resolution& resolution, std::size_t n, const BimoduleMap<Algebra>& map);

}  // namespace lozenge
