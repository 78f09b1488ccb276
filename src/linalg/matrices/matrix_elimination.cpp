#include <algorithm>

#include "linalg/matrices/cyclotomic_matrix.hpp"
#include "linalg/matrices/dense_row.hpp"
#include "linalg/sparse/echelon.hpp"
#include "lozenge/linalg/matrix.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge {
namespace {

detail::ExactField field_of_entries(const Matrix& matrix) {
  std::uint64_t characteristic = 0;
  for (const Coefficient& entry : matrix.entries()) characteristic = std::max(characteristic, entry.characteristic());
  return GroundField{characteristic};
}

linalg::SparseRow<Coefficient> row_over(const detail::ExactField& field, const Matrix& matrix, std::size_t index) {
  if (field.characteristic() == 0) return linalg::sparse_row(matrix.row(index));
  std::vector<Coefficient> reduced;
  for (const Coefficient& entry : matrix.row(index)) reduced.push_back(field.from(entry));
  return linalg::sparse_row(reduced);
}

std::vector<linalg::SparseRow<Coefficient>> echelon_rows_of(const Matrix& matrix, linalg::Shape shape) {
  const detail::ExactField field = field_of_entries(matrix);
  std::vector<linalg::SparseRow<Coefficient>> rows;
  for (std::size_t i = 0; i < matrix.rows(); ++i) rows.push_back(row_over(field, matrix, i));
  return linalg::echelon_form(field, std::move(rows), matrix.columns(), shape).rows;
}

}  // namespace

Coefficient Matrix::determinant() const {
  if (!is_square()) throw DomainError("only a square matrix has a determinant");
  const detail::ExactField field = field_of_entries(*this);
  linalg::Echelon echelon(field, columns_);
  Coefficient product = field.one();
  std::vector<linalg::Column> pivots;
  for (std::size_t i = 0; i < rows_; ++i) {
    const auto remainder = echelon.reduce(row_over(field, *this, i));
    if (remainder.empty()) return field.from(0);
    const linalg::Column pivot = remainder.columns.front();
    const auto inversions = std::count_if(pivots.begin(), pivots.end(), [&](auto other) { return other > pivot; });
    product *= inversions % 2 == 0 ? remainder.values.front() : -remainder.values.front();
    pivots.push_back(pivot);
    echelon.insert(remainder);
  }
  return product;
}

Matrix Matrix::inverse() const {
  if (!is_square()) throw DomainError("only a square matrix has an inverse");
  const Matrix reduced =
      Matrix(rows_, 2 * rows_).set_block(0, 0, *this).set_block(0, rows_, identity(rows_)).echelon_form();
  if (rows_ != 0 && reduced(rows_ - 1, rows_ - 1).is_zero()) throw DomainError("the matrix is singular");
  return reduced.block(0, rows_, rows_, rows_);
}

std::size_t Matrix::rank() const { return echelon_rows_of(*this, linalg::Shape::triangular).size(); }

Matrix Matrix::echelon_form() const {
  if (auto lifted = linalg::cyclotomic_echelon_form(*this)) return std::move(*lifted);
  return linalg::dense_matrix(echelon_rows_of(*this, linalg::Shape::reduced), columns_);
}

Matrix Matrix::kernel() const {
  const Matrix reduced = echelon_form();
  const Coefficient one = field_of_entries(*this).one();
  Matrix result(columns_, columns_ - reduced.rows());
  std::vector<std::size_t> pivots;
  for (std::size_t column = 0; column < columns_; ++column) {
    if (pivots.size() < reduced.rows() && !reduced(pivots.size(), column).is_zero()) {
      pivots.push_back(column);
      continue;
    }
    const std::size_t solution = column - pivots.size();
    result(column, solution) = one;
    for (std::size_t i = 0; i < pivots.size(); ++i) result(pivots[i], solution) = -reduced(i, column);
  }
  return result;
}

}  // namespace lozenge
