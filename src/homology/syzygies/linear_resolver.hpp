#pragma once

#include <memory>

#include "homology/syzygies/resolver.hpp"

namespace lozenge::homology {

/// Whether `linear_resolver` takes the module. It must be finite-dimensional. So must the algebra be, unless both are
/// graded, only the vertices have degree 0, and the Gröbner basis is finite.
bool suits_linear_algebra(const Module& module);
/// Whether it is also likely to be the quicker method: so where the algebra has a small dimension.
bool prefers_linear_algebra(const Module& module);

/// Resolves by linear algebra. Where the projective modules at the vertices decompose, the result is the minimal
/// projective resolution, filled up to free modules with as few trivial complexes as will do. Throws `DomainError`
/// unless the module suits it. `known_ranks` saves work; it is for a graded module over a connected graded algebra.
std::unique_ptr<Resolver> linear_resolver(const Module& module, RankFinder* known_ranks = nullptr);

}  // namespace lozenge::homology
