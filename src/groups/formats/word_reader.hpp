#pragma once

#include <optional>

#include "lozenge/groups/group_presentation.hpp"
#include "text/characters/source.hpp"
#include "text/reading/names.hpp"

namespace lozenge::groups {

/// Reads a word. Beyond products and powers it has `1`, `a/b` for `a*b^-1`, `[a,b]`, and `a^b` for `b^-1*a*b`.
GroupExpression read_word(const detail::Span& text, const detail::Names& names);

/// What stands between `<` and `>`, in any of their spellings, if `text` begins with one or with a name for it.
std::optional<detail::Span> inside_angle_brackets(const detail::Span& text);

GroupPresentation read_presentation(const detail::Span& text);

}  // namespace lozenge::groups
