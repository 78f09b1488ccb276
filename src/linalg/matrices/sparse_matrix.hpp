#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "lozenge/linalg/matrix.hpp"

namespace lozenge::representations {

/// A matrix by its nonzero entries. Those of induced and permutation representations have about one in each row, and
/// are multiplied in time proportional to the degree.
class SparseMatrix {
 public:
  SparseMatrix() = default;
  explicit SparseMatrix(const Matrix& dense);
  static SparseMatrix identity(std::size_t size);
  /// With a single 1.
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
  class RowSum;

  std::span<const Entry> row(std::size_t i) const {
    return {entries_.data() + starts_[i], starts_[i + 1] - starts_[i]};
  }
  bool is_crowded() const { return entries_.size() >= std::max(4 * rows(), rows() * columns_ / 6); }
  void end_row() { starts_.push_back(entries_.size()); }

  std::size_t columns_ = 0;
  std::vector<Entry> entries_;  // row after row, by increasing column
  std::vector<std::size_t> starts_{0};
};

}  // namespace lozenge::representations
