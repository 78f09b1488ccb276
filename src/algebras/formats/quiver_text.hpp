#pragma once

#include <string>
#include <vector>

#include "lozenge/algebras/presentation.hpp"
#include "text/reading/names.hpp"

// A quiver as people write it: the sections `vertices:` and `arrows:` of an `.alg` file.
namespace lozenge::detail {

/// The name of the vertex that is written at `place`, without LaTeX's markup.
std::string read_vertex(const Span& place);

/// Puts names in increasing order, if all are numbers.
void sort_if_numbers(std::vector<std::string>& vertices);

/// Declares the idempotents and the arrows in `names`. With no `vertices`, they are the ends of the arrows.
Quiver read_quiver(const Span* vertices, const Span& arrows, Names& names);

/// `split_by_ends` for a relation that is written at `place`. It notes a split that may not be meant.
std::vector<Relation> read_path_relation(const Presentation& presentation, const Relation& whole, const Span& place);

/// The text of the two sections.
std::string quiver_sections(const Quiver& quiver);

}  // namespace lozenge::detail
