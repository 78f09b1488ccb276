#pragma once

#include "lozenge/algebras/presentation.hpp"
#include "text/characters/source.hpp"

namespace lozenge::detail {

/// Reads the input format of f4ncgb and msolve: a line of variables, the smallest first; a line with the
/// characteristic; and polynomials separated by commas. The variables do not commute.
Presentation read_ms(const Span& text, const ReadOptions& options);

}  // namespace lozenge::detail
