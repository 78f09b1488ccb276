#pragma once

#include <string>
#include <vector>

#include "lozenge/scalars/coefficient.hpp"
#include "text/reading/expression.hpp"

namespace lozenge::representations {

/// Parses an expression in representations. A name has its position in `names` as its index, and a list of values is a
/// name with the index `names.size()`. A call has the text "dual", or "Sym" or "Alt" followed by the exponent.
detail::Expression parse_representation_syntax(const detail::Span& text, const std::vector<std::string>& names);

/// The numbers in a list such as "[2, -1, i]". They may stand in quotes, as JSON output has them.
std::vector<Coefficient> read_value_list(const detail::Span& list);

}  // namespace lozenge::representations
