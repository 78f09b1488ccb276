#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <limits>
#include <optional>
#include <utility>
#include <vector>

#include "linalg/sparse/lanes.hpp"
#include "linalg/sparse/sparse_row.hpp"
#include "lozenge/scalars/ground_field.hpp"
#include "support/parallel.hpp"

// The multimodular method: find a reduced echelon form modulo several primes, reconstruct a candidate in characteristic
// 0, and prove it (Stein, Modular Forms, a Computational Approach, 2007, chapter 7). Each caller brings its own proof.
namespace lozenge::linalg {

/// All the reductions of a field modulo one prime that splits completely in it.
using SplitPrime = std::vector<FieldReduction>;

/// The primes below a bound that split completely in a field of characteristic 0, from the largest down.
class SplitPrimes {
 public:
  explicit SplitPrimes(GroundField field, std::uint64_t bound = small_prime_bound)
      : field_(std::move(field)), bound_(bound), is_cached_(field_.is_rational() && bound == small_prime_bound) {}

  SplitPrime next();

 private:
  GroundField field_;
  std::uint64_t bound_;
  bool is_cached_;  // These are the `lifting_prime`s, which are searched for only once in a process.
  std::size_t count_ = 0;
};

/// How many primes are taken between attempts at a proof. Large rounds waste primes, and small ones waste attempts.
struct PrimeSchedule {
  static constexpr std::size_t unlimited = std::numeric_limits<std::size_t>::max();

  std::size_t first_round = 1;
  /// Each later round has about the number of primes so far, divided by this. So 1 doubles their number.
  std::size_t growth_divisor = 1;
  /// No round begins once this many primes have been tried.
  std::size_t most_primes = unlimited;
  /// A round this large gives each prime to one thread. A smaller one leaves the threads to the elimination.
  std::size_t least_parallel_round = unlimited;
};

/// Compares the pivots of one matrix modulo two primes. Reduction can only lower the rank or move pivots to the right,
/// so the true pivots are the luckiest, and all but finitely many primes have them.
inline bool is_luckier(const std::vector<Column>& a, const std::vector<Column>& b) {
  return a.size() != b.size() ? a.size() > b.size() : a < b;
}

/// The loop over primes. `image_at` gives the `Image` of the problem modulo a `SplitPrime`, with its `pivots`, or
/// nothing if that prime is of no use. After each round, `is_settled` sees the images with the luckiest pivots so far,
/// in the order of their primes. The loop ends when it returns true, or when the schedule runs out.
template <class Image, class ImageAt, class IsSettled>
void gather_images(SplitPrimes primes, const PrimeSchedule& schedule, const ImageAt& image_at,
                   const IsSettled& is_settled) {
  std::vector<Image> lucky;
  for (std::size_t tried = 0; tried < schedule.most_primes;) {
    const std::size_t growth = std::min(tried / schedule.growth_divisor + 1, tried);
    std::vector<SplitPrime> round(tried == 0 ? schedule.first_round : growth);
    for (SplitPrime& prime : round) prime = primes.next();
    tried += round.size();

    std::vector<std::optional<Image>> images(round.size());
    if (round.size() >= schedule.least_parallel_round) {
      detail::parallel_for(round.size(), [&](std::size_t i, unsigned /*worker*/) { images[i] = image_at(round[i]); });
    } else {
      for (std::size_t i = 0; i < round.size(); ++i) images[i] = image_at(round[i]);
    }
    for (std::optional<Image>& image : images) {
      if (!image) continue;
      if (!lucky.empty() && is_luckier(image->pivots, lucky.front().pivots)) lucky.clear();
      if (lucky.empty() || image->pivots == lucky.front().pivots) lucky.push_back(std::move(*image));
    }
    if (!lucky.empty() && is_settled(lucky)) return;
  }
}

using ResidueRows = std::vector<SparseRow<std::uint64_t>>;

/// The reduced echelon form of a matrix under one reduction, or nothing if an entry has a pole there.
using ReducedFormAt = std::function<std::optional<ResidueRows>(const detail::PrimeField&, const FieldReduction&)>;

/// Runs `gather_images` for a matrix over Q, Q(zeta), or a number field with no root of unity adjoined, and offers
/// candidates for its reduced echelon form until `is_settled` returns true. A candidate is in reduced echelon form, and
/// the matrix has at least its rank. Nothing else about it is proved.
void lift_candidates(const GroundField& field, SplitPrimes primes, const PrimeSchedule& schedule,
                     const ReducedFormAt& form_at,
                     const std::function<bool(std::vector<SparseRow<Coefficient>>)>& is_settled);

}  // namespace lozenge::linalg
