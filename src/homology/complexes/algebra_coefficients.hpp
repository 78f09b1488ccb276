#pragma once

#include "homology/complexes/coefficient_space.hpp"

namespace lozenge::homology {

/// The algebra as a bimodule over itself. A normal word is its own name. The relations must respect `grading`, and
/// `quotient` must outlive the result.
SharedCoefficients algebra_coefficients(Quotient& quotient, Grading grading);

}  // namespace lozenge::homology
