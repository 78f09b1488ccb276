#pragma once

#include "text/reading/expression.hpp"

namespace lozenge::detail {

/// As `parse_expression`, with what groups add: `[a, b, c]` for `[[a, b], c]`, the commutators `(a, b)` and
/// `Comm(a, b)`, and the identities `Id(G)` and `One(G)`. If `is_numbered`, then `F.1` is the first of the names.
Expression parse_group_word(const Span& text, const Names& names, bool is_numbered = false);

}  // namespace lozenge::detail
