#pragma once

#include <cstddef>
#include <optional>

#include "representations/bases/adapted_basis.hpp"

namespace lozenge::representations {

/// Unitary matrices for the irreducible representation of a character, if some are found. With `real`, which needs
/// indicator 1, they are orthogonal. The subgroups are those of the table's group, and serve all its characters.
std::optional<Representation> unitary_irreducible(const Representation& representation, const CharacterTable& table,
                                                  std::size_t character, SubgroupTree& subgroups, bool real);

/// The least n such that all the entries lie in Q(zeta(n)).
std::uint64_t conductor_of(const Representation& representation);

}  // namespace lozenge::representations
