#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "lozenge/rewriting/combination.hpp"
#include "rewriting/completion/rules.hpp"

namespace lozenge::rewriting {

/// Some gradings by cyclic groups in which every relation is homogeneous. Rows of different degrees never share a word,
/// so they make separate matrices, which are smaller and can go to different threads.
///
/// The gradings come from sparse equations modulo primes, so thousands of letters cost little. They need not be the
/// finest, since a missed split costs only time. Cohomology must add and compare degrees, and uses `homology::Grading`.
class Multigrading {
 public:
  Multigrading(std::size_t letter_count, const std::vector<Combination<Coefficient>>& relations);

  /// Splits the indices of `multiples` into parts that share no degree, and calls `solve` on each, from several
  /// threads. The parts do not depend on the number of threads.
  void for_each_part(const std::vector<Multiple>& multiples,
                     const std::function<void(const std::vector<std::size_t>&)>& solve) const;

 private:
  struct Grading {
    std::uint64_t modulus;
    std::vector<std::uint64_t> weights;
  };

  std::size_t hash_degrees(const Multiple& multiple) const;

  std::vector<Grading> gradings_;
};

}  // namespace lozenge::rewriting
