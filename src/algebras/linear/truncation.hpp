#pragma once

#include "lozenge/algebras/linear.hpp"
#include "scalars/coefficients/nonzero.hpp"

namespace lozenge::detail {

enum class GeneratedAs { subalgebra, ideal };

/// The dimensions and generators of a subalgebra or a two-sided ideal. `span` holds all its elements up to `degree`,
/// and was found by dividing by `nonzero`.
Truncation truncation_of(const LinearSpan& span, Degree degree, GeneratedAs kind, NonzeroConditions nonzero = {});

/// The highest degree of a normal word, if the rules so far show that there is one.
std::optional<Degree> known_top_degree(const Algebra& algebra);

}  // namespace lozenge::detail
