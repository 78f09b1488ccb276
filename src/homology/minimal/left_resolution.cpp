#include "homology/minimal/left_resolution.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>

#include "homology/minimal/left_resolution_layers.hpp"
#include "linalg/sparse/echelon.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge::homology {

template <class Field>
LeftResolution<Field>::LeftResolution(NormalPaths<Field>& paths) : paths_(paths) {
  const detail::PathEnds& ends = paths.quotient().ends();
  std::vector<std::uint32_t> places(ends.vertex_count());
  for (Vertex vertex = 0; vertex < places.size(); ++vertex) {
    places[vertex] = static_cast<std::uint32_t>(level(0).generators.size());
    if (!paths.ending_at(vertex, 0).empty()) level(0).generators.push_back({ends.trivial_path(vertex), vertex, 0, {}});
  }
  level(module_level).generators = generators(0);
  for (const PathId arrow : paths.arrows()) {
    const Term term{arrow, places[paths[arrow].target], paths.field().one()};
    level(1).generators.push_back({paths[arrow].word, paths[arrow].source, paths[arrow].degree, {term}});
  }
}

template <class Field>
LeftResolution<Field>::LeftResolution(PathBasis<Field>& paths, PathModule<Element> module)
    : paths_(paths), actions_(std::move(module.actions)) {
  for (const auto& [vertex, degree] : module.basis) level(module_level).generators.push_back({{}, vertex, degree, {}});
  set_cycle_leads(module_level, std::vector(module.basis.size(), true));
}

template <class Field>
auto LeftResolution<Field>::level(std::size_t n) -> Level& {
  const std::size_t place = n - module_level;
  while (levels_.size() <= place) levels_.emplace_back();
  return levels_[place];
}

template <class Field>
auto LeftResolution<Field>::generators(std::size_t n) -> const std::vector<Generator>& {
  return level(n).generators;
}

template <class Field>
std::size_t LeftResolution<Field>::dimension(std::size_t n, Degree degree) {
  if (n == module_level) return std::ranges::count(generators(n), degree, &Generator::degree);
  std::size_t total = 0;
  for (const Generator& generator : generators(n)) {
    if (generator.degree <= degree) total += paths_.ending_at(generator.vertex, degree - generator.degree).size();
  }
  return total;
}

template <class Field>
std::int64_t LeftResolution<Field>::kernel_dimension(std::size_t n, Degree degree) {
  std::int64_t kernel = 0;
  for (std::size_t k = module_level; k != n + 1; ++k) kernel = static_cast<std::int64_t>(dimension(k, degree)) - kernel;
  return kernel;
}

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
std::vector<bool> LeftResolution<Field>::pivots_of_span(std::vector<Row> rows, std::size_t width) {
  std::erase_if(rows, [](const Row& row) { return row.empty(); });
  const auto form = linalg::echelon_form(paths_.field(), std::move(rows), width, linalg::Shape::triangular);
  nonzero_.merge(form.divisors);
  std::vector<bool> is_pivot(width);
  for (const Row& row : form.rows) {
    is_pivot[row.columns.front()] = true;
    work_ += row.size();
  }
  return is_pivot;
}

template <class Field>
std::vector<bool> LeftResolution<Field>::pivots_of_image(std::size_t n, Degree degree) {
  std::vector<Row> rows;
  for (const Cell cell : cells(n, degree)) rows.push_back(image(n, cell));
  std::ranges::stable_sort(rows, {}, &Row::size);
  return pivots_of_span(std::move(rows), basis(n - 1, degree).cells.size());
}

template <class Field>
auto LeftResolution<Field>::graph_of_differential(std::size_t n, Degree degree, const std::vector<bool>& left_out)
    -> std::vector<Row> {
  const std::vector<Cell>& own = basis(n, degree).cells;
  const auto width = static_cast<Column>(basis(n - 1, degree).cells.size());
  std::vector<Row> rows;
  for (auto i = static_cast<Column>(own.size()); i-- > 0;) {
    if (left_out.empty() || !left_out[i])
      rows.emplace_back(image(n, own[i])).push_back(width + i, paths_.field().one());
  }
  auto form = linalg::echelon_form(paths_.field(), std::move(rows), width + own.size());
  nonzero_.merge(form.divisors);
  for (const Row& row : form.rows) work_ += row.size();
  return std::move(form.rows);
}

template <class Field>
auto LeftResolution<Field>::kernel(std::size_t n, Degree degree, const std::vector<bool>& left_out)
    -> std::vector<Row> {
  if (n == module_level) {
    std::vector<Row> units;
    for (Column i = 0; i < left_out.size(); ++i) {
      if (!left_out[i]) units.push_back({{i}, {paths_.field().one()}});
    }
    return units;
  }
  const auto width = static_cast<Column>(basis(n - 1, degree).cells.size());
  std::vector<Row> rows = graph_of_differential(n, degree, left_out);
  std::erase_if(rows, [width](const Row& row) { return row.columns.front() < width; });
  for (Row& row : rows) {
    for (Column& column : row.columns) column -= width;
  }
  return rows;
}

