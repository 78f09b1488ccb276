#include "linalg/matrices/sparse_matrix.hpp"

#include <algorithm>
#include <numeric>

#include "lozenge/support/run.hpp"

namespace lozenge::representations {

/// Adds up multiples of rows, in time that does not depend on the number of columns.
class SparseMatrix::RowSum {
 public:
  explicit RowSum(std::size_t columns) : columns_(columns) {}

  void add(const Coefficient& factor, std::span<const Entry> row) {
    sums_.resize(columns_);
    for (const Entry& entry : row) {
      if (sums_[entry.column].is_zero()) touched_.push_back(entry.column);
      sums_[entry.column].add_product(factor, entry.value);
    }
  }

  void move_to(SparseMatrix& matrix) {
    std::sort(touched_.begin(), touched_.end());
    for (const std::size_t column : touched_) {
      if (!sums_[column].is_zero()) matrix.entries_.push_back({column, std::exchange(sums_[column], {})});
    }
    touched_.clear();
  }

 private:
  std::size_t columns_;
  std::vector<Coefficient> sums_;
  std::vector<std::size_t> touched_;
};

SparseMatrix::SparseMatrix(const Matrix& dense) : columns_(dense.columns()) {
  for (std::size_t i = 0; i < dense.rows(); ++i) {
    for (std::size_t j = 0; j < columns_; ++j) {
      if (!dense(i, j).is_zero()) entries_.push_back({j, dense(i, j)});
    }
    end_row();
  }
}

SparseMatrix SparseMatrix::identity(std::size_t size) {
  SparseMatrix result;
  result.columns_ = size;
  for (std::size_t i = 0; i < size; ++i) {
    result.entries_.push_back({i, 1});
    result.end_row();
  }
  return result;
}

SparseMatrix SparseMatrix::unit(std::size_t rows, std::size_t columns, std::size_t row, std::size_t column) {
  SparseMatrix result;
  result.columns_ = columns;
  result.entries_.push_back({column, 1});
  result.starts_.resize(row + 1, 0);
  result.starts_.resize(rows + 1, 1);
  return result;
}

SparseMatrix SparseMatrix::cyclic_blocks(const std::vector<SparseMatrix>& blocks, std::size_t shift) {
  const std::size_t size = blocks.front().rows();
  SparseMatrix result;
  result.columns_ = size * blocks.size();
  for (std::size_t b = 0; b < blocks.size(); ++b) {
    const std::size_t offset = (b + shift) % blocks.size() * size;
    for (std::size_t i = 0; i < size; ++i) {
      for (const Entry& entry : blocks[b].row(i)) result.entries_.push_back({offset + entry.column, entry.value});
      result.end_row();
    }
  }
  return result;
}

Matrix SparseMatrix::dense() const {
  Matrix result(rows(), columns_);
  for (std::size_t i = 0; i < rows(); ++i) {
    for (const Entry& entry : row(i)) result(i, entry.column) = entry.value;
  }
  return result;
}

Coefficient SparseMatrix::trace() const {
  Coefficient sum;
  for (std::size_t i = 0; i < rows(); ++i) {
    for (const Entry& entry : row(i)) {
      if (entry.column == i) sum += entry.value;
    }
  }
  return sum;
}

SparseMatrix SparseMatrix::transpose() const {
  SparseMatrix result;
  result.columns_ = rows();
  result.entries_.resize(entries_.size());
  result.starts_.resize(columns_ + 1);
  for (const Entry& entry : entries_) ++result.starts_[entry.column + 1];
  std::partial_sum(result.starts_.begin(), result.starts_.end(), result.starts_.begin());
  std::vector<std::size_t> next = result.starts_;
  for (std::size_t i = 0; i < rows(); ++i) {
    for (const Entry& entry : row(i)) result.entries_[next[entry.column]++] = {i, entry.value};
  }
  return result;
}

SparseMatrix SparseMatrix::conjugate() const {
  SparseMatrix result = *this;
  for (Entry& entry : result.entries_) {
    if (!entry.value.is_rational()) entry.value = entry.value.conjugate();
  }
  return result;
}

SparseMatrix SparseMatrix::scaled(const Coefficient& nonzero) const {
  SparseMatrix result = *this;
  for (Entry& entry : result.entries_) entry.value *= nonzero;
  return result;
}

SparseMatrix SparseMatrix::power(std::uint64_t exponent) const {
  if (exponent <= 1) return exponent == 0 ? identity(rows()) : *this;
  const SparseMatrix half = power(exponent / 2);
  return exponent % 2 == 0 ? half * half : half * half * *this;
}

SparseMatrix SparseMatrix::operator+(const SparseMatrix& other) const {
  SparseMatrix result;
  result.columns_ = columns_;
  result.starts_.reserve(starts_.size());
  RowSum sum(columns_);
  const Coefficient one = 1;
  for (std::size_t i = 0; i < rows(); ++i) {
    sum.add(one, row(i));
    sum.add(one, other.row(i));
    sum.move_to(result);
    result.end_row();
  }
  return result;
}

SparseMatrix SparseMatrix::operator*(const SparseMatrix& other) const {
  checkpoint();
  if (is_crowded() && other.is_crowded()) return SparseMatrix(dense() * other.dense());
  SparseMatrix result;
  result.columns_ = other.columns_;
  result.starts_.reserve(starts_.size());
  result.entries_.reserve(entries_.size());
  RowSum sum(other.columns_);
  for (std::size_t i = 0; i < rows(); ++i) {
    if (row(i).size() == 1) {
      const Entry& only = row(i).front();
      for (const Entry& entry : other.row(only.column))
        result.entries_.push_back({entry.column, only.value * entry.value});
    } else {
      checkpoint();
      for (const Entry& entry : row(i)) sum.add(entry.value, other.row(entry.column));
      sum.move_to(result);
    }
    result.end_row();
  }
  return result;
}

}  // namespace lozenge::representations
