#pragma once

#include <cstddef>
#include <vector>

#include "lozenge/homology/module_homology.hpp"
#include "lozenge/modules/module_map.hpp"

// Hom and Ext between two modules on one side. A map has weight w if it raises degree by w.
namespace lozenge {

/// Ext^n(M, N), as the cohomology of Hom(F, N) for a resolution F of M. A cocycle lists its values on the generators.
class Ext : public ModuleHomology {
 public:
  Ext(const ModuleResolution& resolution, const Module& with, std::size_t degree, Weight weight = all_weights)
      : ModuleHomology(DerivedFunctor::ext, resolution, with, degree, weight) {}
  Ext(const Module& module, const Module& with, std::size_t degree, Weight weight = all_weights);
};

/// The dimensions of Ext^0(M, N) to Ext^`up_to`(M, N).
DerivedDimensions ext_dimensions(const ModuleResolution& resolution, const Module& with, std::size_t up_to,
                                 Weight weight = all_weights);
DerivedDimensions ext_dimensions(const Module& module, const Module& with, std::size_t up_to,
                                 Weight weight = all_weights);

/// A basis of the homomorphisms. It needs only the relations of `source`, and no resolution. With parameters it is for
/// their generic values, and what was divided by is added to `holds`.
std::vector<ModuleMap> hom_basis(const Module& source, const Module& target, Weight weight = all_weights,
                                 Validity* holds = nullptr);

/// The matrix, on columns of coordinates, of the map Ext^n(M, N) -> Ext^n(M', N) that a map M' -> M induces.
Matrix pullback(const ModuleMap& map, const Ext& from, const Ext& to);

/// A short exact sequence 0 -> N -> E -> M -> 0.
struct Extension {
  ModuleMap inclusion;
  ModuleMap projection;

  const Module& middle() const { return inclusion.target(); }
};

/// The extension of M by N that a cocycle of Ext^1(M, N) stands for. If the cocycle has a single weight, E is graded,
/// with the degrees of N lowered by that weight.
Extension extension(const Ext& space, const ModuleMatrix& cocycle);

// The connecting homomorphisms of 0 -> A -> B -> C -> 0, as matrices on columns of coordinates. They throw
// `DomainError` if they find that the sequence is not exact.

/// Ext^n(M, C) -> Ext^(n+1)(M, A), or Tor_n(M, C) -> Tor_(n-1)(M, A), on one resolution of M. A representative is
/// lifted to B, and its differential is read in A, with no sign.
Matrix covariant_connecting_map(const Extension& sequence, const ModuleHomology& from, const ModuleHomology& to);
/// Ext^n(A, N) -> Ext^(n+1)(C, N): the Yoneda product with the class of the sequence in Ext^1(C, A).
Matrix contravariant_connecting_map(const Extension& sequence, const Ext& from, const Ext& to);

}  // namespace lozenge
