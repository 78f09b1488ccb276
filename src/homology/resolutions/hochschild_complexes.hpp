#pragma once

#include <cstddef>
#include <vector>

#include "homology/complexes/automorphism.hpp"
#include "homology/complexes/complex.hpp"
#include "homology/resolutions/free_resolution.hpp"
#include "lozenge/homology/cohomology.hpp"

// The complexes that a bimodule resolution P gives. Each space has one copy of the coefficients for each generator of
// P_n. A_g is the algebra as a bimodule, with its right action twisted by the automorphism g, which is passed as
// `twist`.
namespace lozenge::homology {

/// A homological degree. It may be -1, where P is zero.
using Level = std::ptrdiff_t;

/// Hom(P_first, A_g) -> ... -> Hom(P_last, A_g), whose homology is Hochschild cohomology.
Complex cochain_complex(FreeResolution& resolution, Automorphism& twist, Level first, Level last);
/// The same with coefficients in any bimodule.
Complex cochain_complex(FreeResolution& resolution, SharedCoefficients space, Level first, Level last);

/// The one map from Hom(P_n, A_g) that evaluates a cochain on the boundaries of `generators`, which lie in P_n.
Complex evaluation_complex(FreeResolution& resolution, Automorphism& twist, std::size_t n,
                           const std::vector<Generator>& generators);

/// A_g (x) P_top -> ... -> A_g (x) P_bottom, over the enveloping algebra. Its homology is Hochschild homology.
Complex chain_complex(FreeResolution& resolution, Automorphism& twist, Level top, Level bottom);
Complex chain_complex(FreeResolution& resolution, SharedCoefficients space, Level top, Level bottom);

/// A|G_top -> ... -> A|G_bottom: for a connected algebra, the resolution of its degree 0 by left modules.
Complex one_sided_complex(FreeResolution& resolution, std::size_t top, std::size_t bottom);

// The numbers for a cochain complex that begins at P_0, and for a chain complex that ends at P_(-1).
HochschildDimensions cohomology_dimensions(const ComplexSizes& sizes);
HochschildDimensions homology_dimensions(const ComplexSizes& sizes);

}  // namespace lozenge::homology
