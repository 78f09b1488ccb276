#pragma once

#include <optional>
#include <string_view>
#include <variant>

#include "groups/catalogue/large_product.hpp"
#include "lozenge/groups/read_group.hpp"
#include "text/characters/source.hpp"

namespace lozenge::groups {

/// A group as it was read. A large product is left in factors, since its order and structure need no elements.
using GroupReading = std::variant<GroupDefinition, LargeProduct>;

GroupDefinition definition_of(const GroupReading& reading);

/// As `read_group`.
GroupReading read_file_or_text(std::string_view path_or_text);

/// Reads any form of a group from the text itself, and opens no file.
GroupDefinition read_definition(const detail::Span& text);

/// The group with this name, or product of names; nothing if it is none. Fails on a size that a family does not have.
std::optional<GroupReading> read_name(const detail::Span& text);

/// Fails, and suggests a name if the text is a slip of the pen for it.
[[noreturn]] void refuse_name(const detail::Span& text);

/// Reads a word in the generators and in the names of elements, as they are printed.
Permutation read_element(const FiniteGroup& group, const detail::Span& text);
Matrix read_element(const MatrixGroup& group, const detail::Span& text);

}  // namespace lozenge::groups
