#pragma once

#include <cstddef>
#include <string>

#include "lozenge/algebras/multigrading.hpp"

namespace lozenge::detail {

/// The n of a grading by Z^n.
inline std::size_t rank_of(const Multigrading& degrees) { return degrees.empty() ? 0 : degrees.front().size(); }
/// Throws `DomainError` unless the multidegree has as many entries as those of the grading.
void require_rank(const Multigrading& degrees, const Multidegree& multidegree);
Multidegree multidegree_of(const Multigrading& degrees, WordView word);
/// The multidegree of a product with these numbers of each letter, which may be negative.
Multidegree multidegree_of_counts(const Multigrading& degrees, const std::vector<std::int64_t>& counts);
/// `(1, -2)`, or `1` for a grading by Z.
Formula multidegree_formula(const Multidegree& multidegree);

/// The letters that are neither idempotents of vertices nor inverses. Their multidegrees fix the others.
Word independent_letters(const Presentation& presentation);
/// Fills in the multidegrees of the other letters where they are left out. Throws `DomainError` if they are given
/// wrongly, or if the lengths do not fit.
void fit_multigrading(Presentation& presentation);
/// Throws `DomainError`, showing two of its words, unless the relation is homogeneous in the multigrading, if any.
void require_homogeneous(const Presentation& presentation, const Relation& relation);

/// Puts the generators in the order of `alphabet`, which has the same names, and their degrees with them.
void reorder_generators(Presentation& presentation, const Alphabet& alphabet);
/// Removes the multigrading unless every relation is homogeneous in it. This is for relations that were changed.
void drop_broken_multigrading(Presentation& presentation);

}  // namespace lozenge::detail
