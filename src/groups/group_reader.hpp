#pragma once

#include <optional>

#include "lozenge/groups/read_group.hpp"
#include "text/source.hpp"

namespace lozenge::groups {

/// Reads any form of a group from the text itself, and opens no file.
GroupDefinition read_definition(const detail::Span& text);

/// The group with this name, or product of names; nothing if it is none. Fails on a size that a family does not have.
std::optional<GroupDefinition> read_name(const detail::Span& text);

/// Fails, with the nearest known name if there is one.
[[noreturn]] void refuse_name(const detail::Span& text);

Permutation read_element(const FiniteGroup& group, const detail::Span& text);

}  // namespace lozenge::groups
