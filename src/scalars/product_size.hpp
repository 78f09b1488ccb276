#pragma once

#include "lozenge/scalars/coefficient.hpp"

namespace lozenge::detail {

/// Throws `LimitError` if a * b would pass `limits::scalar_bytes`, by an estimate. It is for products that a text asks
/// for, where a few characters can stand for gigabytes, and FLINT cannot be stopped once it has begun.
void check_product_size(const Coefficient& a, const Coefficient& b);

}  // namespace lozenge::detail
