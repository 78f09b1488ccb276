#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>

#include "homology/resolutions/free_resolution.hpp"

// Checking that a complex over a connected algebra is a resolution, degree by degree.
namespace lozenge::homology {

/// How hard to try for a finite Gröbner basis when an answer can be had without one.
inline constexpr std::uint64_t moderate_effort = 3'000'000;

/// The degree up to which exactness is checked if the caller gives none. It is a heuristic, past the overlaps of any
/// two relations, and proves nothing about higher degrees.
Degree default_check_degree(const Quotient& quotient);

/// Whether two algebras on the same letters have the same leading words up to `degree`.
bool have_same_leading_words(Quotient& a, Quotient& b, Degree degree);

/// Whether checking `degree` would take matrices of more than some tens of thousands of rows.
bool is_too_large_to_check(FreeResolution& resolution, std::size_t length, Degree degree);

/// The least n below `length` at which A|G_(n+1) -> A|G_n -> A|G_(n-1) is not exact in this positive degree. By
/// Nakayama's lemma the bimodule complex is exact as far as these are.
std::optional<std::size_t> first_inexact(FreeResolution& resolution, std::size_t length, Degree degree);

}  // namespace lozenge::homology
