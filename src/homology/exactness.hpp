#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>

#include "homology/free_resolution.hpp"

// Checking that a complex over a connected algebra is a resolution, degree by degree.
namespace lozenge::homology {

/// How hard to try for a finite Gröbner basis when an answer can be had without one.
inline constexpr std::uint64_t moderate_effort = 3'000'000;

/// The algebra modulo a prime near 2^31, at a point that depends only on `attempt`; nothing if that is a pole. An
/// algebra of positive characteristic is its own specialisation, since its field may have no point to spare.
///
/// Ranks can only drop under specialisation. So if a complex specialises to one that is exact up to some degree, then
/// by induction the algebra has the dimensions of its specialisation that far, and the complex is exact too. An unlucky
/// point can make a check fail, but never pass.
std::optional<Algebra> specialization(const Algebra& algebra, unsigned attempt);

/// How far to check unless told: far enough past the relations that a first failure is unlikely to lie beyond.
Degree default_check_degree(const Quotient& quotient);

/// Whether checking `degree` would take matrices of more than some tens of thousands of rows.
bool is_too_large_to_check(FreeResolution& resolution, std::size_t length, Degree degree);

/// The least n below `length` at which A|G_(n+1) -> A|G_n -> A|G_(n-1) is not exact in this positive degree. By
/// Nakayama's lemma the bimodule complex is exact as far as these are.
std::optional<std::size_t> first_inexact(FreeResolution& resolution, std::size_t length, Degree degree);

}  // namespace lozenge::homology
