#pragma once

#include "lozenge/scalars/coefficient.hpp"
#include "lozenge/scalars/integer.hpp"
#include "lozenge/text/source_text.hpp"

namespace lozenge {

/// Reads an expression whose value is an integer, such as "2^100*3". Throws `InputError` on any other text.
Integer parse_integer(const SourceText& text);

/// Reads a rational or cyclotomic number, such as "1/2 + zeta(3)". Unlike `Coefficient::parse`, it takes no parameters.
Coefficient parse_constant(const SourceText& text);

}  // namespace lozenge
