#pragma once

#include <cstddef>
#include <vector>

#include "lozenge/representations/irreps.hpp"

namespace lozenge::representations {

/// A representation for each of `characters`. The options only guide the choice of a basis.
std::vector<Representation> selected_representations(const CharacterTable& table,
                                                     const std::vector<std::size_t>& characters,
                                                     const IrrepOptions& options = {});

/// The irreps of `characters` in the form asked for, with a matrix for each of `elements`. With `real`, the characters
/// must be closed under conjugation.
std::vector<Irrep> selected_irreps(const CharacterTable& table, std::vector<std::size_t> characters,
                                   const IrrepOptions& options, const std::vector<Permutation>& elements);

}  // namespace lozenge::representations
