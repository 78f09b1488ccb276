#pragma once

#include <cstdint>
#include <vector>

#include "lozenge/scalars/prime_power.hpp"

namespace lozenge::detail {

/// The factorisation of a positive integer into proved primes, ascending. Throws `Undecided` if it is out of reach.
std::vector<PrimePower> factorize(const Integer& n);

Integer partition_count(std::uint64_t n);
Integer factorial(std::uint64_t n);

}  // namespace lozenge::detail
