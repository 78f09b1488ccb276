#pragma once

#include <cstdint>

#include "lozenge/scalars/coefficient.hpp"

// For other systems, which know a root of unity only as a variable bound by its minimal polynomial.
namespace lozenge::detail {

Coefficient cyclotomic_polynomial(std::uint32_t order, const Coefficient& variable);

/// `value`, with `variable` in the place of zeta(order). Its conductor must divide that order.
Coefficient with_root_as(const Coefficient& variable, std::uint32_t order, const Coefficient& value);

/// `value`, with `variable` in the place of the generator of its extension, if it has one.
Coefficient with_generator_as(const Coefficient& variable, const Coefficient& value);

}  // namespace lozenge::detail
