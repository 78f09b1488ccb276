#pragma once

#include <cstddef>

#include "lozenge/homology/cohomology_ring.hpp"
#include "lozenge/homology/module_resolution.hpp"

// Yoneda products run left to right, as paths do: for a in Ext(L, M) and b in Ext(M, N), a*b is a and then b, which is
// b composed with a chain map over a. So the Yoneda algebra of the simple right modules of a quiver has, in degree 1,
// the arrows of that quiver. For left modules they are reversed.
namespace lozenge {

/// A cocycle for Ext^degree(`resolution.module()`, `with`).
struct ExtCocycle {
  ModuleResolution resolution;
  Module with;
  std::size_t degree = 0;
  /// Its value on each generator of `resolution.term(degree)`, in `with.cover()`, as in `Ext::basis`.
  ModuleMatrix values{};
};

/// A cocycle for a and then b. The modules may have any dimension. Throws `DomainError` unless both are cocycles, and b
/// starts at the module in which a takes its values.
ExtCocycle yoneda_product(const ExtCocycle& a, const ExtCocycle& b);

/// Ext(M, M) up to a degree, for a finite-dimensional module M over any algebra. If M is the sum of its parts at
/// several vertices, the ring is presented by a quiver on those. If M is graded, the weight of a class is the amount by
/// which it raises degrees. If M is one-dimensional, or a sum of such modules at different vertices, the
/// `representative` of a class of degree 1 has its values, as a derivation, on the generators. Throws `DomainError` if
/// M is zero or infinite-dimensional.
CohomologyRing yoneda_algebra(const Module& module, std::size_t up_to);
/// The same on a given resolution, with which it shares its work.
CohomologyRing yoneda_algebra(const ModuleResolution& resolution, std::size_t up_to);

}  // namespace lozenge
