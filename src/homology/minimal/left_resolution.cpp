#include "homology/minimal/left_resolution.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>

#include "linalg/sparse/echelon.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge::homology {

template <class Field>
LeftResolution<Field>::LeftResolution(Quotient& quotient, Field field) : paths_(quotient, std::move(field)) {
  const detail::PathEnds& ends = quotient.ends();
  std::vector<std::uint32_t> places(ends.vertex_count());
  for (Vertex vertex = 0; vertex < places.size(); ++vertex) {
    places[vertex] = static_cast<std::uint32_t>(level(0).generators.size());
    if (!paths_.ending_at(vertex, 0).empty()) level(0).generators.push_back({ends.trivial_path(vertex), 0, {}});
  }
  for (std::size_t i = 0; i < quotient.algebra().alphabet().size(); ++i) {
    const Word arrow(1, static_cast<Letter>(i));
    const Terms& form = quotient.normal_form(arrow);
    if (ends.is_trivial(arrow) || form.empty() || form.front().word != arrow) continue;
    const Term term{paths_.id(arrow, 0), places[ends.target(arrow)], paths_.field().one()};
    level(1).generators.push_back({arrow, paths_.degree_of(arrow), {term}});
  }
}

template <class Field>
auto LeftResolution<Field>::level(std::size_t n) -> Level& {
  while (levels_.size() <= n) levels_.emplace_back();
  return levels_[n];
}

template <class Field>
auto LeftResolution<Field>::generators(std::size_t n) -> const std::vector<Generator>& {
  return level(n).generators;
}

template <class Field>
std::size_t LeftResolution<Field>::dimension(std::size_t n, Degree degree) {
  std::size_t total = 0;
  for (const Generator& generator : generators(n)) {
    if (generator.degree > degree) continue;
    total += paths_.ending_at(paths_.quotient().ends().source(generator.word), degree - generator.degree).size();
  }
  return total;
}

template <class Field>
std::int64_t LeftResolution<Field>::kernel_dimension(std::size_t n, Degree degree) {
  auto kernel = static_cast<std::int64_t>(degree == 0 ? generators(0).size() : 0);
  for (std::size_t k = 0; k <= n; ++k) kernel = static_cast<std::int64_t>(dimension(k, degree)) - kernel;
  return kernel;
}

template <class Field>
auto LeftResolution<Field>::cells(std::size_t n, Degree degree) -> std::vector<Cell> {
  std::vector<Cell> all;
  const std::vector<Generator>& own = generators(n);
  for (std::uint32_t g = 0; g < own.size(); ++g) {
    if (own[g].degree > degree) continue;
    const Vertex source = paths_.quotient().ends().source(own[g].word);
    for (const PathId path : paths_.ending_at(source, degree - own[g].degree)) all.push_back({path, g});
  }
  return all;
}

