#pragma once

#include <cstddef>
#include <vector>

#include "lozenge/homology/resolution.hpp"
#include "text/printing/qualified.hpp"

namespace lozenge::homology {

/// What the dimension of HH^n or HH_n on this resolution is worth. Generators that are missing from G_(n+1) alone can
/// only add conditions on cocycles, or boundaries; if G_n may lack some too, the dimension can be off either way.
inline detail::Certainty certainty_of_dimension(const Resolution& resolution, std::size_t n) {
  if (!resolution.assumption(n + 1)) return detail::Certainty::exact;
  return resolution.assumption(n) ? detail::Certainty::assumed : detail::Certainty::upper_bound;
}

/// Dimensions from homological degree 0, each marked with what it is worth.
inline std::vector<Report> qualified_dimensions(const Resolution& resolution,
                                                const std::vector<std::size_t>& dimensions) {
  std::vector<Report> cells;
  cells.reserve(dimensions.size());
  for (const std::size_t dimension : dimensions) {
    cells.push_back(detail::qualified(dimension, certainty_of_dimension(resolution, cells.size())));
  }
  return cells;
}

}  // namespace lozenge::homology
