#pragma once

#include <cstdint>

#include "lozenge/algebras/algebra.hpp"

namespace lozenge::detail {

/// Whether the Gröbner basis is finished, after a look for its end that is worth this effort.
bool finishes_within(const Algebra& algebra, std::uint64_t effort);

/// The same, but it also gives up at a degree far past the relations. An infinite basis of binomials is so cheap that
/// the effort alone would carry it to degrees in the thousands. The effort is doubled step by step, so the algebra
/// should be over a prime field, where each attempt goes on from the last.
bool finishes_in_low_degree(const Algebra& algebra, std::uint64_t effort);

}  // namespace lozenge::detail
