#pragma once

#include "lozenge/algebras/homomorphism.hpp"
#include "text/source.hpp"

namespace lozenge::detail {

/// Reads the images in order or by name. Where the two algebras are one, a generator that is not named stays fixed.
Homomorphism read_homomorphism(const Algebra& source, const Algebra& target, const Span& text);

}  // namespace lozenge::detail
