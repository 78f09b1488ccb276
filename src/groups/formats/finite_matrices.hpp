#pragma once

#include <optional>

#include "lozenge/groups/finite_group.hpp"
#include "lozenge/scalars/ground_field.hpp"
#include "text/characters/source.hpp"

namespace lozenge::groups {

/// The text of a group, and the finite field of its matrices if it has one.
struct TextOverField {
  detail::Span text;
  std::optional<GroundField> field{};
};

/// Reads the name of a field, which must be finite.
GroundField read_finite_field(const detail::Span& name);

/// Takes the field out of a text with matrices: `... over GF(9)`, `... mod 3`, a first line `over GF(9)` or
/// `field: GF(9)`, or the least field that holds GAP's `Z(q)`. It fails if there is a `given` field that differs.
TextOverField with_field_taken(const detail::Span& text, const std::optional<GroundField>& given);

/// Reads Magma's `MatrixGroup<2, GF(3) | [1,1,0,1], ...>`, and gives nothing for any other text.
std::optional<FiniteGroup> read_magma_matrix_group(const detail::Span& text);

}  // namespace lozenge::groups
