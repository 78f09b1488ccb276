#pragma once

#include <cstddef>

#include "lozenge/algebras/algebra.hpp"

// Algebras whose relations are the derivatives of one element. They have the generators or the quiver of `setting`, and
// its field, but not its relations.
namespace lozenge {

/// The sum of v*u over all ways to write a word of `potential` as u*x*v, where x is the `generator`. A word u*x^-1*v
/// adds -x^-1*v*u*x^-1.
Polynomial cyclic_derivative(const Polynomial& potential, const Monomial& generator);

/// The Jacobian algebra, whose relations are the cyclic derivatives by the generators or the arrows. Throws
/// `DomainError` if a term of the potential is a path that is no cycle.
Algebra jacobian_algebra(const Algebra& setting, const Polynomial& potential);

/// The derivation-quotient algebra of Bocklandt, Schedler and Wemyss (2010). If w is written as the sum of u*w_u over
/// the words u of length `order`, its relations are the w_u. An Artin-Schelter regular Koszul algebra of dimension d is
/// that of its superpotential, with the order d - 2.
///
/// Throws `DomainError` unless w is a twisted superpotential: its words have one length, and moving the last letter of
/// each to the front, where an invertible linear map is applied to it, gives w again.
Algebra superpotential_algebra(const Algebra& setting, const Polynomial& w, std::size_t order = 1);

}  // namespace lozenge
