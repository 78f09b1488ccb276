#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include "lozenge/groups/abelian_group.hpp"

namespace lozenge::groups {

/// The entries that are not zero, by ascending column.
using IntegerRow = std::vector<std::pair<std::size_t, Integer>>;

/// Z^columns modulo the span of the rows, from the Smith form.
AbelianGroup cokernel(std::vector<IntegerRow> rows, std::size_t columns);

/// An isomorphism from a cyclic cokernel onto the integers modulo `order`, which is 0 if it is infinite.
struct CyclicCokernel {
  Integer order;
  std::vector<Integer> images;  ///< of each unit vector, if the order is finite
};

/// The cokernel must be known to be cyclic.
CyclicCokernel cyclic_cokernel(std::vector<IntegerRow> rows, std::size_t columns);

}  // namespace lozenge::groups
