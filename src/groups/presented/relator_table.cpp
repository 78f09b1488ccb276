#include "groups/presented/relator_table.hpp"

#include <algorithm>
#include <cstdlib>

#include "lozenge/support/run.hpp"

namespace lozenge::groups {
namespace {

RelatorTable::Relator doubled(const std::vector<Column>& word) {
  RelatorTable::Relator relator{word, primitive_period(word)};
  relator.twice.insert(relator.twice.end(), word.begin(), word.end());
  return relator;
}

}  // namespace

RelatorTable::RelatorTable(const GroupPresentation& presentation) : free_group_(presentation.free_group()) {
  const std::vector<Integer> orders = presentation.generator_exponents();
  for (const Integer& order : orders) {
    const Column column = columns();
    generator_column_.push_back(column);
    if (order != 2) inverse_.push_back(column + 1);
    inverse_.push_back(column);
  }
  for (const SyllableWord& relator : presentation.relators()) {
    checkpoint();
    add_relator(columns_of(relator));
  }
  std::stable_sort(relators_.begin(), relators_.end(),
                   [](const Relator& a, const Relator& b) { return a.size() < b.size(); });

  rotations_.resize(columns());
  for (const auto* list : {&relators_, &inverses_}) {
    for (const Relator& relator : *list) {
      for (std::size_t start = 0; start < relator.period; ++start) {
        rotations_[relator.twice[start]].emplace_back(relator.twice.data() + start, relator.size());
      }
    }
  }
}

std::vector<Column> RelatorTable::columns_of(const SyllableWord& word) const {
  const LetterWord spelled = free_group_.letters(word);
  std::vector<Column> result;
  for (const int letter : spelled.letters()) {
    const Column forward = generator_column_[static_cast<std::size_t>(std::abs(letter)) - 1];
    const Column column = letter > 0 ? forward : inverse(forward);
    if (!result.empty() && result.back() == inverse(column)) {
      result.pop_back();
    } else {
      result.push_back(column);
    }
  }
  return result;
}

SyllableWord RelatorTable::word_of(const std::vector<Column>& columns) const {
  std::vector<Syllable> letters;
  for (const Column column : columns) {
    const auto forward = std::upper_bound(generator_column_.begin(), generator_column_.end(), column) - 1;
    letters.push_back({static_cast<std::size_t>(forward - generator_column_.begin()), *forward == column ? 1 : -1});
  }
  return SyllableWord(free_group_, letters);
}

void RelatorTable::add_relator(const std::vector<Column>& word) {
  auto first = word.begin();
  auto last = word.end();
  while (last - first > 1 && *first == inverse(*(last - 1))) {
    ++first;
    --last;
  }
  if (first == last) return;
  std::vector<Column> reduced(first, last);
  relators_.push_back(doubled(reduced));
  total_length_ += reduced.size();

  std::reverse(reduced.begin(), reduced.end());
  for (Column& column : reduced) column = inverse(column);
  // Missing a match only costs a second scan, so long periods are not searched.
  constexpr std::size_t longest_period_searched = 256;
  const Relator& relator = relators_.back();
  for (std::size_t start = 0; start < std::min(relator.period, longest_period_searched); ++start) {
    if (std::equal(reduced.begin(), reduced.end(), relator.twice.data() + start)) return;
  }
  inverses_.push_back(doubled(reduced));
}

std::vector<std::pair<std::vector<Column>, std::vector<Column>>> RelatorTable::monoid_relations() const {
  std::vector<std::pair<std::vector<Column>, std::vector<Column>>> relations;
  for (Column column = 0; column < columns(); ++column) relations.push_back({{column, inverse(column)}, {}});
  for (const Relator& relator : relators_) {
    auto& [left, right] = relations.emplace_back();
    left.assign(relator.word().begin(), relator.word().end());
    for (; left.size() > right.size() + 1; left.pop_back()) right.push_back(inverse(left.back()));
  }
  return relations;
}

CosetTable RelatorTable::standardize(const std::vector<Coset>& entries, std::size_t index) const {
  constexpr Point unseen = ~Point{0};
  std::vector<Point> number(index + 1, unseen);
  std::vector<Coset> order{1};
  number[1] = 0;
  for (std::size_t i = 0; i < order.size(); ++i) {
    checkpoint();
    for (Column column = 0; column < columns(); ++column) {
      const Coset image = entries[std::size_t{order[i]} * columns() + column];
      if (number[image] != unseen) continue;
      number[image] = static_cast<Point>(order.size());
      order.push_back(image);
    }
  }
  CosetTable table{index, {}};
  for (const Column column : generator_column_) {
    std::vector<Point> images(index);
    for (std::size_t i = 0; i < index; ++i) images[i] = number[entries[std::size_t{order[i]} * columns() + column]];
    table.action.emplace_back(std::move(images));
  }
  return table;
}

}  // namespace lozenge::groups
