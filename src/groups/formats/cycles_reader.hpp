#pragma once

#include <vector>

#include "lozenge/groups/permutation.hpp"
#include "text/characters/source.hpp"

namespace lozenge::groups {

/// Reads a product of cycles. Points are separated by commas or spaces, and count from 1.
Permutation read_permutation(const detail::Span& text);

/// Reads permutations separated by commas, semicolons or line ends.
std::vector<Permutation> read_permutations(const detail::Span& text);

}  // namespace lozenge::groups
