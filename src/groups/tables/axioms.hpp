#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <vector>

#include "lozenge/groups/finite_algebra.hpp"

/// Checks of single axioms on Cayley tables. Each search returns a counterexample, or nothing if the axiom holds.
namespace lozenge::groups {

std::optional<std::size_t> find_identity(const CayleyTable& table);
std::optional<std::size_t> find_inverse(const CayleyTable& table, std::size_t identity, std::size_t element);
std::optional<std::array<std::size_t, 2>> find_noncommuting(const CayleyTable& table);

/// Elements whose products, bracketed from the left, are all the elements but perhaps the identity. In a group there
/// are at most log2(n), since each at least doubles the subgroup.
std::vector<std::size_t> find_generators(const CayleyTable& table);

/// Light's test (Clifford and Preston 1961, section 1.2): the b for which (ab)c = a(bc) always holds are closed under
/// products, so it is enough to try generators. That takes n^2 steps for each.
std::optional<std::array<std::size_t, 3>> find_nonassociative(const CayleyTable& table,
                                                              const std::vector<std::size_t>& generators);

/// Compares a(b + c) with ab + ac, or with `from_right` (b + c)a with ba + ca. A map of a group that respects sums with
/// each generator c respects all sums.
std::optional<std::array<std::size_t, 3>> find_nondistributive(const CayleyTable& sum, const CayleyTable& product,
                                                               const std::vector<std::size_t>& additive_generators,
                                                               bool from_right);

}  // namespace lozenge::groups
