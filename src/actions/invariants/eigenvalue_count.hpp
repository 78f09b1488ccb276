#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "lozenge/actions/trace_series.hpp"
#include "lozenge/algebras/algebra.hpp"

namespace lozenge::actions {

/// Whether each generator goes to a multiple of itself.
bool is_diagonal(const std::vector<Polynomial>& images);

/// The trace series of an automorphism of this order, if it is linear in the generators, and the algebra has a small
/// finite Gröbner basis on its eigenvectors. Normal words are then eigenvectors, which an automaton counts.
std::optional<TraceSeries> count_eigenvalues(const Algebra& algebra, const std::vector<Polynomial>& images,
                                             std::uint64_t order);

}  // namespace lozenge::actions
