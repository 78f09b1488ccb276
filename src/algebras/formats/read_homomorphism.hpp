#pragma once

#include <optional>

#include "lozenge/algebras/homomorphism.hpp"
#include "text/characters/source.hpp"

namespace lozenge::detail {

/// Reads the images in order or by name. Where the two algebras are one, a generator that is not named stays fixed.
/// `declared` has the generators of the source in the order meant, if directed relations have sorted them otherwise.
Homomorphism read_homomorphism(const Algebra& source, const Algebra& target, const Span& text,
                               const std::optional<Alphabet>& declared = {});

}  // namespace lozenge::detail