// By Nakayama's lemma, a complement of JK in K generates K, where the radical J is generated by the arrows.
template <class Field>
auto LeftResolution<Field>::kernel_modulo_radical(std::size_t n) -> std::vector<Row> {
  std::vector<Row> cycles = kernel(n, 0, {});
  std::vector<Row> multiples;
  for (const Row& cycle : cycles) {
    for (const PathId arrow : paths_.arrows()) multiples.push_back(arrow_times(arrow, n, 0, cycle));
  }
  const std::vector<bool> in_radical = pivots_of_span(std::move(multiples), basis(n, 0).cells.size());
  std::erase_if(cycles, [&](const Row& cycle) { return in_radical[cycle.columns.front()]; });
  return cycles;
}

template <class Field>
void LeftResolution<Field>::adopt(std::size_t n, Degree degree, std::vector<Row> cycles) {
  const std::vector<Cell>& below = basis(n - 1, degree).cells;
  for (auto cycle = cycles.rbegin(); cycle != cycles.rend(); ++cycle) {
    const Cell lead = below[cycle->columns.front()];
    level(n).generators.push_back(
        {word_of(n - 1, lead), paths_[lead.path].source, degree, to_terms(n - 1, degree, std::move(*cycle))});
  }
}

// The cells that are no pivots of the image span a complement of it. So the cycles among them are the new generators.
template <class Field>
void LeftResolution<Field>::add_generators(std::size_t n, Degree degree) {
  progress([&] { return fmt::format("the minimal resolution: G_{} in degree {}", n, degree); });
  switch (paths_.layout()) {
    case PathLayout::graded:
      return adopt(n, degree, kernel(n - 1, degree, pivots_of_image(n, degree)));
    case PathLayout::flat:
      return adopt(n, degree, kernel_modulo_radical(n - 1));
    case PathLayout::layered:
      return cover_cycles(n);
  }
}

template <class Field>
void LeftResolution<Field>::search(std::size_t n, Degree degree) {
  const std::int64_t wanted = kernel_dimension(n - 1, degree);
  if (wanted == 0) return;
  if (paths_.layout() != PathLayout::graded) return add_generators(n, degree);
  progress([&] { return fmt::format("the minimal resolution: G_{} in degree {}", n, degree); });
  const std::vector<bool> pivots = pivots_of_image(n, degree);
  if (std::count(pivots.begin(), pivots.end(), true) < wanted) adopt(n, degree, kernel(n - 1, degree, pivots));
}

template <class Field>
void LeftResolution<Field>::forget_below(std::size_t n) {
  for (std::size_t k = 0; k < n; ++k) {
    level(k).images = {};
    if (k + 1 < n) level(k).bases.clear();
  }
}

template <class Field>
auto LeftResolution<Field>::sections(std::size_t n, Degree degree) -> const std::vector<Row>& {
  if (const auto known = level(n).sections.find(degree); known != level(n).sections.end()) return known->second;
  const auto width = static_cast<Column>(basis(n - 1, degree).cells.size());
  std::vector<Row> preimages(width);
  for (Row& row : graph_of_differential(n, degree, {})) {
    if (row.columns.front() >= width) break;
    for (std::size_t k = 0; k < row.size(); ++k) {
      if (row.columns[k] >= width)
        preimages[row.columns.front()].push_back(row.columns[k] - width, std::move(row.values[k]));
    }
  }
  return level(n).sections[degree] = std::move(preimages);
}

template <class Field>
auto LeftResolution<Field>::contract(std::size_t n, Degree degree, const std::vector<Row>& boundaries)
    -> std::vector<Row> {
  if (std::ranges::all_of(boundaries, &Row::empty) || generators(n).empty()) return std::vector<Row>(boundaries.size());
  if (paths_.layout() == PathLayout::layered) return solve(n, boundaries);
  // In a reduced echelon form, the entries of a boundary in the pivot columns are its coordinates.
  const std::vector<Row>& preimages = sections(n, degree);
  std::vector<Row> results;
  for (const Row& row : boundaries) {
    checkpoint();
    for (std::size_t k = 0; k < row.size(); ++k) add_to_sum(row.values[k], preimages[row.columns[k]]);
    results.push_back(take_sum());
  }
  return results;
}

template <class Field>
auto LeftResolution<Field>::contract(std::size_t n, Degree degree, const Vector& element) -> Vector {
  std::vector<Row> rows;
  rows.push_back(to_row(n - 1, degree, element));
  return to_terms(n, degree, std::move(contract(n, degree, rows).front()));
}

template <class Field>
auto LeftResolution<Field>::boundary(std::size_t n, const Vector& element) -> Row {
  // The images come first, since finding one uses the sum.
  for (const Term& term : element) image(n, {term.path, term.generator});
  for (const Term& term : element) add_to_sum(term.coefficient, image(n, {term.path, term.generator}));
  return take_sum();
}

template class LeftResolution<detail::PrimeField>;
template class LeftResolution<detail::ExactField>;

}  // namespace lozenge::homology
