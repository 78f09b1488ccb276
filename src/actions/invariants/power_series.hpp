#pragma once

#include <vector>

#include "lozenge/actions/trace_series.hpp"
#include "lozenge/algebras/hilbert.hpp"

namespace lozenge::actions {

/// The coefficients of a polynomial or a power series in t, from t^0 up.
using Coefficients = std::vector<Coefficient>;

/// Removes the zeros at the end.
Coefficients trimmed(Coefficients coefficients);

/// The series that begins with `terms` and obeys the shortest linear recurrence, by the algorithm of Berlekamp (1968)
/// and Massey (1969). If any such series has a recurrence at most half as long as `terms`, it is this one.
TraceSeries simplest_series(const Coefficients& terms);

/// Converts a rational function of the parameter t, whose power series must have integer coefficients.
HilbertSeries as_hilbert_series(const Coefficient& function);

}  // namespace lozenge::actions
