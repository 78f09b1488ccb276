#pragma once

#include <optional>
#include <string>
#include <vector>

#include "lozenge/algebras/algebra.hpp"

namespace lozenge::detail {

/// The normal form of `a*b - b*a`.
Polynomial commutator_in(const Algebra& algebra, const Polynomial& a, const Polynomial& b);

/// The algebra in an order in which no rule raises the degree, so that the normal words up to degree d are a basis of
/// F_d. If no such order is found, the algebra is left as it is.
Algebra ordered_by_degree(const Algebra& algebra);
/// What a result by degree assumes if a rule found so far raises the degree.
std::optional<std::string> filtration_assumption(const Algebra& algebra);

/// Splits words by the finest abelian grading in which the relations and `elements` are homogeneous. Each block keeps
/// the order of `words`.
std::vector<std::vector<Polynomial>> homogeneous_blocks(const Algebra& algebra, std::vector<Polynomial> words,
                                                        const std::vector<Polynomial>& elements = {});

}  // namespace lozenge::detail
