#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "lozenge/actions/trace_series.hpp"
#include "lozenge/algebras/algebra.hpp"

namespace lozenge::actions {

/// Whether each generator goes to a multiple of itself.
bool is_diagonal(const std::vector<Polynomial>& images);

/// The trace series of the automorphism with these `images` of the generators, which has this `order`. The algebra is
/// presented on generators that are eigenvectors. Its normal words are then eigenvectors too, so the trace in a degree
/// is the sum of their eigenvalues, which is found on the automaton of the leading words.
///
/// Gives nothing unless the automorphism is linear in the generators and diagonalisable over the field, and that
/// presentation has a small finite Gröbner basis.
std::optional<TraceSeries> count_eigenvalues(const Algebra& algebra, const std::vector<Polynomial>& images,
                                             std::uint64_t order);

}  // namespace lozenge::actions
