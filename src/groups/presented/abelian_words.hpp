#pragma once

#include <optional>

#include "lozenge/groups/group_presentation.hpp"

/// Words in the abelian quotient G/G' of a presented group, where they are vectors of exponents modulo a lattice.
namespace lozenge::groups {

/// The element with its generators collected in order, as if they commuted.
SyllableWord collected_word(const GroupExpression& element, const FreeGroup& generators);

/// The order of the image of a word in `quotient`, which is G/G'. Nothing if it is infinite.
std::optional<Integer> abelian_order(const GroupPresentation& group, const AbelianGroup& quotient,
                                     const SyllableWord& word);

/// The least word in the shortlex order with the same image in G/G'. Nothing if the search for it is too long.
std::optional<SyllableWord> least_abelian_word(const GroupPresentation& group, const SyllableWord& word);

}  // namespace lozenge::groups
