#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "lozenge/algebras/algebra.hpp"

namespace lozenge {

/// Whether every generator has one and the same positive degree, and every word of every relation has two letters.
/// The other functions here throw `DomainError` if not.
bool is_quadratic(const Algebra& algebra);

/// Bases of W_0 to W_`up_to`, where W_n is the intersection of all V^i R V^(n-2-i). `docs/conventions.md` says which.
std::vector<std::vector<Polynomial>> koszul_spaces(const Algebra& algebra, std::size_t up_to);
/// Their dimensions alone, which is far cheaper.
std::vector<std::size_t> koszul_ranks(const Algebra& algebra, std::size_t up_to);

/// The algebra whose relations annihilate R, under the pairing in which the words are orthonormal. The dual generators
/// keep the names of the generators.
Algebra quadratic_dual(const Algebra& algebra);

/// What is known of whether a quadratic algebra is Koszul.
struct Koszulity {
  Truth koszul = Truth::unknown;
  /// The proof or the refutation, or how far the check went.
  std::string reason;
  /// Where the answer is unknown, the Koszul complex is exact on words of up to this many letters.
  std::optional<Degree> checked_degree{};
};

/// Looks for a quadratic Gröbner basis in some order, and then checks the Koszul complex degree by degree.
Koszulity koszulity(const Algebra& algebra, std::optional<Degree> check_degree = {});

Report report(const Koszulity& verdict);

}  // namespace lozenge
