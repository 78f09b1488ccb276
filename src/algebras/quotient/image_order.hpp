#pragma once

#include <vector>

#include "lozenge/algebras/polynomial.hpp"

namespace lozenge::detail {

/// For the images of a map from an algebra to itself, given by position. Notes the order of `generators` if the images
/// were written in generators that were declared in another.
void note_image_order(const Alphabet& generators, const std::vector<Polynomial>& images);

}  // namespace lozenge::detail
