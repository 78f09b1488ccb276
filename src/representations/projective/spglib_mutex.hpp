#pragma once

#include <mutex>

namespace lozenge::representations {

/// spglib keeps its last error in a global, so every call to it holds this.
inline std::mutex spglib_mutex;

}  // namespace lozenge::representations
