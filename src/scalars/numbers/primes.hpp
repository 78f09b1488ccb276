#pragma once

#include <cstdint>
#include <vector>

namespace lozenge::detail {

/// The distinct primes that divide a positive `n`, ascending.
std::vector<std::uint64_t> prime_divisors(std::uint64_t n);

/// The largest prime below `bound` that is 1 modulo `conductor`. Throws `Undecided` if there is none.
std::uint64_t prime_below(std::uint64_t bound, std::uint64_t conductor = 1);

/// A prime that is 1 modulo `conductor`, drawn by `seed` from the upper half of those below `bound`. A fixed prime such
/// as 2^31 - 1 is special for inputs that people do write: modulo it, 2 has order 31.
std::uint64_t random_prime(std::uint64_t bound, std::uint64_t conductor, std::uint64_t seed);

}  // namespace lozenge::detail
