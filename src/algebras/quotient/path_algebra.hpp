#pragma once

#include <vector>

#include "algebras/quotient/path_ends.hpp"

// The path algebra of a quiver, as a quotient of the free algebra on its idempotents and arrows. Everything is written
// in the presentation's alphabet.
namespace lozenge::detail {

/// Fills in the generators and the grading of a presentation with a quiver, and puts the quiver's arrows in the order
/// of the generators. Throws `DomainError` if they do not fit the quiver.
void fit_to_quiver(Presentation& presentation);

/// The rules that drop an idempotent beside a letter that it fixes. They never leave the paths.
std::vector<Polynomial::Terms> absorbing_rules(const Presentation& presentation);
/// Those, and the rules that send two letters that do not compose to 0, by increasing leading word.
std::vector<Polynomial::Terms> structural_rules(const Presentation& presentation);

/// Relations that present the path algebra itself: the idempotents are orthogonal, add up to 1, and fix their arrows.
std::vector<Relation> path_algebra_relations(const Presentation& presentation);

/// The element as a combination of paths: 1 is the sum of the idempotents, and a word that is no path is 0. With no
/// quiver, it is the element itself.
Polynomial in_path_algebra(const PathEnds& ends, const Polynomial& element);

/// The parts of a relation that lie between one pair of vertices; at least one. Throws `DomainError` for a word that is
/// no path.
std::vector<Relation> split_by_ends(const Presentation& presentation, const Relation& whole);

}  // namespace lozenge::detail
