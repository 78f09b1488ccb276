#pragma once

#include <algorithm>
#include <numeric>
#include <utility>

#include "homology/minimal/left_resolution.hpp"
#include "lozenge/support/run.hpp"

// The levels of a `LeftResolution` as vector spaces: their bases, the action of the arrows, and the differential.
namespace lozenge::homology {

template <class Field>
auto LeftResolution<Field>::cells(std::size_t n, Degree degree) -> std::vector<Cell> {
  std::vector<Cell> all;
  const std::vector<Generator>& own = generators(n);
  for (std::uint32_t g = 0; g < own.size(); ++g) {
    if (n == module_level) {
      if (own[g].degree == degree) all.push_back({paths_.ending_at(own[g].vertex, 0).front(), g});
    } else if (own[g].degree <= degree) {
      for (const PathId path : paths_.ending_at(own[g].vertex, degree - own[g].degree)) all.push_back({path, g});
    }
  }
  return all;
}

template <class Field>
Word LeftResolution<Field>::word_of(std::size_t n, Cell cell) {
  if (paths_.order() == nullptr) return {};
  const Word& path = paths_[cell.path].word;
  const Word& rest = generators(n)[cell.generator].word;
  if (n == 0 && !path.empty()) return path;
  return paths_.side() == Side::left ? path + rest : rest + path;
}

template <class Field>
auto LeftResolution<Field>::basis(std::size_t n, Degree degree) -> const Basis& {
  if (const auto known = level(n).bases.find(degree); known != level(n).bases.end()) return known->second;
  const std::vector<Cell> listed = cells(n, degree);
  Basis made{.starts = std::vector<std::size_t>(generators(n).size()), .columns = std::vector<Column>(listed.size())};
  std::vector<Word> words;
  for (std::size_t i = 0; i < listed.size(); ++i) {
    if (paths_[listed[i].path].position == 0) made.starts[listed[i].generator] = i;
    words.push_back(word_of(n, listed[i]));
  }
  std::vector<std::size_t> descending(listed.size());
  std::iota(descending.begin(), descending.end(), 0);
  const WordOrder* const order = paths_.order();
  std::ranges::stable_sort(descending, [&](std::size_t a, std::size_t b) {
    return order != nullptr ? order->less(words[b], words[a]) : listed[a].generator > listed[b].generator;
  });
  for (const std::size_t i : descending) {
    made.columns[i] = static_cast<Column>(made.cells.size());
    made.cells.push_back(listed[i]);
  }
  work_ += listed.size();
  return level(n).bases[degree] = std::move(made);
}

template <class Field>
linalg::Column LeftResolution<Field>::column(const Basis& basis, PathId path, std::uint32_t generator) const {
  return basis.columns[basis.starts[generator] + paths_[path].position];
}

template <class Field>
void LeftResolution<Field>::add_to_sum(const Element& factor, const Row& row) {
  for (std::size_t k = 0; k < row.size(); ++k) {
    paths_.field().add_product(sum_.at(row.columns[k]), factor, row.values[k]);
  }
}

template <class Field>
auto LeftResolution<Field>::take_sum() -> Row {
  Row row;
  sum_.drain_sorted([&](Column column, Element& value) {
    if (!paths_.field().is_zero(value)) row.push_back(column, std::move(value));
  });
  return row;
}

template <class Field>
auto LeftResolution<Field>::to_row(std::size_t n, Degree degree, const Vector& element) -> Row {
  const Basis& own = basis(n, degree);
  for (const Term& term : element) {
    Element& entry = sum_.at(column(own, term.path, term.generator));
    entry = paths_.field().add(entry, term.coefficient);
  }
  return take_sum();
}

template <class Field>
auto LeftResolution<Field>::to_terms(std::size_t n, Degree degree, Row row) -> Vector {
  const std::vector<Cell>& own = basis(n, degree).cells;
  Vector terms;
  terms.reserve(row.size());
  for (std::size_t k = 0; k < row.size(); ++k) {
    terms.push_back({own[row.columns[k]].path, own[row.columns[k]].generator, std::move(row.values[k])});
  }
  return terms;
}

template <class Field>
auto LeftResolution<Field>::arrow_times_in_module(PathId arrow, Degree degree, const Row& row) -> Row {
  const auto action = actions_.find(arrow);
  if (action == actions_.end()) return {};
  const Basis& source = basis(module_level, degree);
  const Basis& target = basis(module_level, degree + paths_[arrow].degree);
  for (std::size_t k = 0; k < row.size(); ++k) {
    const Row& image = action->second[source.cells[row.columns[k]].generator];
    for (std::size_t i = 0; i < image.size(); ++i) {
      const Column place = target.columns[target.starts[image.columns[i]]];
      paths_.field().add_product(sum_.at(place), row.values[k], image.values[i]);
    }
  }
  return take_sum();
}

template <class Field>
auto LeftResolution<Field>::arrow_times(PathId arrow, std::size_t n, Degree degree, const Row& row) -> Row {
  checkpoint();
  if (row.empty()) return {};
  if (n == module_level) return arrow_times_in_module(arrow, degree, row);
  if (paths_.layout() == PathLayout::layered) return arrow_times_by_blocks(arrow, n, row);
  const Basis& source = basis(n, degree);
  const Basis& target = basis(n, degree + paths_[arrow].degree);
  // The products come first, since finding one may be stopped, and must not leave half a sum behind.
  std::vector<const typename PathBasis<Field>::Vector*> products(row.size());
  for (std::size_t k = 0; k < row.size(); ++k) {
    const PathId path = source.cells[row.columns[k]].path;
    if (paths_[path].source == paths_[arrow].target) products[k] = &paths_.product(arrow, path);
  }
  for (std::size_t k = 0; k < row.size(); ++k) {
    if (products[k] == nullptr) continue;
    const std::uint32_t generator = source.cells[row.columns[k]].generator;
    work_ += products[k]->size();
    for (const auto& [path, coefficient] : *products[k]) {
      paths_.field().add_product(sum_.at(column(target, path, generator)), row.values[k], coefficient);
    }
  }
  return take_sum();
}

template <class Field>
auto LeftResolution<Field>::image(std::size_t n, Cell cell) -> const Row& {
  const std::uint64_t key = std::uint64_t{cell.generator} << PathBasis<Field>::id_bits | cell.path;
  if (const auto known = level(n).images.find(key); known != level(n).images.end()) return known->second;
  const Generator& generator = generators(n)[cell.generator];
  Row row;
  if (paths_[cell.path].word.empty()) {
    row = to_row(n - 1, generator.degree, generator.image);
  } else {
    const auto [arrow, rest] = paths_.split(cell.path);
    row = arrow_times(arrow, n - 1, generator.degree + paths_[rest].degree, image(n, {rest, cell.generator}));
  }
  return level(n).images[key] = std::move(row);
}

template <class Field>
auto LeftResolution<Field>::boundary(std::size_t n, const Vector& element) -> Row {
  // The images come first, since finding one uses the sum.
  for (const Term& term : element) image(n, {term.path, term.generator});
  for (const Term& term : element) add_to_sum(term.coefficient, image(n, {term.path, term.generator}));
  return take_sum();
}

}  // namespace lozenge::homology
