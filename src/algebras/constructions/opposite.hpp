#pragma once

#include "lozenge/algebras/presentation.hpp"

namespace lozenge::detail {

/// The presentation with its words and arrows reversed, and the same order of the generators.
Presentation mirrored(Presentation presentation);

}  // namespace lozenge::detail
