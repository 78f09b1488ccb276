#include "groups/presented/low_index.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <limits>

#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge {
namespace groups {

LowIndexSearch::LowIndexSearch(std::shared_ptr<const RelatorTable> relators, std::size_t max_index)
    : relators_(std::move(relators)),
      max_index_(max_index),
      columns_(relators_->columns()),
      entries_((max_index + 1) * columns_),
      renumbered_(max_index + 1) {}

std::optional<CosetTable> LowIndexSearch::next(std::int64_t& work) {
  while (work > 0 && !finished()) {
    checkpoint();
    if (std::exchange(at_new_table_, false)) {
      const std::size_t end = (std::size_t{rows_} + 1) * columns_;
      std::size_t gap = choices_.empty() ? columns_ : choices_.back().gap;
      while (gap < end && entries_[gap] != 0) ++gap;
      if (gap == end) return relators_->standardize(entries_, rows_);
      choices_.push_back({gap, 0, rows_, trail_.size()});
    }
    at_new_table_ = try_next_image();
    work -= 1 + std::exchange(steps_, 0);
  }
  return std::nullopt;
}

bool LowIndexSearch::try_next_image() {
  Choice& choice = choices_.back();
  for (; trail_.size() > choice.trail_size; trail_.pop_back()) {
    const auto [coset, column] = trail_.back();
    entry(std::exchange(entry(coset, column), 0), relators_->inverse(column)) = 0;
  }
  const auto column = static_cast<Column>(choice.gap % columns_);
  Coset image = choice.tried + 1;
  while (image <= choice.rows && entry(image, relators_->inverse(column)) != 0) ++image;
  if (image > choice.rows + 1 || image > max_index_) {
    choices_.pop_back();
    return false;
  }
  choice.tried = image;
  rows_ = std::max(choice.rows, image);
  join(static_cast<Coset>(choice.gap / columns_), column, image);
  if (!process_deductions(choice.trail_size)) return false;
  for (Coset base = 2; base <= rows_; ++base) {
    if (smaller_from(base)) return false;
  }
  return true;
}

void LowIndexSearch::join(Coset from, Column column, Coset to) {
  entry(from, column) = to;
  entry(to, relators_->inverse(column)) = from;
  trail_.emplace_back(from, column);
}

// Unlike in coset enumeration, two cosets that must coincide are a contradiction.
bool LowIndexSearch::process_deductions(std::size_t first) {
  for (std::size_t t = first; t < trail_.size(); ++t) {
    const auto [coset, column] = trail_[t];
    for (const std::span<const Column> word : relators_->rotations(column)) {
      Coset front = coset;
      Coset back = coset;
      std::size_t i = 0;
      std::size_t j = word.size();
      while (i < j && entry(front, word[i]) != 0) front = entry(front, word[i++]);
      while (i < j && entry(back, relators_->inverse(word[j - 1])) != 0) {
        back = entry(back, relators_->inverse(word[--j]));
      }
      steps_ += static_cast<std::int64_t>(2 + word.size() - (j - i));
      if (i == j && front != back) return false;
      if (i + 1 == j) join(front, word[i], back);
    }
  }
  return true;
}

// Whether the table, renumbered to start at `base`, is sure to come earlier. It belongs to a conjugate subgroup.
bool LowIndexSearch::smaller_from(Coset base) {
  for (const Coset coset : original_) renumbered_[coset] = 0;
  original_.assign(1, base);
  renumbered_[base] = 1;
  for (Coset row = 1; row <= original_.size(); ++row) {
    steps_ += 2 + columns_;
    for (Column column = 0; column < columns_; ++column) {
      const Coset ours = entry(row, column);
      const Coset theirs = entry(original_[row - 1], column);
      if (ours == 0 || theirs == 0) return false;
      if (renumbered_[theirs] == 0) {
        original_.push_back(theirs);
        renumbered_[theirs] = static_cast<Coset>(original_.size());
      }
      if (renumbered_[theirs] != ours) return renumbered_[theirs] < ours;
    }
  }
  return false;
}

}  // namespace groups

void for_each_low_index_subgroup(const GroupPresentation& group, std::size_t max_index,
                                 const std::function<void(CosetTable)>& visit) {
  if (max_index == 0) return;
  if (max_index > limits::low_index) {
    throw LimitError(fmt::format("the low-index search goes up to index {}, not {}", limits::low_index, max_index));
  }
  groups::LowIndexSearch search(std::make_shared<const groups::RelatorTable>(group), max_index);
  std::int64_t work = std::numeric_limits<std::int64_t>::max();
  while (std::optional<CosetTable> table = search.next(work)) visit(*std::move(table));
}

std::vector<CosetTable> low_index_subgroups(const GroupPresentation& group, std::size_t max_index) {
  std::vector<CosetTable> subgroups;
  for_each_low_index_subgroup(group, max_index, [&](CosetTable table) { subgroups.push_back(std::move(table)); });
  std::stable_sort(subgroups.begin(), subgroups.end(),
                   [](const CosetTable& a, const CosetTable& b) { return a.index < b.index; });
  return subgroups;
}

}  // namespace lozenge
