#include "homology/complexes/block.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include "lozenge/support/error.hpp"

namespace lozenge::homology {

using linalg::Column;
using linalg::ExactRow;

Block::Block(const GradedWords& words, const Grading& grading, const std::vector<Summand>& summands,
             const Multidegree& multidegree)
    : words_(&words) {
  for (const Summand& summand : summands) {
    pieces_.push_back(words.with({grading.combine(multidegree, summand.offset, 1), summand.target}, summand.source));
    const std::size_t end = starts_.back() + pieces_.back().size();
    if (end > std::numeric_limits<Column>::max()) throw LimitError("a block of a differential has over 2^32 columns");
    starts_.push_back(static_cast<Column>(end));
  }
}

Block::Cell Block::cell(Column index) const {
  const auto summand =
      static_cast<std::size_t>(std::upper_bound(starts_.begin(), starts_.end(), index) - starts_.begin() - 1);
  return {summand, pieces_[summand][index - starts_[summand]]};
}

std::vector<ExactRow> Block::images(std::span<const Column> indices, const std::vector<SandwichSum>& map,
                                    const Block& target, const Coefficient& one) const {
  std::vector<ExactRow> rows(indices.size());
  if (target.size() == 0) return rows;
  SandwichEvaluator evaluator(*words_, one);
  std::vector<std::pair<Column, Coefficient>> entries;
  const SandwichEvaluator::Emit emit = [&](std::uint32_t summand, ProductTable::Vector& value) {
    for (auto& entry : value) entries.emplace_back(target.index(summand, entry.word), std::move(entry.coefficient));
  };
  for (std::size_t i = 0; i < indices.size(); ++i) {
    const auto [summand, word] = cell(indices[i]);
    evaluator.apply(map[summand], word, emit);
    rows[i] = linalg::collect_row(entries);
  }
  return rows;
}

void Block::append(const ExactRow& coordinates, Components& element) const {
  for (std::size_t k = 0; k < coordinates.size(); ++k) {
    const auto [summand, word] = cell(coordinates.columns[k]);
    element[summand].push_back({words_->word(word), coordinates.values[k]});
  }
}

}  // namespace lozenge::homology
