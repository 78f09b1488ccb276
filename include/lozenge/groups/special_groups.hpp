#pragma once

#include <cstddef>

#include "lozenge/groups/matrix_group.hpp"

/// Further named groups. Each function throws `DomainError` on a size that the family does not have.
namespace lozenge {

namespace limits {
inline constexpr std::size_t coxeter_rank = 50;            ///< of a finite Coxeter group
inline constexpr std::size_t coxeter_label = 500;          ///< the m of I2(m)
inline constexpr std::size_t heisenberg_prime = 1000;      ///< the p of the Heisenberg group of order p^3
inline constexpr std::size_t frobenius_order = 1'000'000;  ///< of a Frobenius group that is given by its order
inline constexpr std::size_t small_group_order = 100'000;  ///< of a group that is asked of GAP
}  // namespace limits

/// The finite Coxeter group of a type from 'A' to 'H' and of rank n, or for the type 'I' the group I2(n). It acts on
/// its roots. The generators s1, s2, ... are numbered as by Bourbaki, and elements are named by their least reduced
/// words.
FiniteGroup coxeter_group(char type, std::size_t n);

enum class Polyhedron { tetrahedron, octahedron, icosahedron };
/// 2T, 2O or 2I: the preimage in SU(2) of the rotations of the solid.
MatrixGroup binary_polyhedral_group(Polyhedron solid);

/// The upper unitriangular 3 by 3 matrices over GF(p), acting on p^2 points.
FiniteGroup heisenberg_group(std::size_t prime);

/// The subgroup of AGL(1,p) of the order p*k, where k > 1 divides p - 1. The order determines the prime p.
FiniteGroup frobenius_group(std::size_t order);

/// The group with this number in GAP's library of small groups. It runs GAP, and throws `Undecided` if GAP or that
/// library is not installed.
FiniteGroup small_group(std::size_t order, std::size_t number);

}  // namespace lozenge
