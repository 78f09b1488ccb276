#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "linalg/sparse/sparse_sum.hpp"
#include "lozenge/linalg/matrix.hpp"

namespace lozenge::linalg {

/// A matrix in compressed sparse row form. The matrices of induced and permutation representations have about one
/// entry in each row, and are multiplied in time proportional to the degree.
class SparseMatrix {
 public:
  SparseMatrix() = default;
  explicit SparseMatrix(const Matrix& dense);
  static SparseMatrix identity(std::size_t size);
  /// The matrix whose only nonzero entry is a 1 at (`row`, `column`).
  static SparseMatrix unit(std::size_t rows, std::size_t columns, std::size_t row, std::size_t column);
  /// Square blocks of one size, where block i stands in block row i and block column i + `shift`, cyclically.
  static SparseMatrix cyclic_blocks(const std::vector<SparseMatrix>& blocks, std::size_t shift);

  std::size_t rows() const { return starts_.size() - 1; }
  bool is_zero() const { return entries_.empty(); }
  Matrix dense() const;
  Coefficient trace() const;
  SparseMatrix transpose() const;
  SparseMatrix conjugate() const;
  SparseMatrix scaled(const Coefficient& nonzero) const;
  SparseMatrix power(std::uint64_t exponent) const;

  SparseMatrix operator+(const SparseMatrix& other) const;
  SparseMatrix operator*(const SparseMatrix& other) const;
  friend bool operator==(const SparseMatrix& a, const SparseMatrix& b) = default;

 private:
  struct Entry {
    std::size_t column;
    Coefficient value;
    friend bool operator==(const Entry& a, const Entry& b) = default;
  };

  std::span<const Entry> row(std::size_t i) const {
    return {entries_.data() + starts_[i], starts_[i + 1] - starts_[i]};
  }
  /// Whether the dense product is likely to be quicker. It visits every entry, but can use `cyclotomic_product`.
  bool is_dense() const {
    constexpr std::size_t least_entries_per_row = 4;
    constexpr std::size_t most_cells_per_entry = 6;
    return entries_.size() >= std::max(least_entries_per_row * rows(), rows() * columns_ / most_cells_per_entry);
  }
  void add_row_to(SparseSum<Coefficient>& sum, const Coefficient& factor, std::size_t i) const;
  /// Moves a sum into the row that is being built.
  void append_entries(SparseSum<Coefficient>& sum);
  void end_row() { starts_.push_back(entries_.size()); }

  std::size_t columns_ = 0;
  std::vector<Entry> entries_;  // row after row, by increasing column
  std::vector<std::size_t> starts_{0};
};

}  // namespace lozenge::linalg
