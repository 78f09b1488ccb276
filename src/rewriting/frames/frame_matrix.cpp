#include "rewriting/frames/frame_matrix.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "linalg/sparse/echelon.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge::rewriting::one_sided {
namespace {

std::uint64_t key_of_place(Place place) { return std::uint64_t{place.generator} << 32U | place.monomial; }

/// The letter of a monomial that acts last, or first.
Letter outer_letter(const ExponentMonomials& monomials, Exponents monomial) {
  return monomials.side() == Side::left ? monomials.fields().first(monomial) : monomials.fields().last(monomial);
}
Letter inner_letter(const ExponentMonomials& monomials, Exponents monomial) {
  return monomials.side() == Side::left ? monomials.fields().last(monomial) : monomials.fields().first(monomial);
}

}  // namespace

template <class Scalars>
FrameMatrix<Scalars>::FrameMatrix(LetterAction<Scalars>& action, const std::vector<Vector>& divisors, Reducer reducer,
                                  detail::NonzeroConditions& nonzero)
    : action_(action), divisors_(divisors), reducer_(std::move(reducer)), nonzero_(nonzero) {}

template <class Scalars>
void FrameMatrix<Scalars>::load_divisor(std::uint32_t index) {
  const Vector& whole = divisors_[index];
  Vector& cut = current_.vector;
  cut.places.resize(whole.size());
  cut.values.resize(whole.size());
  std::size_t size = 0;
  for (std::size_t k = 0; k < whole.size(); ++k) {
    if (wants_syzygies() && (*is_reducible_)[whole.places[k].generator] == 0) continue;
    cut.places[size] = whole.places[k];
    cut.values[size++] = whole.values[k];
  }
  cut.places.resize(size);
  cut.values.resize(size);
  current_.scale = action_.one();
}

template <class Scalars>
void FrameMatrix<Scalars>::load_by_letters(Place name) {
  load_divisor(name.generator);
  const ExponentMonomials& monomials = action_.monomials();
  for (Exponents rest = monomials.exponents(name.monomial); !rest.empty();) {
    const Letter letter = inner_letter(monomials, rest);
    rest = rest - monomials.fields().unit(letter);
    action_.move_terms(letter, current_.vector, current_.scale);
  }
}

/// Where products have many terms, a multiple is a letter times a smaller one, and those are remembered.
template <class Scalars>
void FrameMatrix<Scalars>::load_multiple(Place name) {
  ExponentMonomials& monomials = action_.monomials();
  if (name.monomial == 0 || monomials.permutes_monomials()) return load_by_letters(name);
  std::vector<std::pair<Letter, Place>> steps;
  const Multiple* from = nullptr;
  for (Exponents rest = monomials.exponents(name.monomial); !rest.empty() && from == nullptr;) {
    const Place part{name.generator, monomials.intern(rest)};
    if (const auto known = known_multiples_.find(key_of_place(part)); known != known_multiples_.end()) {
      from = &known->second;
    } else {
      steps.emplace_back(outer_letter(monomials, rest), part);
      rest = rest - monomials.fields().unit(steps.back().first);
    }
  }
  if (from == nullptr) {
    load_divisor(name.generator);
    from = &current_;
  } else if (steps.empty()) {
    current_ = *from;
  }
  for (; !steps.empty(); steps.pop_back()) {
    const auto [letter, part] = steps.back();
    spare_.scale = from->scale;
    action_.multiply(letter, from->vector, spare_.vector, spare_.scale);
    std::swap(current_, spare_);
    from = &current_;
    if (steps.size() > 1) known_multiples_.emplace(key_of_place(part), current_);
  }
}

template <class Scalars>
linalg::Column FrameMatrix<Scalars>::add_column(Place term) {
  const std::optional<Place> reducer = reducer_(term);
  if (!reducer && wants_syzygies()) return column_of_term_.emplace_back(no_column);
  const auto column = static_cast<Column>(places_.size());
  places_.push_back(reducer.value_or(term));
  if (reducer) pivot_columns_.push_back(column);
  return column_of_term_.emplace_back(column);
}

template <class Scalars>
auto FrameMatrix<Scalars>::take_row(Vector& vector, std::size_t spare) -> Row {
  terms_.make_room(vector.size());
  columns_.resize(vector.size());
  for (const Place term : vector.places) terms_.prefetch_slot(key_of_place(term));
  for (std::size_t k = 0; k < vector.size(); ++k) {
    const Column number = terms_.find_or_add(key_of_place(vector.places[k]));
    columns_[k] = number < column_of_term_.size() ? column_of_term_[number] : add_column(vector.places[k]);
  }
  const auto size = columns_.size() - static_cast<std::size_t>(std::ranges::count(columns_, no_column));
  Row row;
  row.columns.reserve(size + spare);
  row.values.reserve(size + spare);
  for (std::size_t k = 0; k < columns_.size(); ++k) {
    if (columns_[k] == no_column) continue;
    row.columns.push_back(columns_[k]);
    row.values.push_back(std::move(vector.values[k]));
  }
  return row;
}

