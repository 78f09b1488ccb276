#pragma once

#include <cstddef>
#include <vector>

#include "lozenge/representations/irreps.hpp"

namespace lozenge::representations {

/// For each of `characters` of any finite group, verified matrices for the generators. The options only guide the
/// choice of a basis.
std::vector<std::vector<Matrix>> project_induced_modules(const CharacterTable& table,
                                                         const std::vector<std::size_t>& characters,
                                                         const IrrepOptions& options);

}  // namespace lozenge::representations
