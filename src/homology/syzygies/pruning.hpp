#pragma once

#include <vector>

#include "lozenge/modules/free_module.hpp"
#include "scalars/coefficients/nonzero.hpp"

namespace lozenge::homology {

/// A map out of a free module, by the image of each generator.
struct FreeMap {
  FreeModule source;
  ModuleMatrix images;
};

/// The identity map, with which a resolution begins.
FreeMap identity_of(const FreeModule& free);

/// Keeps only the generators that are marked, with their images.
void keep_generators(FreeMap& map, const std::vector<bool>& is_kept);

/// Gaussian elimination on the last two maps of a complex. Where `upper` sends a generator to a unit times a generator
/// of the source of `lower`, plus other terms, the two span a summand that is exact, and both are taken out. If the
/// algebra `is_local`, with nilpotent arrows, an entry with a constant term is a unit; otherwise only constants count.
void cancel_units(FreeMap& lower, FreeMap& upper, bool is_local, detail::NonzeroConditions& divisors);

}  // namespace lozenge::homology
