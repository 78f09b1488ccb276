#pragma once

#include <vector>

#include "linalg/sparse/echelon.hpp"

namespace lozenge::linalg {

/// The reduced echelon form over Q of an integer matrix M, lifted from its forms modulo primes, and proved.
///
/// Let R be the candidate, D a common denominator of its entries, and P the product of primes modulo which R is the
/// echelon form. Then D (M - M[pivots] R) is an integer matrix that P divides. Once P exceeds a bound on its entries it
/// is zero, so R spans the rows of M; and M has at least the rank of R, since it has that rank modulo a prime. An
/// unlucky prime can therefore delay the answer, but never change it.
EchelonForm<Integer> lifted_echelon_form(std::vector<SparseRow<Integer>> rows, std::size_t column_count);

}  // namespace lozenge::linalg
