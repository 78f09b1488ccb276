#pragma once

#include <cstddef>
#include <memory>
#include <vector>

#include "lozenge/representations/irreps.hpp"
#include "representations/characters/modular_table.hpp"

namespace lozenge::representations {

/// An irreducible character of a subgroup.
struct SubgroupCharacter {
  std::shared_ptr<const ModularTable> table;
  std::size_t character;
};

/// Where a representation can be cut out: characters of ever larger subgroups, the first of them linear, each of which
/// occurs just once in the next, and the last just once in the character wanted. Nearly always one is enough.
/// Dixon (1993) constructs representations from a linear character of multiplicity one in this way.
using Source = std::vector<SubgroupCharacter>;

/// A source for each of `characters`, from a seeded search down through the subgroups. Large subgroups and small fields
/// are preferred, because they give small entries. Throws `Undecided` if there is a character with none.
std::vector<Source> find_sources(const ModularTable& table, const std::vector<std::size_t>& characters,
                                 const IrrepOptions& options);

}  // namespace lozenge::representations
