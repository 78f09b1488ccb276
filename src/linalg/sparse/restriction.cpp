#include "linalg/sparse/restriction.hpp"

#include <utility>

#include "linalg/sparse/lifting.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge::linalg {

std::optional<FieldExtension> Restriction::field_in(const GroundField& ground) {
  // A matrix grows by the square of the degree, and its elimination by the cube.
  constexpr std::size_t largest_degree = 12;
  const bool is_simple = ground.characteristic == 0 && ground.conductor == 1 && ground.parameters.empty();
  return is_simple && ground.degree() <= largest_degree ? ground.extension : std::nullopt;
}

Restriction::Restriction(const FieldExtension& field)
    : field_(field), modulus_(from_coefficients(IntegerRows{}, field.modulus())) {}

Restriction::Coordinates Restriction::coordinates_of(RowView<Coefficient> row) const {
  checkpoint();
  std::vector<Coefficient> all;
  all.reserve(row.size * degree());
  for (const Coefficient& value : std::span(row.values, row.size)) {
    for (Coefficient& coordinate : field_.coordinates(value)) all.push_back(std::move(coordinate));
  }
  return from_coefficients(IntegerRows{}, all);
}

void Restriction::multiply_by_generator(Coordinates& coordinates) const {
  const std::size_t n = degree();
  for (std::size_t first = 0; first < coordinates.size(); first += n) {
    const Integer top = -coordinates[first + n - 1];
    for (std::size_t i = n; i-- > 0;) {
      Integer& coordinate = coordinates[first + i];
      coordinate = i == 0 ? Integer() : coordinates[first + i - 1] * modulus_[n];
      coordinate.add_product(top, modulus_[i]);
    }
  }
}

std::vector<Column> Restriction::columns_of(RowView<Coefficient> row) const {
  const std::size_t n = degree();
  std::vector<Column> columns;
  columns.reserve(row.size * n);
  for (const Column column : std::span(row.columns, row.size)) {
    for (std::size_t i = 0; i < n; ++i) columns.push_back(static_cast<Column>(column * n + i));
  }
  return columns;
}

// The first entry of a^j times a monic row has just one coordinate. It is moved next to those of the second entry, so
// that all n rows can share their columns: the first column of a pivot is not read.
Pivots<Integer> Restriction::of_pivots(const Pivots<Coefficient>& pivots) {
  const std::size_t n = degree();
  Pivots<Integer> restricted(pivots.size() * n);
  for (std::size_t column = 0; column < pivots.size(); ++column) {
    const RowView<Coefficient> pivot = pivots[column];
    if (pivot.size == 0) continue;
    std::vector<Coordinates>& multiples = pivot_values_[pivot.values];
    if (multiples.empty()) {
      multiples.push_back(coordinates_of(pivot));
      while (multiples.size() < n) multiply_by_generator(multiples.emplace_back(Coordinates(multiples.back())));
      for (std::size_t j = 0; j + 1 < n; ++j) std::swap(multiples[j][j], multiples[j][n - 1]);
    }
    const std::vector<Column>& columns = columns_.emplace_back(columns_of(pivot));
    for (std::size_t j = 0; j < n; ++j) {
      restricted[column * n + j] = {&columns[n - 1], &multiples[j][n - 1], columns.size() - (n - 1)};
    }
  }
  return restricted;
}

std::vector<RowView<Integer>> Restriction::of_rows(std::span<const RowView<Coefficient>> rows) {
  std::vector<RowView<Integer>> restricted;
  restricted.reserve(rows.size());
  for (const RowView<Coefficient> row : rows) {
    Coordinates& values = row_values_[row.values];
    if (values.empty()) values = coordinates_of(row);
    restricted.push_back({columns_.emplace_back(columns_of(row)).data(), values.data(), values.size()});
  }
  return restricted;
}

SparseRow<Coefficient> Restriction::extended(const SparseRow<Integer>& row, const Integer& denominator) const {
  checkpoint();
  const std::size_t n = degree();
  SparseRow<Coefficient> result;
  for (std::size_t k = 0; k < row.size();) {
    const std::size_t column = row.columns[k] / n;
    std::vector<Coefficient> coordinates(n);
    for (; k < row.size() && row.columns[k] / n == column; ++k) {
      coordinates[row.columns[k] % n] = Rational(row.values[k], denominator);
    }
    result.push_back(static_cast<Column>(column), field_.element(std::move(coordinates)));
  }
  return result;
}

// The span is closed under the generator, so its pivots come n at a time. The first of each n has the coordinates of 1
// in its own column and of 0 in those of the other pivots, and so is the reduced row over the number field.
EchelonForm<Coefficient> Restriction::echelon_form(std::vector<SparseRow<Coefficient>> rows,
                                                   std::size_t column_count) const {
  const std::size_t n = degree();
  std::vector<SparseRow<Integer>> multiples;
  multiples.reserve(rows.size() * n);
  for (SparseRow<Coefficient>& row : rows) {
    const std::vector<Column> columns = columns_of(row.view());
    Coordinates values = coordinates_of(row.view());
    row = {};
    for (std::size_t j = 0; j < n; ++j) {
      if (j > 0) multiply_by_generator(values);
      SparseRow<Integer>& multiple = multiples.emplace_back();
      for (std::size_t k = 0; k < values.size(); ++k) {
        if (!values[k].is_zero()) multiple.push_back(columns[k], values[k]);
      }
    }
  }
  const EchelonForm<Integer> lifted = lifted_echelon_form(std::move(multiples), column_count * n);
  EchelonForm<Coefficient> form;
  for (std::size_t i = 0; i < lifted.rows.size(); i += n) {
    form.rows.push_back(extended(lifted.rows[i], lifted.rows[i].values.front()));
    form.sources.push_back(lifted.sources[i] / n);
  }
  return form;
}

}  // namespace lozenge::linalg
