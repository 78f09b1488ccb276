#pragma once

#include <memory>
#include <optional>

#include "homology/resolutions/free_resolution.hpp"
#include "homology/resolutions/search_depth.hpp"

namespace lozenge::homology {

struct MinimalResolution {
  std::unique_ptr<FreeResolution> resolution;
  /// The degree up to which generators were sought, if a depth was given.
  std::optional<Degree> checked_degree;
};

/// The minimal resolution of an algebra that is connected graded, or has nilpotent arrows. If an arrow is a normal word
/// but lies in the square of the radical, it stays in G_1, and one more generator of G_2 cancels it.
/// With no `depth`, the Gröbner basis must be finite, and the resolution is proved.
MinimalResolution minimal_resolution(Quotient& quotient, const std::optional<SearchDepth>& depth);

}  // namespace lozenge::homology
