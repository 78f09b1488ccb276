#pragma once

#include <cstddef>

#include "lozenge/homology/cochain.hpp"
#include "text/characters/source.hpp"

namespace lozenge::detail {

/// Values separated by commas, with or without brackets around them all: on the relations for a 2-cochain, and on the
/// basis of the resolution otherwise.
Cochain read_cochain(const Resolution& resolution, std::size_t degree, const Span& text);

}  // namespace lozenge::detail