/// For a syzygy, one more column records that the multiple was used.
template <class Scalars>
auto FrameMatrix<Scalars>::row_of_multiple(Place name) -> Row {
  checkpoint();
  load_multiple(name);
  if (!wants_syzygies()) return take_row(current_.vector, 0);
  const auto record = static_cast<Column>(places_.size());
  places_.push_back(name);
  Row row = take_row(current_.vector, 1);
  row.push_back(record, current_.scale);
  return row;
}

template <class Scalars>
void FrameMatrix<Scalars>::add_pivot_rows() {
  while (pivot_rows_.size() < pivot_columns_.size()) {
    const Column column = pivot_columns_[pivot_rows_.size()];
    Row row = row_of_multiple(places_[column]);
    const auto lead = static_cast<std::size_t>(std::ranges::find(row.columns, column) - row.columns.begin());
    std::swap(row.columns.at(lead), row.columns.front());
    std::swap(row.values[lead], row.values.front());
    if constexpr (std::same_as<Element, Coefficient>) nonzero_.add(row.values.front());
    linalg::normalize(action_.scalars(), row);
    pivot_rows_.push_back(std::move(row));
  }
}

/// The columns with a pivot are sorted topologically (Kahn 1962). The others follow, by their places.
template <class Scalars>
std::vector<linalg::Column> FrameMatrix<Scalars>::triangular_order() const {
  std::vector<const Row*> row_at(places_.size());
  std::vector<std::uint32_t> rows_above(places_.size());
  for (const Row& row : pivot_rows_) {
    row_at[row.columns.front()] = &row;
    for (std::size_t k = 1; k < row.size(); ++k) ++rows_above[row.columns[k]];
  }
  std::vector<Column> order;
  for (const Column column : pivot_columns_) {
    if (rows_above[column] == 0) order.push_back(column);
  }
  for (std::size_t i = 0; i < order.size(); ++i) {
    const Row& row = *row_at[order[i]];
    for (std::size_t k = 1; k < row.size(); ++k) {
      if (--rows_above[row.columns[k]] == 0 && row_at[row.columns[k]]) order.push_back(row.columns[k]);
    }
  }
  std::vector<std::pair<std::uint64_t, Column>> others;
  for (Column column = 0; column < places_.size(); ++column) {
    if (!row_at[column]) others.emplace_back(key_of_place(places_[column]), column);
  }
  std::ranges::stable_sort(others, {}, &std::pair<std::uint64_t, Column>::first);
  for (const auto& [key, column] : others) order.push_back(column);
  std::vector<Column> positions(places_.size());
  for (Column position = 0; position < order.size(); ++position) positions[order[position]] = position;
  return positions;
}

template <class Scalars>
auto FrameMatrix<Scalars>::reduce(std::vector<Row> rows) -> std::vector<Vector> {
  add_pivot_rows();
  known_multiples_ = {};
  terms_ = {};
  const std::vector<Column> positions = triangular_order();
  std::vector<Place> places(places_.size());
  for (Column column = 0; column < places_.size(); ++column) places[positions[column]] = places_[column];
  const auto renumbered = [&](Row& row) {
    for (Column& column : row.columns) column = positions[column];
    return row.view();
  };
  linalg::Pivots<Element> pivots(places.size());
  for (Row& row : pivot_rows_) {
    const linalg::RowView<Element> view = renumbered(row);
    pivots[view.columns[0]] = view;
  }
  std::vector<linalg::RowView<Element>> views;
  views.reserve(rows.size());
  for (Row& row : rows) views.push_back(renumbered(row));

  std::vector<Vector> results;
  linalg::Eliminators<Scalars> eliminators(action_.scalars(), places.size());
  for (Row& row : eliminators.reduce(pivots, views, linalg::Lead::eliminate, linalg::batch_rows_per_thread)) {
    if constexpr (is_fraction_free<Scalars>) linalg::normalize(action_.scalars(), row);
    Vector& result = results.emplace_back();
    result.places.reserve(row.size());
    for (const Column column : std::exchange(row.columns, {})) result.places.push_back(places[column]);
    result.values = std::move(row.values);
  }
  return results;
}

template <class Scalars>
auto FrameMatrix<Scalars>::syzygies(const std::vector<Place>& multiples, const std::vector<char>& is_reducible)
    -> std::vector<Vector> {
  is_reducible_ = &is_reducible;
  std::vector<Row> rows;
  rows.reserve(multiples.size());
  for (const Place name : multiples) rows.push_back(row_of_multiple(name));
  return reduce(std::move(rows));
}

template <class Scalars>
auto FrameMatrix<Scalars>::remainders(std::vector<Vector> vectors) -> std::vector<Vector> {
  std::vector<Row> rows;
  rows.reserve(vectors.size());
  for (Vector& vector : vectors) {
    rows.push_back(take_row(vector, 0));
    vector = {};
  }
  return reduce(std::move(rows));
}

template class FrameMatrix<detail::PrimeField>;
template class FrameMatrix<detail::ExactField>;
template class FrameMatrix<linalg::IntegerRows>;

}  // namespace lozenge::rewriting::one_sided
