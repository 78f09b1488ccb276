#pragma once

#include "linalg/kernels/dependencies.hpp"
#include "scalars/rings/specialization.hpp"

namespace lozenge::linalg {

/// `dependencies` for a matrix with no parameters. In characteristic 0 the primes are those below 2^31 that split in
/// the field, from the largest down.
Dependencies modular_dependencies(const ExactMatrix& matrix, const GroundField& ground, Want want);

}  // namespace lozenge::linalg
