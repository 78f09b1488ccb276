#pragma once

#include <optional>

#include "groups/catalogue/products.hpp"
#include "lozenge/groups/large_product.hpp"
#include "text/characters/source.hpp"

namespace lozenge::groups {

/// Reads any form of a group from the text itself, and opens no file.
GroupDefinition read_definition(const detail::Span& text);

/// The group with this name, or product of names; nothing if it is none. Fails on a size that a family does not have.
std::optional<GroupOrProduct> read_name(const detail::Span& text);

/// Fails, and suggests a name if the text is a slip of the pen for it.
[[noreturn]] void refuse_name(const detail::Span& text);

/// Reads a word in the generators and in the names of elements, as they are printed.
Permutation read_element(const FiniteGroup& group, const detail::Span& text);
Matrix read_element(const MatrixGroup& group, const detail::Span& text);

}  // namespace lozenge::groups
