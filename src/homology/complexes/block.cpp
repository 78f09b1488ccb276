#include "homology/complexes/block.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include "lozenge/support/error.hpp"

namespace lozenge::homology {

using linalg::Column;

Block::Block(const Pieces& pieces, const Grading& grading, const std::vector<Summand>& summands,
             const Multidegree& multidegree) {
  for (const Summand& summand : summands) {
    const Piece::Key least{grading.combine(multidegree, summand.offset, 1), summand.target, summand.source.value_or(0)};
    const auto found = pieces.lower_bound(least);
    const bool is_present =
        found != pieces.end() && found->first.multidegree == least.multidegree && summand.admits(found->first);
    pieces_.push_back(is_present ? &found->second : nullptr);
    const std::size_t end = starts_.back() + (is_present ? found->second.elements.size() : 0);
    if (end > std::numeric_limits<Column>::max()) throw LimitError("a block of a differential has over 2^32 columns");
    starts_.push_back(static_cast<Column>(end));
  }
}

Block::Cell Block::cell(Column index) const {
  const auto summand =
      static_cast<std::size_t>(std::upper_bound(starts_.begin(), starts_.end(), index) - starts_.begin() - 1);
  return {summand, pieces_[summand], index - starts_[summand]};
}

}  // namespace lozenge::homology
