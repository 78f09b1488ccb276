#pragma once

#include <mutex>

#include "lozenge/representations/space_group.hpp"

namespace lozenge::representations {

/// spglib keeps its last error in a global, so every call to it holds this.
inline std::mutex spglib_mutex;

/// An operation from one of spglib's tables, made exact.
SymmetryOperation tabulated_operation(const int rotation[3][3], const double translation[3]);

}  // namespace lozenge::representations
