#pragma once

#include <map>
#include <string>
#include <vector>

#include "lozenge/homology/components.hpp"
#include "scalars/coefficients/nonzero.hpp"

// Polynomials in some of the parameters, the unknowns, over the field of the others.
namespace lozenge::homology {

/// The exponents of the unknowns that occur.
using UnknownPowers = std::map<std::string, std::uint64_t>;

/// The coefficient of each monomial in the unknowns, none of which may stand in the denominator.
std::map<UnknownPowers, Coefficient> by_monomials(const Coefficient& polynomial,
                                                  const std::vector<std::string>& unknowns);
Coefficient monomial_of(const UnknownPowers& powers);

struct CommonZero {
  /// Whether there is one over the algebraic closure.
  Truth exists = Truth::unknown;
  /// A value for every unknown, if one over the field itself was found.
  std::optional<Substitution> point{};
  /// If `exists` is unknown, why.
  std::string reason{};
};

/// Solves for unknowns that occur linearly, the last first, and tries small values for the others. If `thorough`, what
/// is left goes to Singular. What it divides by is added to `nonzero`.
CommonZero common_zero(std::vector<Coefficient> equations, const std::vector<std::string>& unknowns,
                       const GroundField& field, bool thorough, detail::NonzeroConditions& nonzero);

}  // namespace lozenge::homology