template <class Field>
Word LeftResolution<Field>::word_of(std::size_t n, Cell cell) {
  const Word& path = paths_[cell.path].word;
  return n == 0 && !path.empty() ? path : path + generators(n)[cell.generator].word;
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
  const WordOrder& order = paths_.quotient().order();
  std::ranges::stable_sort(descending, [&](std::size_t a, std::size_t b) { return order.less(words[b], words[a]); });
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
auto LeftResolution<Field>::take_sum() -> Row {
  Row row;
  sum_.drain_sorted([&](Column column, Element& value) {
    if (!paths_.field().is_zero(value)) row.push_back(column, std::move(value));
  });
  return row;
}

template <class Field>
auto LeftResolution<Field>::arrow_times(PathId arrow, std::size_t n, Degree degree, const Row& row) -> Row {
  checkpoint();
  const Basis& source = basis(n, degree);
  const Basis& target = basis(n, degree + paths_[arrow].degree);
  // The products come first, since finding one may be stopped, and must not leave half a sum behind.
  std::vector<const typename NormalPaths<Field>::Vector*> products(row.size());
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
  const std::uint64_t key = std::uint64_t{cell.generator} << NormalPaths<Field>::id_bits | cell.path;
  if (const auto known = level(n).images.find(key); known != level(n).images.end()) return known->second;
  const Generator& generator = generators(n)[cell.generator];
  Row row;
  if (paths_[cell.path].word.empty()) {
    const Basis& target = basis(n - 1, generator.degree);
    for (const Term& term : generator.image) sum_.at(column(target, term.path, term.generator)) = term.coefficient;
    row = take_sum();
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
    for (const Generator& arrow : generators(1))
      multiples.push_back(arrow_times(arrow.image.front().path, n, 0, cycle));
  }
  const std::vector<bool> in_radical = pivots_of_span(std::move(multiples), basis(n, 0).cells.size());
  std::erase_if(cycles, [&](const Row& cycle) { return in_radical[cycle.columns.front()]; });
  return cycles;
}

template <class Field>
void LeftResolution<Field>::adopt(std::size_t n, Degree degree, std::vector<Row> cycles) {
  const std::vector<Cell>& below = basis(n - 1, degree).cells;
  for (auto cycle = cycles.rbegin(); cycle != cycles.rend(); ++cycle) {
    Generator generator{word_of(n - 1, below[cycle->columns.front()]), degree, {}};
    for (std::size_t k = 0; k < cycle->size(); ++k) {
      const Cell cell = below[cycle->columns[k]];
      generator.image.push_back({cell.path, cell.generator, std::move(cycle->values[k])});
    }
    level(n).generators.push_back(std::move(generator));
  }
}

// The cells that are no pivots of the image span a complement of it. So the cycles among them are the new generators.
template <class Field>
void LeftResolution<Field>::add_generators(std::size_t n, Degree degree) {
  progress([&] { return fmt::format("the minimal resolution: G_{} in degree {}", n, degree); });
  adopt(n, degree,
        paths_.quotient().is_connected() ? kernel(n - 1, degree, pivots_of_image(n, degree))
                                         : kernel_modulo_radical(n - 1));
}

template <class Field>
void LeftResolution<Field>::search(std::size_t n, Degree degree) {
  const std::int64_t wanted = kernel_dimension(n - 1, degree);
  if (wanted == 0) return;
  if (!paths_.quotient().is_connected()) return add_generators(n, degree);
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
auto LeftResolution<Field>::contract(std::size_t n, Degree degree, const Vector& element) -> Vector {
  const Basis& source = basis(n - 1, degree);
  const Basis& target = basis(n, degree);
  const auto width = static_cast<Column>(source.cells.size());
  if (!level(n).sections.contains(degree)) {
    std::vector<Row> preimages(width);
    for (Row& row : graph_of_differential(n, degree, {})) {
      if (row.columns.front() >= width) break;
      for (std::size_t k = 0; k < row.size(); ++k) {
        if (row.columns[k] >= width)
          preimages[row.columns.front()].push_back(row.columns[k] - width, std::move(row.values[k]));
      }
    }
    level(n).sections[degree] = std::move(preimages);
  }
  // In a reduced echelon form, the entries of a boundary in the pivot columns are its coordinates.
  const std::vector<Row>& preimages = level(n).sections[degree];
  for (const Term& term : element) {
    const Row& preimage = preimages[column(source, term.path, term.generator)];
    for (std::size_t k = 0; k < preimage.size(); ++k) {
      paths_.field().add_product(sum_.at(preimage.columns[k]), term.coefficient, preimage.values[k]);
    }
  }
  Row row = take_sum();
  Vector result;
  for (std::size_t k = 0; k < row.size(); ++k) {
    const Cell cell = target.cells[row.columns[k]];
    result.push_back({cell.path, cell.generator, std::move(row.values[k])});
  }
  return result;
}

template class LeftResolution<detail::PrimeField>;
template class LeftResolution<detail::ExactField>;

}  // namespace lozenge::homology
