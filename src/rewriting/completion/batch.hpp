#pragma once

#include <atomic>
#include <cstdint>
#include <vector>

#include "linalg/sparse/eliminator.hpp"
#include "rewriting/completion/border.hpp"
#include "scalars/coefficients/nonzero.hpp"

namespace lozenge::rewriting {

/// The linear algebra of F4 (Faugère 1999). It reduces many polynomials by the rules at once, as the rows of a sparse
/// matrix.
struct Batch {
  const Arithmetic& arithmetic;
  const WordEncoding& encoding;
  Reducers reducers;
  /// What laying out matrices may still cost before `OutOfEffort` is thrown, or null for no limit. A batch with an
  /// allowance must run on one thread.
  std::uint64_t* allowance;
  /// The batch adds its multiplications to this count. Their number does not depend on the threads.
  std::atomic<std::uint64_t>& work;

  /// The normalized remainder of each of `multiples`, or null where that is zero.
  std::vector<SharedRow> remainders(const std::vector<Multiple>& multiples, linalg::Lead lead) const;

  /// For each of `words`, which must be reducible and have codes, the word minus its normal form. This first finds the
  /// normal form of every word that they can be rewritten to, which pays if those are not many more.
  std::vector<SharedRow> normal_forms(const std::vector<WordView>& words) const;

  /// The reduced echelon basis of the span of the remainders. Pivots with parameters are added to `divisors`.
  std::vector<SharedRow> new_rules(const std::vector<Multiple>& multiples, detail::NonzeroConditions& divisors) const;
};

}  // namespace lozenge::rewriting
