#pragma once

#include <cstdint>
#include <vector>

namespace lozenge::detail {

/// The distinct primes that divide a positive `n`, ascending.
std::vector<std::uint64_t> prime_divisors(std::uint64_t n);

/// The largest prime below `bound` that is 1 modulo `conductor`. Throws `Undecided` if there is none.
std::uint64_t prime_below(std::uint64_t bound, std::uint64_t conductor = 1);

}  // namespace lozenge::detail
