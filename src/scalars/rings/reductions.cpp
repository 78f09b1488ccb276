#include "scalars/rings/reductions.hpp"

#include <algorithm>
#include <limits>
#include <mutex>
#include <numeric>
#include <optional>
#include <vector>

#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "scalars/coefficients/fields.hpp"
#include "scalars/numbers/primes.hpp"

namespace lozenge {
namespace detail {
namespace {

/// A search among the primes below `bound` that are 1 modulo `conductor`, from the largest down.
struct RootSearch {
  FieldExtension extension;
  std::uint32_t conductor;
  std::uint64_t bound;
  std::size_t least_roots;
  std::size_t most_primes = std::numeric_limits<std::size_t>::max();

  friend bool operator==(const RootSearch& a, const RootSearch& b) = default;
};

/// A prime, and the roots of a minimal polynomial modulo it.
struct PrimeWithRoots {
  std::uint64_t prime = 0;
  std::vector<std::uint64_t> roots{0};
};

/// The results are kept, since every matrix over a field asks for the same primes.
std::optional<PrimeWithRoots> prime_with_roots(const RootSearch& search) {
  static std::mutex mutex;
  static std::vector<std::pair<RootSearch, std::optional<PrimeWithRoots>>> known;
  {
    const std::lock_guard lock(mutex);
    for (const auto& [earlier, result] : known) {
      if (earlier == search) return result;
    }
  }
  std::optional<PrimeWithRoots> found;
  std::uint64_t prime = search.bound;
  for (std::size_t tried = 0; tried < search.most_primes && !found; ++tried) {
    checkpoint();
    prime = prime_below(prime, search.conductor);
    std::vector<std::uint64_t> roots = search.extension.roots_modulo(prime);
    if (roots.size() >= search.least_roots) found = PrimeWithRoots{prime, std::move(roots)};
  }
  const std::lock_guard lock(mutex);
  known.emplace_back(search, found);
  return found;
}

/// With `is_split`, the minimal polynomial must have all its roots, and otherwise one.
PrimeWithRoots next_prime_of(const GroundField& field, std::uint64_t bound, bool is_split) {
  // This finds a prime that splits completely in nearly every field of degree 7 or less.
  constexpr std::size_t most_primes = 100'000;
  if (!field.extension) return {field.characteristic != 0 ? field.characteristic : prime_below(bound, field.conductor)};
  if (field.characteristic != 0) throw DomainError(text(*field.extension) + " has no reduction to a prime field");
  const std::size_t roots = is_split ? field.extension->degree() : 1;
  const auto found = prime_with_roots({*field.extension, field.conductor, bound, roots, most_primes});
  if (!found) throw Undecided("no prime was found that splits in " + text(*field.extension));
  return *found;
}

}  // namespace

FieldReduction reduction_below(const GroundField& field, std::uint64_t bound) {
  const PrimeWithRoots found = next_prime_of(field, bound, false);
  return {found.prime, field.conductor == 1 ? 1 : PrimeField(found.prime).root_of_unity(field.conductor),
          found.roots[0]};
}

bool splits_often(const GroundField& field, std::uint64_t bound) {
  // Several are asked for, so that one lucky prime does not decide. Most fields of degree 5 pass, and few of degree 6.
  constexpr int primes_wanted = 3;
  constexpr std::size_t widest_gap = 500;
  if (!field.extension) return true;
  for (int count = 0; count < primes_wanted; ++count) {
    const auto found =
        prime_with_roots({*field.extension, field.conductor, bound, field.extension->degree(), widest_gap});
    if (!found) return false;
    bound = found->prime;
  }
  return true;
}

}  // namespace detail

std::vector<FieldReduction> GroundField::reductions_below(std::uint64_t bound) const {
  const detail::PrimeWithRoots found = detail::next_prime_of(*this, bound, true);
  const detail::PrimeField field(found.prime);
  const std::uint64_t root = field.root_of_unity(conductor);
  std::vector<FieldReduction> reductions;
  for (std::uint32_t k = 1; k <= (characteristic != 0 ? 1 : conductor); ++k) {
    if (std::gcd(k, conductor) != 1) continue;
    for (const std::uint64_t generator : found.roots)
      reductions.push_back({found.prime, field.power(root, k), generator});
  }
  return reductions;
}

}  // namespace lozenge
