#pragma once

#include <functional>
#include <utility>
#include <vector>

#include "lozenge/representations/corepresentations.hpp"

namespace lozenge::representations {

/// The place of the product of two operations, and the angle of their factor mu in turns. Of the 2n operations, the
/// first n are the unitary ones.
using MagneticProduct = std::function<std::pair<std::size_t, Rational>(std::size_t, std::size_t)>;

/// The irreducible co-representations by degree, from all the unitary `irreps` of the unitary operations, each with a
/// matrix for every one of those.
std::vector<Corepresentation> corepresentations_from(const std::vector<Irrep>& irreps, const MagneticProduct& product,
                                                     bool with_matrices);

}  // namespace lozenge::representations
