#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

#include "lozenge/groups/stabilizer_chain.hpp"

namespace lozenge::representations {

/// Replaces `element` by the one of its right coset that has the least images of the subgroup's base. It is multiplied
/// on the left by transversal elements, and `step` is told the level and the position of each.
template <class Step>
void make_least_in_coset(const StabilizerChain& subgroup, Permutation& element, const Step& step) {
  for (std::size_t level = 0; level < subgroup.length(); ++level) {
    const std::vector<Point>& orbit = subgroup.orbit(level);
    const auto least =
        std::min_element(orbit.begin(), orbit.end(), [&](Point a, Point b) { return element[a] < element[b]; });
    const auto position = static_cast<std::size_t>(least - orbit.begin());
    if (position == 0) continue;
    element = subgroup.transversal(level, position) * element;
    step(level, position);
  }
}

}  // namespace lozenge::representations
