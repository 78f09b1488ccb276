#pragma once

#include "lozenge/rewriting/word.hpp"
#include "lozenge/scalars/series.hpp"

namespace lozenge {

/// The sum over n of t^n times the trace of an automorphism in degree n, as a rational function with cyclotomic
/// coefficients.
using TraceSeries = BasicSeries<Coefficient>;

}  // namespace lozenge
