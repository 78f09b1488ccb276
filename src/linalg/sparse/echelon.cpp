#include "linalg/sparse/echelon.hpp"

#include <algorithm>
#include <iterator>
#include <numeric>

#include "linalg/sparse/lifting.hpp"
#include "linalg/sparse/restriction.hpp"
#include "lozenge/support/run.hpp"
#include "support/shares.hpp"

namespace lozenge::linalg {

namespace {

// Threads take tens of microseconds to start, and are used only for more work than this. An operation on a
// `Coefficient` costs far more than one on a machine word, so its thresholds are lower.
template <class Element>
constexpr std::uint64_t least_parallel_work_per_row = std::same_as<Element, Coefficient> ? 200 : 50'000;
template <class Element>
constexpr std::size_t least_parallel_block_entries = std::same_as<Element, Coefficient> ? 500 : 10'000;

template <class Element>
void sort_by_pivot(EchelonForm<Element>& form) {
  std::vector<std::pair<Column, std::size_t>> order;
  for (std::size_t i = 0; i < form.rows.size(); ++i) order.emplace_back(form.rows[i].columns.front(), i);
  std::sort(order.begin(), order.end());
  EchelonForm<Element> sorted{.divisors = std::move(form.divisors)};
  for (const auto& [pivot, i] : order) {
    sorted.rows.push_back(std::move(form.rows[i]));
    sorted.sources.push_back(form.sources[i]);
  }
  form = std::move(sorted);
}

}  // namespace

template <class Field>
Echelon<Field>::Echelon(const Field& field, std::size_t column_count)
    : field_(field), pivots_(column_count), eliminators_(field, column_count) {}

template <class Field>
auto Echelon<Field>::reduce(const Row& row) -> Row {
  return eliminators_.own().reduce(pivots_, row.view());
}

template <class Field>
std::optional<Column> Echelon<Field>::adopt(Row remainder) {
  const std::size_t source = inserted_++;
  if (remainder.empty()) return std::nullopt;
  if constexpr (std::same_as<Field, detail::ExactField>) form_.divisors.add(remainder.values.front());
  normalize(field_, remainder);
  const Column pivot = remainder.columns.front();
  pivots_[pivot] = form_.rows.emplace_back(std::move(remainder)).view();
  form_.sources.push_back(source);
  return pivot;
}

template <class Field>
std::optional<Column> Echelon<Field>::insert(const Row& row) {
  return adopt(reduce(row));
}

/// A batch is one group of `lane_count` rows, unless the rows have become costly enough to repay starting threads.
template <class Field>
std::size_t Echelon<Field>::next_batch_size() {
  const bool is_serial = work_per_row_ < least_parallel_work_per_row<Element> || thread_count() == 1;
  return is_serial ? lane_count : batch_rows_per_thread * thread_count();
}

template <class Field>
auto Echelon<Field>::reduce_batch(std::span<const RowView<Element>> rows, Lead lead) -> std::vector<Row> {
  const std::uint64_t work_before = eliminators_.work();
  std::vector<Row> remainders = eliminators_.reduce(pivots_, rows, lead, lane_count);
  work_per_row_ = (eliminators_.work() - work_before) / rows.size();
  return remainders;
}

template <class Field>
void Echelon<Field>::insert(std::span<const Row> rows) {
  std::vector<RowView<Element>> views;
  while (!rows.empty()) {
    views.clear();
    for (const Row& row : rows.first(std::min(next_batch_size(), rows.size()))) views.push_back(row.view());
    rows = rows.subspan(views.size());
    std::vector<Row> remainders = reduce_batch(views, Lead::eliminate);

    // What remains is to eliminate the rows of the batch from each other.
    const std::size_t rank_before = rank();
    for (std::size_t first = 0; first < remainders.size(); first += lane_count) {
      std::span<Row> group = std::span(remainders).subspan(first, std::min(lane_count, remainders.size() - first));
      if (rank() > rank_before) {
        views.clear();
        for (const Row& row : group) views.push_back(row.view());
        std::ranges::move(eliminators_.own().reduce(pivots_, views), group.begin());
      }
      for (Row& row : group) {
        const bool reducible = std::ranges::any_of(row.columns, [&](Column column) { return is_pivot(column); });
        adopt(reducible ? reduce(row) : std::move(row));
      }
    }
  }
}

template <class Field>
void Echelon<Field>::back_substitute() {
  // The last pivot goes first, so that the rows subtracted are mostly reduced already and add little fill-in.
  std::vector<Row*> waiting;
  for (Row& row : form_.rows) {
    if (std::any_of(row.columns.begin() + 1, row.columns.end(), [&](Column column) { return is_pivot(column); })) {
      waiting.push_back(&row);
    }
  }
  std::ranges::sort(waiting, [](const Row* a, const Row* b) { return a->columns.front() > b->columns.front(); });
  for (std::span<Row*> rest = waiting; !rest.empty();) {
    const std::size_t size = std::same_as<Element, std::uint64_t> ? std::min(next_batch_size(), rest.size()) : 1;
    std::vector<RowView<Element>> views;
    for (const Row* row : rest.first(size)) views.push_back(row->view());
    std::vector<Row> reduced = reduce_batch(views, Lead::keep);
    for (std::size_t i = 0; i < size; ++i) {
      *rest[i] = std::move(reduced[i]);
      pivots_[rest[i]->columns.front()] = rest[i]->view();
    }
    rest = rest.subspan(size);
  }
}

template <class Field>
auto Echelon<Field>::release() && -> EchelonForm<Element> {
  sort_by_pivot(form_);
  return std::move(form_);
}

template class Echelon<detail::PrimeField>;
template class Echelon<detail::PackedField>;
template class Echelon<detail::ExactField>;

namespace {

/// A connected component of a matrix: its rows have entries only in its columns, and no other row has any there.
struct ConnectedBlock {
  std::vector<std::size_t> rows;
  std::vector<Column> columns;
  std::size_t entries = 0;
};

/// Finds the blocks by union-find, lists the largest first, and renumbers the columns of each row within its block.
template <class Element>
std::vector<ConnectedBlock> split_into_blocks(std::vector<SparseRow<Element>>& rows, std::size_t column_count) {
  std::vector<Column> parent(column_count);
  std::iota(parent.begin(), parent.end(), 0);
  const auto root = [&](Column column) {
    while (parent[column] != column) column = parent[column] = parent[parent[column]];
    return column;
  };
  for (const auto& row : rows) {
    checkpoint();
    if (row.empty()) continue;
    const Column first = root(row.columns.front());
    for (const Column column : row.columns) parent[root(column)] = first;
  }
  constexpr Column none = ~Column{0};
  std::vector<Column> block_of_root(column_count, none);
  std::vector<ConnectedBlock> blocks;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    if (rows[i].empty()) continue;
    Column& block = block_of_root[root(rows[i].columns.front())];
    if (block == none) {
      block = static_cast<Column>(blocks.size());
      blocks.emplace_back();
    }
    blocks[block].rows.push_back(i);
    blocks[block].entries += rows[i].size();
  }
  std::vector<Column> position(column_count);
  for (Column column = 0; column < column_count; ++column) {
    const Column block = block_of_root[root(column)];
    if (block == none) continue;
    position[column] = static_cast<Column>(blocks[block].columns.size());
    blocks[block].columns.push_back(column);
  }
  for (auto& row : rows) {
    for (Column& column : row.columns) column = position[column];
  }
  std::ranges::stable_sort(blocks, std::greater<>(), &ConnectedBlock::entries);
  return blocks;
}

template <class Field>
auto eliminate_directly(const Field& field, std::vector<SparseRow<typename Field::Element>> rows,
                        std::size_t column_count, Shape shape) {
  Echelon<Field> echelon(field, column_count);
  echelon.insert(rows);
  rows.clear();
  if (shape == Shape::reduced) echelon.back_substitute();
  return std::move(echelon).release();
}

template <class Field>
EchelonForm<std::uint64_t> solve_block(const Field& field, std::vector<SparseRow<std::uint64_t>> rows,
                                       std::size_t column_count, Shape shape) {
  return eliminate_directly(field, std::move(rows), column_count, shape);
}

EchelonForm<Integer> solve_block(const IntegerRows& integers, std::vector<SparseRow<Integer>> rows,
                                 std::size_t column_count, Shape /*shape*/) {
  if (rows.size() > 1) return lifted_echelon_form(std::move(rows), column_count);
  normalize(integers, rows.front());
  return {std::move(rows), {0}};
}

/// Solves a block of coefficients in a quicker arithmetic that holds them all.
template <class Scalars>
EchelonForm<Coefficient> solve_converted(const Scalars& scalars, std::vector<SparseRow<Coefficient>> rows,
                                         std::size_t column_count, Shape shape) {
  std::vector<SparseRow<typename Scalars::Element>> converted;
  converted.reserve(rows.size());
  for (auto& row : rows) converted.push_back({std::move(row.columns), from_coefficients(scalars, row.values)});
  rows.clear();
  auto form = solve_block(scalars, std::move(converted), column_count, shape);
  for (auto& row : form.rows) {
    checkpoint();
    rows.push_back({std::move(row.columns), to_coefficients(scalars, row.values)});
  }
  return {std::move(rows), std::move(form.sources)};
}

/// The field of the entries. Nothing if a parameter or a root of unity occurs.
std::optional<GroundField> plain_field_of(const std::vector<SparseRow<Coefficient>>& rows, GroundField ground) {
  for (const SparseRow<Coefficient>& row : rows) {
    for (const Coefficient& value : row.values) {
      if (value.is_rational()) continue;
      if (!value.is_constant() || value.conductor() != 1) return std::nullopt;
      if (!ground.extension) ground.include(value);
    }
  }
  return ground;
}

EchelonForm<Coefficient> solve_block(const detail::ExactField& field, std::vector<SparseRow<Coefficient>> rows,
                                     std::size_t column_count, Shape shape) {
  const std::optional<GroundField> ground = plain_field_of(rows, {.characteristic = field.characteristic()});
  if (ground && ground->is_rational()) return solve_converted(IntegerRows{}, std::move(rows), column_count, shape);
  if (ground && rows.size() > 1) {
    if (ground->is_prime_field()) {
      return solve_converted(detail::PrimeField(ground->characteristic), std::move(rows), column_count, shape);
    }
    if (const auto packed = detail::PackedField::of(*ground)) {
      return solve_converted(*packed, std::move(rows), column_count, shape);
    }
    if (const auto number_field = Restriction::field_in(*ground)) {
      return Restriction(*number_field).echelon_form(std::move(rows), column_count);
    }
  }
  return eliminate_directly(field, std::move(rows), column_count, shape);
}

}  // namespace

