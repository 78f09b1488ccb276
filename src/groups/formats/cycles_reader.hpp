#pragma once

#include <optional>
#include <vector>

#include "lozenge/groups/permutation.hpp"
#include "text/characters/source.hpp"

namespace lozenge::groups {

/// Reads a product of cycles. Points are separated by commas or spaces, and count from 1.
Permutation read_permutation(const detail::Span& text);

/// Reads permutations separated by commas, semicolons or line ends. In a list that stood in brackets, disjoint cycles
/// on several lines are one permutation, as GAP prints it.
std::vector<Permutation> read_permutations(const detail::Span& text, bool is_enclosed = false);

/// Reads Sage's `[[(1,2), (3,4)], [(1,2,3)]]`, which lists the cycles of each permutation. Gives nothing for other
/// text.
std::optional<std::vector<Permutation>> read_cycle_lists(const detail::Span& text);

}  // namespace lozenge::groups
