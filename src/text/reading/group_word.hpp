#pragma once

#include "text/reading/expression.hpp"
#include "text/reading/lexer.hpp"

namespace lozenge::detail {

/// As `parse_expression`, with what groups add: `[a, b, c]` for `[[a, b], c]`, the commutators `(a, b)` and
/// `Comm(a, b)`, and the identities `Id(G)` and `One(G)`. The syntax says which name `F.1` is, if any.
Expression parse_group_word(const Span& text, const Names& names, Syntax syntax = Syntax::group);

}  // namespace lozenge::detail
