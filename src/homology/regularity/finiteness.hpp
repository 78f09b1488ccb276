#pragma once

#include <optional>
#include <string>
#include <vector>

#include "homology/complexes/quotient.hpp"

// Proofs that a self-dual complex, which is exact as far as it was checked, is the whole minimal resolution. They need
// no finite Gröbner basis.
namespace lozenge::homology {

/// What a result assumes if it was proved at one point, so that the exceptional points are not known.
inline constexpr const char* general_values = "the parameters have general values";

/// Whether three quadratic relations in three generators, or two cubic ones in two, are nondegenerate. If they come
/// from a twisted superpotential, that is just when the algebra is regular (Artin, Tate and Van den Bergh 1990).
/// It is false for relations of any other shape.
bool is_nondegenerate_in_dimension_three(const Algebra& algebra, const std::vector<Polynomial>& relations,
                                         detail::NonzeroConditions& nonzero);

/// Seeks a reduction of the algebra modulo a small prime with a central regular sequence that leaves a
/// finite-dimensional quotient. `degrees[n]` has the degrees of the generators of G_n that were found, ascending.
/// Gives the proof that there are no others, as a clause that can follow "since".
std::optional<std::string> prove_by_central_sequence(Quotient& quotient,
                                                     const std::vector<std::vector<Degree>>& degrees);

}  // namespace lozenge::homology
