#pragma once

#include <cstddef>
#include <optional>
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
/// Keeps only the entries of the images that are marked.
void keep_entries(FreeMap& map, const std::vector<bool>& is_kept);

struct PruningOptions {
  /// Whether the algebra has nilpotent arrows, so that an entry with a constant term is a unit. Otherwise only
  /// constants are taken to be units.
  bool is_local = false;
  /// An entry is left as it is if cancelling it would multiply more pairs of terms than this.
  std::optional<std::size_t> most_products{};
};

/// Gaussian elimination on a complex. Where `upper` sends a generator to a unit times a generator of the source of
/// `lower`, plus other terms, the two span a summand that is exact, and both are taken out. Marks the generators of
/// `upper` that are left; the next map of the complex needs only `keep_entries`.
std::vector<bool> cancel_units(FreeMap& lower, FreeMap& upper, const PruningOptions& options,
                               detail::NonzeroConditions& divisors);

}  // namespace lozenge::homology
