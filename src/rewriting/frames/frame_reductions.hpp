#pragma once

#include <optional>
#include <vector>

#include "rewriting/one_sided/exponent_monomials.hpp"
#include "scalars/rings/specialization.hpp"

// Two ways to a cheaper frame of the same shape, from which the Betti numbers can be read.
namespace lozenge::rewriting::one_sided {

/// The basis without its terms in the letters that no leading term of the frame can contain, as far as the monomials
/// with those letters span an ideal. The frame of that basis is the whole frame modulo the ideal, so it has the same
/// constants. Gives nothing if there is no such letter.
std::optional<std::vector<PackedVector>> modulo_regular_letters(ExponentMonomials& monomials,
                                                                const std::vector<PackedVector>& basis,
                                                                const std::vector<Place>& leads);

/// A reduction modulo a prime under which no coefficient of the rules or the basis has a zero or a pole. A frame
/// divides only by products of those, so it reduces to the frame modulo the prime. Gives nothing unless the field is Q
/// or Q(zeta): with parameters, a rank at a point would not say for which other values it holds.
std::optional<detail::Specialization> good_reduction(ExponentMonomials& monomials, const GroundField& field,
                                                     const std::vector<PackedVector>& basis);

}  // namespace lozenge::rewriting::one_sided