template <class Scalars>
EchelonForm<typename Scalars::Element> echelon_form(const Scalars& scalars,
                                                    std::vector<SparseRow<typename Scalars::Element>> rows,
                                                    std::size_t column_count, Shape shape) {
  using Element = typename Scalars::Element;
  const std::vector<ConnectedBlock> blocks = split_into_blocks(rows, column_count);
  std::vector<EchelonForm<Element>> forms(blocks.size());
  std::vector<std::size_t> sizes;
  sizes.reserve(blocks.size());
  for (const ConnectedBlock& block : blocks) sizes.push_back(block.entries);
  detail::for_each_share(sizes, least_parallel_block_entries<Element>, [&](std::size_t b) {
    std::vector<SparseRow<Element>> part;
    for (const std::size_t i : blocks[b].rows) part.push_back(std::move(rows[i]));
    forms[b] = solve_block(scalars, std::move(part), blocks[b].columns.size(), shape);
  });

  EchelonForm<Element> whole;
  for (std::size_t b = 0; b < blocks.size(); ++b) {
    for (auto& row : forms[b].rows) {
      for (Column& column : row.columns) column = blocks[b].columns[column];
      whole.rows.push_back(std::move(row));
    }
    for (const std::size_t source : forms[b].sources) whole.sources.push_back(blocks[b].rows[source]);
    whole.divisors.merge(forms[b].divisors);
  }
  sort_by_pivot(whole);
  return whole;
}

template EchelonForm<std::uint64_t> echelon_form(const detail::PrimeField&, std::vector<SparseRow<std::uint64_t>>,
                                                 std::size_t, Shape);
template EchelonForm<std::uint64_t> echelon_form(const detail::PackedField&, std::vector<SparseRow<std::uint64_t>>,
                                                 std::size_t, Shape);
template EchelonForm<Coefficient> echelon_form(const detail::ExactField&, std::vector<SparseRow<Coefficient>>,
                                               std::size_t, Shape);
template EchelonForm<Integer> echelon_form(const IntegerRows&, std::vector<SparseRow<Integer>>, std::size_t, Shape);

}  // namespace lozenge::linalg
