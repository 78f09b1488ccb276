#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "lozenge/algebras/algebra.hpp"
#include "lozenge/scalars/validity.hpp"

namespace lozenge {

/// Whether every word of every relation has two letters.
bool is_quadratic(const Algebra& algebra);
/// The N > 1 for which the algebra is N-homogeneous: every word of every relation has N letters. It is 2 if there are
/// no relations. The functions below throw `DomainError` if there is no such N.
std::optional<std::size_t> relation_length(const Algebra& algebra);
/// The Koszul complex has W_m in homological degree n, where m is the nth of 0, 1, N, N + 1, 2N, 2N + 1, ...
constexpr std::size_t koszul_length(std::size_t relation_length, std::size_t n) {
  return n / 2 * relation_length + n % 2;
}

/// The spaces W_0, W_1, ..., where W_n is the intersection of all V^i R V^(n-N-i), or V^n for n < N.
struct KoszulSpaces {
  std::vector<std::size_t> ranks;
  /// `docs/conventions.md` says which bases these are. There are fewer than ranks if they grew past the limit.
  std::vector<std::vector<Polynomial>> bases;
  /// Polynomials in the parameters, off whose zeros the bases specialise.
  std::vector<Coefficient> nonzero;

  Validity validity() const { return {.nonzero = nonzero}; }
};

/// W_0 to W_`up_to`. An element of W_n can have n! terms, so no basis is written out after one with over `term_limit`.
KoszulSpaces koszul_spaces(const Algebra& algebra, std::size_t up_to, std::optional<std::size_t> term_limit = {});

/// The algebra whose relations annihilate R, under the pairing in which the words are orthonormal. The dual generators
/// keep the names of the generators. With a quiver the paths are orthonormal, so the dual has the same quiver.
Algebra homogeneous_dual(const Algebra& algebra);
/// The same, for a quadratic algebra only.
Algebra quadratic_dual(const Algebra& algebra);

/// What is known of whether an algebra is Koszul or, for N > 2, N-Koszul in the sense of Berger (2001).
struct Koszulity {
  Truth koszul = Truth::unknown;
  /// The proof or the refutation, or how far the check went.
  std::string reason;
  /// Where the answer is unknown, the Koszul complex is exact on words of up to this many letters.
  std::optional<Degree> checked_degree{};
  /// Polynomials in the parameters that were divided by. A proof by a Gröbner basis holds wherever none vanishes; any
  /// other verdict is about general values alone.
  std::vector<Coefficient> nonzero{};

  Validity validity() const { return {.nonzero = nonzero, .up_to_degree = checked_degree}; }
};

/// Looks for a quadratic Gröbner basis in some order, and then checks the Koszul complex degree by degree. For N > 2
/// it reads the degrees of Anick's chains, and then those of the minimal resolution.
Koszulity koszulity(const Algebra& algebra, std::optional<Degree> check_degree = {});

Report report(const Koszulity& verdict);

}  // namespace lozenge
