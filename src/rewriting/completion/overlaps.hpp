#pragma once

#include <cstdint>
#include <limits>
#include <vector>

#include "rewriting/completion/border.hpp"

namespace lozenge::rewriting {

inline constexpr Degree unbounded_degree = std::numeric_limits<Degree>::max();

/// A word that begins with the leading word of one rule and ends with that of another.
struct Overlap {
  std::uint32_t left;
  std::uint32_t right;
  std::uint32_t shared;  ///< the number of letters in both
};

struct PendingOverlaps {
  Degree degree = unbounded_degree;
  std::vector<Overlap> overlaps;
};

/// The unresolved overlaps of least degree, among rules none of which is redundant.
///
/// By the chain criterion, an overlap with a third leading word inside it follows from two shorter ones. The search
/// never meets those: it extends each leading word a letter at a time, and stops at the first match. So it can be made
/// afresh for each batch, and overlaps of higher degree need no storage.
PendingOverlaps lowest_overlaps(const RuleSet& rules, const WordOrder& order);

/// The side of an overlap whose rule would not be chosen to rewrite it. Reducing this gives the S-polynomial.
Multiple other_side(const Spelling& spelling, const Reducers& reducers, const Overlap& overlap);

}  // namespace lozenge::rewriting
