#pragma once

#include <cstdint>

#include "lozenge/scalars/coefficient.hpp"

namespace lozenge::detail {

/// The limit on the exponent of a parameter that stands alone. It is far above `limits::exponent`, since such a power
/// takes no room, and results that must be read back can have large ones.
inline constexpr std::uint64_t monomial_degree_limit = (std::uint64_t{1} << 63U) - 1;

/// Throws `LimitError` if a * b would pass `limits::scalar_bytes`, by an estimate. It is for products that a text asks
/// for, where a few characters can stand for gigabytes, and FLINT cannot be stopped once it has begun.
void check_product_size(const Coefficient& a, const Coefficient& b);

}  // namespace lozenge::detail
