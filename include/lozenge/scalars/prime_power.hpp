#pragma once

#include <cstdint>

#include "lozenge/scalars/integer.hpp"

namespace lozenge {

struct PrimePower {
  Integer prime;
  std::int64_t exponent;

  Integer value() const { return pow(prime, exponent); }
};

Formula formula(const PrimePower& power, Style style);

}  // namespace lozenge
