#pragma once

#include <cstddef>

#include "lozenge/homology/module_homology.hpp"

// Tor between a right and a left module, in either order. Over a commutative algebra the sides do not matter. The chain
// g|n has weight deg g + deg n.
namespace lozenge {

/// The resolution of one of two modules, and the other module.
struct ResolvedPair {
  ModuleResolution resolution;
  Module other;
};

/// Resolves whichever module lets Tor be found up to homological degree `up_to`, and proved if that can be. Unless it
/// is wanted `by_weight`, a module that is alone in being finite-dimensional must be the other one.
ResolvedPair resolve_for_tor(const Module& a, const Module& b, std::size_t up_to, bool by_weight = false,
                             const ModuleResolutionOptions& options = {});

/// Tor_n, as the homology of the tensor product of a resolution F with the other module. A cycle lists the n_i in the
/// sum of g_i|n_i over the generators of F_n.
class Tor : public ModuleHomology {
 public:
  Tor(const ModuleResolution& resolution, const Module& with, std::size_t degree, Weight weight = all_weights)
      : ModuleHomology(DerivedFunctor::tor, resolution, with, degree, weight) {}
  /// It resolves the module that `resolve_for_tor` chooses.
  Tor(const Module& a, const Module& b, std::size_t degree, Weight weight = all_weights)
      : Tor(resolve_for_tor(a, b, degree, weight.has_value()), degree, weight) {}

 private:
  Tor(const ResolvedPair& pair, std::size_t degree, Weight weight) : Tor(pair.resolution, pair.other, degree, weight) {}
};

/// The dimensions of Tor_0 to Tor_`up_to`.
DerivedDimensions tor_dimensions(const ModuleResolution& resolution, const Module& with, std::size_t up_to,
                                 Weight weight = all_weights);
DerivedDimensions tor_dimensions(const Module& a, const Module& b, std::size_t up_to, Weight weight = all_weights);

}  // namespace lozenge
