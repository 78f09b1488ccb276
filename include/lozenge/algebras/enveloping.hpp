#pragma once

#include <cstddef>
#include <vector>

#include "lozenge/algebras/algebra.hpp"
#include "lozenge/text/source_text.hpp"

namespace lozenge {

/// The largest dimension of a Lie algebra. Its enveloping algebra has a relation for each pair of generators.
inline constexpr std::size_t lie_dimension_limit = 500;

/// The enveloping algebra of the Lie algebra that has the generators of `table` as its basis. Each relation of `table`
/// gives one bracket, as `equation(commutator(e, f), h)` does, and the others are 0. A bracket may have a constant
/// term, as in the Weyl algebra. Throws `DomainError`, naming the generators, if antisymmetry or Jacobi's identity
/// fails.
Algebra enveloping_algebra(const Presentation& table);
Algebra enveloping_algebra(const std::vector<Monomial>& basis, std::vector<Relation> brackets);

/// Reads a table such as `[e,f] = h, [h,e] = 2e, [h,f] = -2f`, over the field and the parameters of `setting`. If that
/// has no generators, they are the other names, in the order in which they first occur.
Presentation parse_brackets(const SourceText& text, Presentation setting = {});

}  // namespace lozenge
