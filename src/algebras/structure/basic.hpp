#pragma once

#include <optional>

#include "algebras/structure/radical.hpp"
#include "lozenge/algebras/structure.hpp"

namespace lozenge::structure {

/// The quiver of the basic algebra, with a Gröbner basis of its relations. `source` is what `algebra` was made from.
template <class Field>
std::optional<Presentation> basic_presentation(const Algebra& source, const RegularBimodule<Field>& algebra,
                                               const Radical<Field>& radical, SemisimpleBlocks blocks);

}  // namespace lozenge::structure
