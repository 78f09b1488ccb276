#include "scalars/numbers/primes.hpp"

#include <algorithm>
#include <string>

#include "lozenge/support/error.hpp"
#include "scalars/numbers/flint.hpp"

namespace lozenge::detail {

std::vector<std::uint64_t> prime_divisors(std::uint64_t n) {
  // Trial division settles a conductor before FLINT would have made a new thread's table of primes.
  constexpr std::uint64_t trial_bound = 1024;
  std::vector<std::uint64_t> primes;
  for (std::uint64_t candidate = 2; candidate < trial_bound && candidate * candidate <= n; ++candidate) {
    if (n % candidate == 0) primes.push_back(candidate);
    while (n % candidate == 0) n /= candidate;
  }
  if (n >= trial_bound * trial_bound) {
    n_factor_t factors;
    n_factor_init(&factors);
    n_factor(&factors, n, 1);
    primes.insert(primes.end(), factors.p, factors.p + factors.num);
    std::sort(primes.begin(), primes.end());
  } else if (n > 1) {
    primes.push_back(n);
  }
  return primes;
}

std::uint64_t prime_below(std::uint64_t bound, std::uint64_t conductor) {
  for (std::uint64_t multiple = bound > 2 ? (bound - 2) / conductor : 0; multiple > 0; --multiple) {
    if (n_is_prime(multiple * conductor + 1) != 0) return multiple * conductor + 1;
  }
  throw Undecided("no more primes below " + std::to_string(bound) + " are 1 modulo " + std::to_string(conductor));
}

}  // namespace lozenge::detail
