#pragma once

#include <cstdint>
#include <limits>
#include <vector>

#include "rewriting/completion/border.hpp"

namespace lozenge::rewriting {

inline constexpr Degree unbounded_degree = std::numeric_limits<Degree>::max();

/// An overlap ambiguity (Bergman 1978): a word that begins with the leading word of the rule `left`, and ends with that
/// of the rule `right`, where the two share some letters.
struct Overlap {
  std::uint32_t left;
  std::uint32_t right;
  std::uint32_t shared;  ///< the number of letters in both
};

struct PendingOverlaps {
  Degree degree = unbounded_degree;
  std::vector<Overlap> overlaps;
};

/// The unresolved overlaps of least degree. No leading word of `rules` may contain another.
///
/// By the chain criterion, an overlap with a third leading word inside it follows from two shorter ones. The search
/// never meets those: it extends each leading word a letter at a time, and stops at the first match. So it can be made
/// afresh for each batch, and overlaps of higher degree need no storage.
PendingOverlaps lowest_overlaps(const RuleSet& rules, const WordOrder& order);

/// One of the two multiples of rules whose leading word is the overlap. It is the one that symbolic preprocessing would
/// not choose to rewrite that word, so the first step of reducing it subtracts the other, and gives the S-polynomial.
Multiple s_polynomial_row(const WordEncoding& encoding, const Reducers& reducers, const Overlap& overlap);

}  // namespace lozenge::rewriting
