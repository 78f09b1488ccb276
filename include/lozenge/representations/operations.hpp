#pragma once

#include <cstddef>

#include "lozenge/representations/embedding.hpp"
#include "lozenge/representations/representation.hpp"

// Each operation is here on matrices, and on characters alone. All throw `DomainError` if an argument belongs to
// another group, and those on matrices throw `LimitError` if the degree is too large.
namespace lozenge {

namespace limits {
inline constexpr std::size_t representation_power = 1000;  ///< the exponent of a symmetric, exterior or tensor power
}

Representation restricted(const Representation& representation, const Embedding& embedding);
ClassFunction restricted(const ClassFunction& function, const Embedding& embedding, const ConjugacyClasses& of_subgroup,
                         const ConjugacyClasses& of_group);

/// There is a row of blocks for each right coset H t_i, with H itself first. Block (i, j) of the matrix of g is
/// D(t_i g t_j^-1) if that element is in H, and otherwise 0.
Representation induced(const Representation& representation, const Embedding& embedding);
ClassFunction induced(const ClassFunction& function, const Embedding& embedding, const ConjugacyClasses& of_subgroup,
                      const ConjugacyClasses& of_group);

/// The basis is that of the monomials in the basis vectors, in lexicographic order: x^2, xy, xz, y^2, yz, z^2.
Representation symmetric_power(const Representation& representation, std::size_t n);
ClassFunction symmetric_power(const ClassFunction& character, std::size_t n, const ConjugacyClasses& classes);

/// The entries are the minors of size n, in lexicographic order. Throws `DomainError` if n is above the degree, since
/// the zero representation has no matrices.
Representation exterior_power(const Representation& representation, std::size_t n);
ClassFunction exterior_power(const ClassFunction& character, std::size_t n, const ConjugacyClasses& classes);

}  // namespace lozenge
