#include "lozenge/linalg/matrix.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <functional>

#include "linalg/matrices/cyclotomic_matrix.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "scalars/numbers/power.hpp"
#include "support/hash.hpp"

namespace lozenge {
namespace {

void require_same_shape(const Matrix& a, const Matrix& b) {
  if (a.rows() == b.rows() && a.columns() == b.columns()) return;
  throw DomainError(
      fmt::format("cannot add a {} by {} matrix and a {} by {} one", a.rows(), a.columns(), b.rows(), b.columns()));
}

void require_block(const Matrix& matrix, std::size_t end_row, std::size_t end_column) {
  if (end_row > matrix.rows() || end_column > matrix.columns()) throw DomainError("the block lies outside the matrix");
}

}  // namespace

Matrix::Matrix(std::size_t rows, std::size_t columns) : rows_(rows), columns_(columns), entries_(rows * columns) {}

Matrix::Matrix(std::initializer_list<std::initializer_list<Coefficient>> rows)
    : Matrix(std::vector<std::vector<Coefficient>>(rows.begin(), rows.end())) {}

Matrix::Matrix(const std::vector<std::vector<Coefficient>>& rows)
    : rows_(rows.size()), columns_(rows.empty() ? 0 : rows.front().size()) {
  entries_.reserve(rows_ * columns_);
  for (const auto& row : rows) {
    if (row.size() != columns_) throw DomainError("the rows of a matrix must have one length");
    entries_.insert(entries_.end(), row.begin(), row.end());
  }
}

Matrix Matrix::identity(std::size_t size) { return diagonal(std::vector<Coefficient>(size, 1)); }

Matrix Matrix::diagonal(const std::vector<Coefficient>& entries) {
  Matrix result(entries.size(), entries.size());
  for (std::size_t i = 0; i < entries.size(); ++i) result(i, i) = entries[i];
  return result;
}

Matrix Matrix::block(std::size_t row, std::size_t column, std::size_t rows, std::size_t columns) const {
  require_block(*this, row + rows, column + columns);
  Matrix result(rows, columns);
  for (std::size_t i = 0; i < rows; ++i) {
    for (std::size_t j = 0; j < columns; ++j) result(i, j) = (*this)(row + i, column + j);
  }
  return result;
}

Matrix& Matrix::set_block(std::size_t row, std::size_t column, const Matrix& block) {
  require_block(*this, row + block.rows_, column + block.columns_);
  for (std::size_t i = 0; i < block.rows_; ++i) {
    for (std::size_t j = 0; j < block.columns_; ++j) (*this)(row + i, column + j) = block(i, j);
  }
  return *this;
}

bool Matrix::is_zero() const {
  return std::all_of(entries_.begin(), entries_.end(), [](const Coefficient& entry) { return entry.is_zero(); });
}

bool Matrix::is_identity() const { return is_square() && *this == identity(rows_); }

bool Matrix::is_real() const { return *this == conjugate(); }

bool Matrix::is_unitary() const { return is_square() && (*this * conjugate_transpose()).is_identity(); }

Matrix Matrix::transpose() const {
  Matrix result(columns_, rows_);
  for (std::size_t i = 0; i < rows_; ++i) {
    for (std::size_t j = 0; j < columns_; ++j) result(j, i) = (*this)(i, j);
  }
  return result;
}

Matrix Matrix::galois(std::int64_t k) const {
  Matrix result = *this;
  for (Coefficient& entry : result.entries_) {
    if (!entry.is_rational()) entry = entry.galois(k);
  }
  return result;
}

Coefficient Matrix::trace() const {
  if (!is_square()) throw DomainError("only a square matrix has a trace");
  Coefficient sum;
  for (std::size_t i = 0; i < rows_; ++i) sum += (*this)(i, i);
  return sum;
}

std::size_t Matrix::hash() const {
  std::size_t seed = columns_;
  for (const Coefficient& entry : entries_) seed = detail::hash_combine(seed, entry.hash());
  return seed;
}

Matrix& Matrix::operator+=(const Matrix& other) {
  require_same_shape(*this, other);
  for (std::size_t i = 0; i < entries_.size(); ++i) entries_[i] += other.entries_[i];
  return *this;
}

Matrix& Matrix::operator-=(const Matrix& other) {
  require_same_shape(*this, other);
  for (std::size_t i = 0; i < entries_.size(); ++i) entries_[i] -= other.entries_[i];
  return *this;
}

Matrix& Matrix::operator*=(const Coefficient& scalar) {
  const Coefficient factor = scalar;  // NOLINT(performance-unnecessary-copy-initialization): it may be an entry
  for (Coefficient& entry : entries_) {
    if (!entry.is_zero()) entry *= factor;
  }
  return *this;
}

Matrix Matrix::times(const Matrix& other) const {
  if (columns_ != other.rows_) {
    throw DomainError(fmt::format("cannot multiply a {} by {} matrix and a {} by {} one", rows_, columns_, other.rows_,
                                  other.columns_));
  }
  if (auto product = linalg::cyclotomic_product(*this, other)) return std::move(*product);
  Matrix result(rows_, other.columns_);
  for (std::size_t i = 0; i < rows_; ++i) {
    for (std::size_t k = 0; k < columns_; ++k) {
      const Coefficient& factor = (*this)(i, k);
      if (factor.is_zero()) continue;
      checkpoint();
      for (std::size_t j = 0; j < other.columns_; ++j) {
        if (!other(k, j).is_zero()) result(i, j).add_product(factor, other(k, j));
      }
    }
  }
  return result;
}

Matrix pow(const Matrix& base, std::int64_t exponent) {
  if (!base.is_square()) throw DomainError("only a square matrix has powers");
  return detail::power_by_squaring(Matrix::identity(base.rows()), exponent < 0 ? base.inverse() : base, exponent,
                                   std::multiplies<>());
}

Matrix kronecker(const Matrix& a, const Matrix& b) {
  Matrix result(a.rows() * b.rows(), a.columns() * b.columns());
  for (std::size_t i = 0; i < a.rows(); ++i) {
    checkpoint();
    for (std::size_t j = 0; j < a.columns(); ++j) {
      if (!a(i, j).is_zero()) result.set_block(i * b.rows(), j * b.columns(), a(i, j) * b);
    }
  }
  return result;
}

Matrix direct_sum(const std::vector<Matrix>& blocks) {
  std::size_t rows = 0;
  std::size_t columns = 0;
  for (const Matrix& block : blocks) {
    rows += block.rows();
    columns += block.columns();
  }
  Matrix result(rows, columns);
  rows = columns = 0;
  for (const Matrix& block : blocks) {
    result.set_block(rows, columns, block);
    rows += block.rows();
    columns += block.columns();
  }
  return result;
}

Formula formula(const Matrix& matrix, Style style) {
  std::vector<std::vector<Formula>> rows(matrix.rows());
  for (std::size_t i = 0; i < matrix.rows(); ++i) {
    for (const Coefficient& entry : matrix.row(i)) rows[i].push_back(formula(entry, style));
  }
  return notation::matrix(rows, style);
}

Report report(const Matrix& matrix) {
  return Report::stream([matrix](const Report::Emit& emit) {
    for (std::size_t i = 0; i < matrix.rows(); ++i) emit(matrix.row(i));
  });
}

}  // namespace lozenge
