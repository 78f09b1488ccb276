#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "linalg/sparse/sparse_row.hpp"

// Rows over GF(2) with one bit for each column. A sparse entry takes twelve bytes, so they pay from a density of 1%.
namespace lozenge::linalg {

/// A row over GF(2). It is as long as its entries have needed.
class PackedRow {
 public:
  PackedRow() = default;
  explicit PackedRow(std::span<const Column> columns);

  void flip(Column column);
  void add(const PackedRow& other);
  /// The first entry, which must not lie before `start`.
  std::optional<Column> first_entry(Column start) const;
  SparseRow<std::uint64_t> unpacked() const;
  /// Frees the zeros before the first entry. After that the row may only be read.
  void trim();

 private:
  std::vector<std::uint64_t> words_;
  std::size_t skipped_ = 0;  // words of zeros before those stored
};

/// An echelon form over GF(2) that knows each of its rows as a sum of the independent rows that it was given.
class PackedEchelon {
 public:
  explicit PackedEchelon(std::size_t column_count) : pivots_(column_count, no_pivot) {}

  /// Says whether the rank has grown.
  bool insert(std::span<const Column> columns);
  bool is_pivot(Column column) const { return pivots_[column] != no_pivot; }
  /// A row as a sum of the independent rows, which are numbered from 0. Nothing if it is not in their span.
  std::optional<SparseRow<std::uint64_t>> express(std::span<const Column> columns) const;

 private:
  static constexpr std::uint32_t no_pivot = ~std::uint32_t{0};

  /// Clears first entries while they are pivots, and lists the rows used. Gives the first entry that is left.
  std::optional<Column> reduce(PackedRow& row, std::vector<std::uint32_t>& used) const;
  PackedRow origin_of(const std::vector<std::uint32_t>& used) const;

  std::vector<std::uint32_t> pivots_;  // for each column, the row that starts there
  std::vector<PackedRow> rows_;
  std::vector<PackedRow> origins_;
};

}  // namespace lozenge::linalg
