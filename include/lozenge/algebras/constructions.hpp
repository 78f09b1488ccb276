#pragma once

#include <string>
#include <utility>
#include <vector>

#include "lozenge/algebras/algebra.hpp"
#include "lozenge/algebras/derivation.hpp"
#include "lozenge/algebras/homomorphism.hpp"
#include "lozenge/scalars/validity.hpp"

// New algebras from old. Each keeps the field, the parameters, the definitions and the quiver, and the multigrading if
// the new relations are homogeneous in it. A hypothesis that fails throws `DomainError`, which names the relation.
namespace lozenge {

/// The algebra modulo the two-sided ideal of these elements.
Algebra quotient(const Algebra& algebra, const std::vector<Polynomial>& elements);
Algebra quotient(const Algebra& algebra, const std::vector<Relation>& relations);

/// The element with each word read backwards.
Polynomial reversed(const Polynomial& element);
/// The algebra on the same generators with `reversed` relations and arrows. The order of the generators and their
/// weights change only if that keeps the Gröbner basis finite.
Algebra opposite(const Algebra& algebra);

/// The tensor product over the field. A name `x` that both algebras have becomes `x_1` and `x_2`; parameters are
/// shared. With quivers it lives on their product, where the copy of the arrow `a` at the vertex v is `a_v`.
Algebra tensor_product(const Algebra& a, const Algebra& b);
/// The maps from `a` and from `b` into their `tensor_product`.
std::pair<Homomorphism, Homomorphism> tensor_inclusions(const Algebra& a, const Algebra& b);

/// A[t; sigma, delta], in which t*a = sigma(a)*t + delta(a), for a sigma-derivation delta. The degree of t is the most
/// by which delta raises a degree, and at least 1. Without a name, t is the first of `t`, `t1`, ... that is free.
///
/// With a quiver, sigma must permute the vertices and delta must kill them. Then t is the sum of the arrows `t_v`, from
/// sigma(v) to v.
Algebra ore_extension(const Derivation& delta, const std::string& name = "");
/// The same with delta = 0.
Algebra ore_extension(const Homomorphism& sigma, const std::string& name = "");

/// The right twist of Zhang (1996): the same graded space, with the product a * sigma^n(b) for a of degree n. `sigma`
/// is a graded automorphism, which fixes the vertices of a quiver.
Algebra zhang_twist(const Homomorphism& sigma);
/// For which values of the parameters sigma is such an automorphism, so that its twist specialises.
Validity zhang_twist_validity(const Homomorphism& sigma);

// The filtration of an algebra is that by the degrees of its generators, `Algebra::grading`.

/// The same algebra, with a finished Gröbner basis in which no word has a higher degree than its leading word. Only
/// the weights may change. The `nonzero` of that basis says for which parameters the next two results hold. Throws
/// `Undecided` if no end is in sight; a basis that `groebner_basis` has finished is used however long it took.
Algebra with_filtered_basis(const Algebra& algebra);

/// The sum of the F_d / F_(d-1), on the same letters in the same positions. Its relations are the top parts of the
/// basis of `with_filtered_basis`; a graded algebra is its own. If K*K^-1 has positive degree, K^-1 becomes `K_inv`.
Algebra associated_graded(const Algebra& algebra);

/// The Rees algebra, the sum of the F_d t^d, with a central t of degree 1. It is the algebra at t = 1, and the
/// associated graded algebra at t = 0. The names are as there, and as in `ore_extension`.
Algebra homogenization(const Algebra& algebra, const std::string& name = "");

}  // namespace lozenge
