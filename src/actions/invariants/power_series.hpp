#pragma once

#include <vector>

#include "lozenge/actions/trace_series.hpp"
#include "lozenge/algebras/hilbert.hpp"

namespace lozenge::actions {

/// The coefficients of a polynomial or a power series in t, from t^0 up.
using Coefficients = std::vector<Coefficient>;

/// Without zeros at the end.
Coefficients trimmed(Coefficients coefficients);

/// The series that begins with `terms` and obeys the shortest linear recurrence, by the method of Berlekamp and Massey.
/// It is the only one whose recurrence is at most half as long as `terms`.
TraceSeries simplest_series(const Coefficients& terms);

/// A rational function of t whose power series has integer coefficients.
HilbertSeries as_hilbert_series(const Coefficient& function);

}  // namespace lozenge::actions
