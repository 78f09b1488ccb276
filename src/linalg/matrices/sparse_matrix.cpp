#include "linalg/matrices/sparse_matrix.hpp"

#include <algorithm>
#include <numeric>

#include "lozenge/support/run.hpp"
#include "scalars/numbers/power.hpp"

namespace lozenge::linalg {

void SparseMatrix::add_row_to(SparseSum<Coefficient>& sum, const Coefficient& factor, std::size_t i) const {
  for (const Entry& entry : row(i)) sum.at(static_cast<std::uint32_t>(entry.column)).add_product(factor, entry.value);
}

void SparseMatrix::append_entries(SparseSum<Coefficient>& sum) {
  sum.drain_sorted([&](std::size_t column, Coefficient& value) {
    if (!value.is_zero()) entries_.push_back({column, std::move(value)});
  });
}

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
  // A matrix with no rows stands for the identity, which saves a product.
  return detail::power_by_squaring(SparseMatrix(), *this, exponent, [](const SparseMatrix& a, const SparseMatrix& b) {
    return a.rows() == 0 ? b : a * b;
  });
}

SparseMatrix SparseMatrix::operator+(const SparseMatrix& other) const {
  SparseMatrix result;
  result.columns_ = columns_;
  result.starts_.reserve(starts_.size());
  SparseSum<Coefficient> sum;
  const Coefficient one = 1;
  for (std::size_t i = 0; i < rows(); ++i) {
    add_row_to(sum, one, i);
    other.add_row_to(sum, one, i);
    result.append_entries(sum);
    result.end_row();
  }
  return result;
}

// Each row of the product is a combination of the rows of `other` (Gustavson, 1978).
SparseMatrix SparseMatrix::operator*(const SparseMatrix& other) const {
  checkpoint();
  if (is_dense() && other.is_dense()) return SparseMatrix(dense() * other.dense());
  SparseMatrix result;
  result.columns_ = other.columns_;
  result.starts_.reserve(starts_.size());
  result.entries_.reserve(entries_.size());
  SparseSum<Coefficient> sum;
  for (std::size_t i = 0; i < rows(); ++i) {
    if (row(i).size() == 1) {
      const Entry& only = row(i).front();
      for (const Entry& entry : other.row(only.column))
        result.entries_.push_back({entry.column, only.value * entry.value});
    } else {
      checkpoint();
      for (const Entry& entry : row(i)) other.add_row_to(sum, entry.value, entry.column);
      result.append_entries(sum);
    }
    result.end_row();
  }
  return result;
}

}  // namespace lozenge::linalg
