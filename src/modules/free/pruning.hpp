#pragma once

#include "lozenge/modules/submodule.hpp"

namespace lozenge::detail {

/// The generators of a submodule by increasing degree, less those that a short search finds in the span of earlier
/// ones. They must be in normal form, not zero, and each at one vertex. What was divided by is added to `validity`.
ModuleMatrix without_redundant(const FreeModule& ambient, ModuleMatrix generators, Validity& validity);

}  // namespace lozenge::detail
