#pragma once

#include <cstddef>
#include <cstdint>
#include <iterator>
#include <vector>

#include "lozenge/scalars/coefficient.hpp"
#include "scalars/coefficients/fields.hpp"

namespace lozenge::detail {
class PackedField;
}

namespace lozenge::linalg {

using Column = std::uint32_t;

/// A view of a row that is stored elsewhere. The multiples of one polynomial by words share its `values`, and differ
/// only in their `columns`.
template <class Element>
struct RowView {
  const Column* columns = nullptr;
  const Element* values = nullptr;
  std::size_t size = 0;
};

/// The nonzero entries of a row, by increasing column. The first is its pivot.
template <class Element>
struct SparseRow {
  std::vector<Column> columns;
  std::vector<Element> values;

  bool empty() const { return columns.empty(); }
  std::size_t size() const { return columns.size(); }
  RowView<Element> view() const { return {columns.data(), values.data(), columns.size()}; }
  void push_back(Column column, Element value) {
    columns.push_back(column);
    values.push_back(std::move(value));
  }
  /// Moves the entries to a new row of exactly their size. This row is left empty, and keeps its capacity.
  SparseRow take() {
    SparseRow taken{columns, {std::make_move_iterator(values.begin()), std::make_move_iterator(values.end())}};
    columns.clear();
    values.clear();
    return taken;
  }
  friend bool operator==(const SparseRow& a, const SparseRow& b) = default;
};

/// The pivot of each row. No row may be empty.
template <class Element>
std::vector<Column> pivots_of(const std::vector<SparseRow<Element>>& rows) {
  std::vector<Column> pivots;
  pivots.reserve(rows.size());
  for (const SparseRow<Element>& row : rows) pivots.push_back(row.columns.front());
  return pivots;
}

/// Stands for Q where a row matters only up to a factor. Rows are then kept as coprime integers with a positive pivot,
/// which saves a gcd at every step.
struct IntegerRows {
  using Element = Integer;
};

/// Scales a row so that its pivot is 1; or, for `IntegerRows`, so that its entries are coprime.
void normalize(const detail::PrimeField& field, SparseRow<std::uint64_t>& row);
void normalize(const detail::PackedField& field, SparseRow<std::uint64_t>& row);
void normalize(const detail::ExactField& field, SparseRow<Coefficient>& row);
void normalize(const IntegerRows& integers, SparseRow<Integer>& row);

/// Converts the entries of a row. For `IntegerRows` they are multiplied by their common denominator.
std::vector<std::uint64_t> from_coefficients(const detail::PrimeField& field, const std::vector<Coefficient>& values);
std::vector<std::uint64_t> from_coefficients(const detail::PackedField& field, const std::vector<Coefficient>& values);
std::vector<Coefficient> from_coefficients(const detail::ExactField& field, const std::vector<Coefficient>& values);
std::vector<Integer> from_coefficients(const IntegerRows& integers, const std::vector<Coefficient>& values);

/// Converts the entries of a normalized row back, scaled so that the first is 1.
std::vector<Coefficient> to_coefficients(const detail::PrimeField& field, const std::vector<std::uint64_t>& values);
std::vector<Coefficient> to_coefficients(const detail::PackedField& field, const std::vector<std::uint64_t>& values);
std::vector<Coefficient> to_coefficients(const detail::ExactField& field, const std::vector<Coefficient>& values);
std::vector<Coefficient> to_coefficients(const IntegerRows& integers, const std::vector<Integer>& values);

}  // namespace lozenge::linalg
