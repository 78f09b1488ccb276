#pragma once

#include <vector>

#include "lozenge/algebras/algebra.hpp"

namespace lozenge::detail {

/// The normal form of `a*b - b*a`.
Polynomial commutator_in(const Algebra& algebra, const Polynomial& a, const Polynomial& b);

/// The algebra in an order in which no rule raises the degree, so that the normal words up to degree d are a basis of
/// F_d. That is nearly always the algebra itself. Throws `Undecided` if no such order is found.
Algebra ordered_by_degree(const Algebra& algebra);

/// Splits words by the finest abelian grading in which the relations and `elements` are homogeneous. Each block keeps
/// the order of `words`.
std::vector<std::vector<Polynomial>> homogeneous_blocks(const Algebra& algebra, std::vector<Polynomial> words,
                                                        const std::vector<Polynomial>& elements = {});

}  // namespace lozenge::detail
