#pragma once

#include <cstddef>
#include <vector>

#include "lozenge/linalg/matrix.hpp"
#include "lozenge/representations/character_table.hpp"

namespace lozenge::representations {

/// For each of `characters` of a solvable group, verified unitary matrices for the generators.
std::vector<std::vector<Matrix>> climb_composition_series(const CharacterTable& table,
                                                          const std::vector<std::size_t>& characters);

}  // namespace lozenge::representations
