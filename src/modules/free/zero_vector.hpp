#pragma once

#include <algorithm>

#include "lozenge/modules/free_module.hpp"

namespace lozenge::detail {

/// Whether every entry is zero as it stands. Nothing is reduced.
inline bool is_zero_vector(const ModuleVector& element) { return std::ranges::all_of(element, &Polynomial::is_zero); }

}  // namespace lozenge::detail
