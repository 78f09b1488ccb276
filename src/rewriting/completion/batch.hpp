#pragma once

#include <atomic>
#include <cstdint>
#include <vector>

#include "linalg/sparse/eliminator.hpp"
#include "rewriting/completion/border.hpp"
#include "scalars/coefficients/nonzero.hpp"

namespace lozenge::rewriting {

/// The linear algebra of F4: many polynomials reduced by the rules at once, as the rows of a sparse matrix.
struct Batch {
  const Scalars& scalars;
  const Spelling& spelling;
  Reducers reducers;
  /// If not null, what laying out matrices may still cost before `OutOfEffort` is thrown. That is for one thread.
  std::uint64_t* allowance;
  /// Grows by the multiplications made, whose number does not depend on the threads.
  std::atomic<std::uint64_t>& work;

  /// The normalized remainder of each of `multiples`, or null where that is zero.
  std::vector<SharedRow> remainders(const std::vector<Multiple>& multiples, linalg::Lead lead) const;

  /// Each of `words`, which must be reducible, less its normal form. This solves for every word on the way, which pays
  /// if those are not many more.
  std::vector<SharedRow> normal_forms(const std::vector<WordView>& words) const;

  /// The reduced echelon basis of the span of the remainders. What is divided by goes into `divisors`.
  std::vector<SharedRow> new_rules(const std::vector<Multiple>& multiples, detail::NonzeroConditions& divisors) const;
};

}  // namespace lozenge::rewriting
