#pragma once

#include <algorithm>
#include <utility>

#include "homology/minimal/left_resolution.hpp"

// Over layered paths, the radical takes each cell to later columns, so the cycles that start after a given layer form a
// submodule that holds the radical's multiples of those that start in it. Hence a cycle whose first column is the
// earliest that the image so far lacks is independent of that image modulo the radical, and by Nakayama's lemma such
// cycles are minimal generators. So one elimination finds a level, its kernel and its contracting homotopy.
namespace lozenge::homology {

template <class Field>
linalg::DiagonalBlocks<Field>& LeftResolution<Field>::blocks_of(PathId arrow) {
  if (const auto known = blocks_.find(arrow); known != blocks_.end()) return known->second;
  std::vector<std::vector<Row>> matrices(paths_.vertex_count());
  for (Vertex vertex = 0; vertex < matrices.size(); ++vertex) {
    for (const PathId path : paths_.ending_at(vertex, 0)) {
      Row& row = matrices[vertex].emplace_back();
      for (const auto& entry : paths_.product(arrow, path))
        row.push_back(paths_[entry.path].position, entry.coefficient);
    }
  }
  return blocks_.try_emplace(arrow, paths_.field(), std::move(matrices)).first->second;
}

/// The columns of a generator are consecutive, and in the order of its paths.
template <class Field>
auto LeftResolution<Field>::arrow_times_by_blocks(PathId arrow, std::size_t n, const Row& row) -> Row {
  const Basis& own = basis(n, 0);
  const std::vector<Generator>& all = generators(n);
  return blocks_of(arrow).times(row, [&](Column column) -> typename linalg::DiagonalBlocks<Field>::Piece {
    const std::uint32_t generator = own.cells[column].generator;
    return {own.columns[own.starts[generator]], all[generator].vertex};
  });
}

template <class Field>
void LeftResolution<Field>::set_cycle_leads(std::size_t n, const std::vector<bool>& is_lead) {
  Level& own = level(n);
  own.lead_places.assign(is_lead.size(), no_place);
  for (Column column = 0; column < is_lead.size(); ++column) {
    if (!is_lead[column]) continue;
    own.lead_places[column] = static_cast<Column>(own.cycle_leads.size());
    own.cycle_leads.push_back(column);
  }
}

/// These entries determine a cycle, and its first entry is among them.
template <class Field>
auto LeftResolution<Field>::at_cycle_leads(std::size_t n, const Row& row) -> Row {
  const std::vector<Column>& places = level(n).lead_places;
  Row kept;
  kept.columns.reserve(row.size());
  kept.values.reserve(row.size());
  for (std::size_t k = 0; k < row.size(); ++k) {
    if (places[row.columns[k]] != no_place) kept.push_back(places[row.columns[k]], row.values[k]);
  }
  return kept;
}

template <class Field>
auto LeftResolution<Field>::solve(std::size_t n, const std::vector<Row>& boundaries) -> std::vector<Row> {
  std::vector<Row> rows;
  rows.reserve(boundaries.size());
  for (const Row& row : boundaries) rows.push_back(at_cycle_leads(n - 1, row));
  linalg::GrowingMap<Field>& differential = level(n).differential.value();
  const auto last = static_cast<Column>(differential.source_dimension() - 1);
  std::vector<std::optional<Row>> preimages = differential.preimages(rows);
  for (std::size_t i = 0; i < rows.size(); ++i) {
    rows[i] = std::move(preimages[i]).value();
    std::ranges::reverse(rows[i].columns);
    std::ranges::reverse(rows[i].values);
    for (Column& column : rows[i].columns) column = last - column;
  }
  return rows;
}

template <class Field>
auto LeftResolution<Field>::cycle_starting_at(std::size_t n, Column lead) -> Row {
  Row cycle{{lead}, {paths_.field().one()}};
  if (n == module_level) return cycle;
  const Row rest = std::move(solve(n, {image(n, basis(n, 0).cells[lead])}).front());
  level(n).images.clear();
  for (std::size_t k = 0; k < rest.size(); ++k) {
    cycle.push_back(rest.columns[k], paths_.field().negative(rest.values[k]));
  }
  return cycle;
}

template <class Field>
linalg::GrowingMap<Field> LeftResolution<Field>::radical_of_module() {
  const std::size_t size = generators(module_level).size();
  linalg::GrowingMap<Field> radical(paths_.field(), size);
  for (const PathId arrow : paths_.arrows()) {
    if (!paths_.is_in_radical(arrow)) continue;
    std::vector<Row> images;
    for (Column i = 0; i < size; ++i)
      images.push_back(arrow_times(arrow, module_level, 0, {{i}, {paths_.field().one()}}));
    radical.append(images);
  }
  return radical;
}

template <class Field>
void LeftResolution<Field>::cover_cycles(std::size_t n) {
  level(n) = {};  // A search that was stopped may have left generators.
  const std::vector<Column>& leads = level(n - 1).cycle_leads;
  linalg::GrowingMap<Field> differential(paths_.field(), leads.size());
  // The basis of the module is in no such order, so there the radical is counted as covered from the start.
  std::optional<linalg::GrowingMap<Field>> with_radical;
  if (n == 0) with_radical = radical_of_module();

  for (Column place = 0; place < leads.size(); ++place) {
    if ((with_radical ? *with_radical : differential).is_pivot(place)) continue;
    adopt(n, 0, {cycle_starting_at(n - 1, leads[place])});
    const auto generator = static_cast<std::uint32_t>(generators(n).size() - 1);
    const std::vector<PathId>& paths = paths_.ending_at(generators(n).back().vertex, 0);
    std::vector<Row> multiples;
    multiples.reserve(paths.size());
    for (const PathId path : paths) multiples.push_back(at_cycle_leads(n - 1, image(n, {path, generator})));
    level(n).images.clear();
    std::ranges::reverse(multiples);
    differential.append(multiples);
    if (with_radical) with_radical->append(multiples);
  }

  // The cells went in from the last column to the first, so a cycle starts at each one that depends on those before it.
  std::vector<bool> is_lead(differential.source_dimension(), true);
  for (const Column cell : differential.independent()) is_lead[is_lead.size() - 1 - cell] = false;
  set_cycle_leads(n, is_lead);
  nonzero_.merge(differential.divisors());
  if (with_radical) nonzero_.merge(with_radical->divisors());
  level(n).differential = std::move(differential);
}

}  // namespace lozenge::homology
