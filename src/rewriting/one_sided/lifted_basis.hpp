#pragma once

#include <memory>

#include "rewriting/one_sided/modular_bases.hpp"

namespace lozenge::rewriting::one_sided {

/// The complete basis of a submodule. If its numbers swell on the way, it is lifted from primes, and then proved.
///
/// Let I be the submodule, and G a monic guess. An exact run shows that G is a Gröbner basis of a module J that holds
/// I. The converse needs a prime p modulo which G is the basis of the generators of I, and elements of I with leading
/// coefficients prime to p, whose leading monomials divide all but finitely many of those of J. Then J/I is finitely
/// generated over the integers localized at p, and vanishes modulo p. So it is zero, by Nakayama's lemma.
std::unique_ptr<Basis> complete_with_primes(const RationalSubmodule& submodule);

}  // namespace lozenge::rewriting::one_sided
