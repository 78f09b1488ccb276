#pragma once

#include <vector>

#include "text/reading/expression.hpp"
#include "text/reading/lexer.hpp"

namespace lozenge::detail {

/// As `parse_expression`, for a notation whose names and functions `tokenize` does not know. The tokens are pieces of
/// `text`, and the last is `Token::Kind::end`.
Expression parse_tokens(const Span& text, std::vector<Token> tokens);

}  // namespace lozenge::detail
