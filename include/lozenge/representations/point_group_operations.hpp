#pragma once

#include <vector>

#include "lozenge/groups/point_group.hpp"
#include "lozenge/representations/parse_representation.hpp"

namespace lozenge {

/// The Cartesian matrices R, which act on (x, y, z).
Representation vector_representation(const PointGroup& group);
/// The matrices det(R) R, which act on (Rx, Ry, Rz).
Representation axial_representation(const PointGroup& group);

/// For `parse_representation`: the Mulliken labels, E for a complex pair 1E + 2E, `vector` and `axial`.
NamedRepresentations named_representations(const PointGroup& group, const CharacterTable& table);

/// The ways to turn `subgroup` in space so that it lies in `group`, one for each fusion of the classes, and so for each
/// correlation table. If it lies there as it stands, on the same Cartesian axes, that way comes first.
std::vector<Embedding> embeddings(const PointGroup& subgroup, const PointGroup& group);

}  // namespace lozenge
