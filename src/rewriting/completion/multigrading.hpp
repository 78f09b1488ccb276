#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "lozenge/rewriting/combination.hpp"
#include "rewriting/completion/rules.hpp"

namespace lozenge::rewriting {

/// Gradings by cyclic groups that all relations respect. Rows of different degrees never share a word, so they make
/// separate matrices: smaller, fit for the cache, and ready for threads. They are found by sparse equations and need
/// not be the finest, so thousands of letters cost little; cohomology, which adds degrees, has the exact lattice.
class Multigrading {
 public:
  Multigrading(std::size_t letter_count, const std::vector<Combination<Coefficient>>& relations);

  /// Splits the indices of `multiples` into parts that share no degree, and calls `solve` on each, from several
  /// threads.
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
