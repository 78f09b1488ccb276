#pragma once

#include <cstdint>
#include <vector>

#include "lozenge/rewriting/combination.hpp"
#include "rules.hpp"

namespace lozenge::rewriting {

/// Gradings by cyclic groups that all relations respect. Rows of different degrees never share a word, so they make
/// separate matrices: smaller, fit for the cache, and ready for threads.
class Multigrading {
 public:
  Multigrading(std::size_t letter_count, const std::vector<Combination<Coefficient>>& relations);

  /// The indices of `multiples`, in parts that share no degree, the largest part first.
  std::vector<std::vector<std::size_t>> split(const std::vector<Multiple>& multiples) const;

 private:
  struct Grading {
    std::uint64_t modulus;
    std::vector<std::uint64_t> weights;
  };

  std::size_t hash_degrees(const Multiple& multiple) const;

  std::vector<Grading> gradings_;
};

}  // namespace lozenge::rewriting
