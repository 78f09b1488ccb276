#pragma once

#include <string>
#include <vector>

#include "lozenge/representations/crystal_structure.hpp"
#include "representations/crystals/symmetry_search.hpp"

namespace lozenge::representations {

/// The atoms in a cell, from sites that stand for their orbits under `group`. Sites at one place become one atom, whose
/// species lists them all. Throws `LimitError` past `CrystalStructure::most_atoms`.
std::vector<CrystalStructure::Atom> atoms_of_sites(const CellVectors& cell, const SpaceGroup& group,
                                                   const std::vector<CrystalStructure::Atom>& sites);

/// Whether the rotations of `group` keep the lengths and angles of the cell, to within the rounding of a file.
bool fits_cell(const SpaceGroup& group, const CellVectors& cell);

}  // namespace lozenge::representations
