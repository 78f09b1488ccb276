#pragma once

#include <functional>
#include <optional>
#include <string>

#include "lozenge/groups/group_expression.hpp"
#include "lozenge/linalg/matrix.hpp"
#include "lozenge/scalars/ground_field.hpp"
#include "text/characters/source.hpp"

namespace lozenge::groups {

/// An entry of a matrix. In a finite field it may use the field's generator, and GAP's `Z(q)`.
Coefficient read_entry_over(const GroundField& field, const detail::Span& text);

/// The matrix that `text` spells out, which must be invertible and of this size. Gives nothing for any other text, such
/// as the commutator `[[a, b], [a, c]]`.
std::optional<Matrix> read_matrix_element(const detail::Span& text, std::size_t dimension,
                                          const GroundField& field = {});

/// The value of a word in matrices. Throws `LimitError` if the entries grow too large.
Matrix evaluate_in_matrices(const GroupExpression& word, std::size_t dimension,
                            const std::function<Matrix(const std::string&)>& value_of);

}  // namespace lozenge::groups
