#pragma once

#include <vector>

#include "lozenge/homology/cochain.hpp"
#include "text/characters/source.hpp"

namespace lozenge::detail {

/// One 2-cocycle a line, by its values on the relations, perhaps after a label as in `f1: ...`. Comments begin with
/// `#`. A cochain that is no cocycle is refused at its place.
std::vector<Cochain> read_cocycles(const Resolution& resolution, const Span& text);

}  // namespace lozenge::detail
