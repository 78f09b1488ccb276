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

}  // namespace lozenge::groups
