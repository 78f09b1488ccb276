#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "lozenge/algebras/algebra.hpp"
#include "lozenge/scalars/validity.hpp"

namespace lozenge {

/// Whether every word of every relation has two letters. The other functions here throw `DomainError` if not.
bool is_quadratic(const Algebra& algebra);

/// The spaces W_0, W_1, ..., where W_n is the intersection of all V^i R V^(n-2-i).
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
Algebra quadratic_dual(const Algebra& algebra);

/// What is known of whether a quadratic algebra is Koszul.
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

/// Looks for a quadratic Gröbner basis in some order, and then checks the Koszul complex degree by degree.
Koszulity koszulity(const Algebra& algebra, std::optional<Degree> check_degree = {});

Report report(const Koszulity& verdict);

}  // namespace lozenge
