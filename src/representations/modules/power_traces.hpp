#pragma once

#include <cstddef>
#include <vector>

#include "lozenge/scalars/coefficient.hpp"

namespace lozenge::representations {

enum class PowerKind { symmetric, exterior };

/// Throws `LimitError` if the exponent is past `limits::representation_power`.
void require_small_power(std::size_t n);

/// The trace of a matrix A on the n-th symmetric or exterior power, from the traces of A, A^2, ..., A^n.
Coefficient trace_on_power(PowerKind kind, const std::vector<Coefficient>& traces);

}  // namespace lozenge::representations
