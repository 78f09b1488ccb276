#pragma once

#include <string_view>
#include <variant>

#include "lozenge/groups/finite_algebra.hpp"
#include "lozenge/groups/matrix_group.hpp"
#include "lozenge/groups/presented_group.hpp"
#include "lozenge/text/source_text.hpp"

namespace lozenge {

/// Whatever a user may give as a group. A presentation or matrices may define an infinite one, and a table none at all.
using GroupDefinition = std::variant<FiniteGroup, PresentedGroup, MatrixGroup, FiniteAlgebra>;

/// Reads a name such as "C2xS3" or "m-3m", a presentation, permutations, matrices or a Cayley table. It opens no file,
/// but it runs GAP for "SmallGroup(16,3)".
GroupDefinition parse_group(std::string_view text);

/// As the commands read their GROUP: the path of a file that holds one of those forms, or else the form itself.
GroupDefinition read_group(std::string_view path_or_text);

/// Reads matrices, or a file of them, over the finite field that `field` names, such as "GF(9)".
FiniteGroup read_matrix_group(std::string_view path_or_text, const SourceText& field);

/// Throws `DomainError` if it is infinite or no group, and `Undecided` if that is not known.
FiniteGroup finite_group(const GroupDefinition& definition);

/// The Cayley table. A definition that is no table must be a finite group, as for `finite_group`.
FiniteAlgebra finite_algebra(const GroupDefinition& definition);

/// Reads an element: a product of powers of generators, names of elements, and cycles.
Permutation parse_element(const FiniteGroup& group, std::string_view text);

/// Reads an element as `parse_element` does, with errors that name the source of the text.
Permutation parse_group_element(const FiniteGroup& group, const SourceText& text);

/// Reads a product of powers of generators and matrices. A matrix must lie in the group, which is checked if the group
/// is known to be finite.
Matrix parse_group_element(const MatrixGroup& group, const SourceText& text);

/// Reads a word in the generators, such as "a*b^-1*[a,b]^2".
GroupExpression parse_group_element(const PresentedGroup& group, const SourceText& text);

}  // namespace lozenge
