#pragma once

#include <cstdint>
#include <vector>

#include "lozenge/groups/abelian_group.hpp"

namespace lozenge::groups {

/// The factorisation of a positive integer into proved primes, ascending. Throws `Undecided` if it is out of reach.
std::vector<PrimePower> factorize(const Integer& n);

Integer partition_count(std::uint64_t n);
Integer factorial(std::uint64_t n);

}  // namespace lozenge::groups
