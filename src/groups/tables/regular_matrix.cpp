#include "lozenge/groups/regular_matrix.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <ostream>

#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge {

RegularMatrix::RegularMatrix(std::vector<std::uint32_t> rows) : rows_(std::move(rows)) {
  if (!rows_.empty() && *std::max_element(rows_.begin(), rows_.end()) >= size()) {
    throw DomainError("a row index lies outside the matrix");
  }
}

RegularMatrix::RegularMatrix(const Matrix& dense) {
  if (!dense.is_square()) throw DomainError("the matrix is not square");
  for (std::size_t column = 0; column < dense.columns(); ++column) {
    bool only_ones = true;
    for (std::uint32_t row = 0; row < dense.rows(); ++row) {
      if (dense(row, column).is_zero()) continue;
      only_ones = only_ones && dense(row, column).is_one();
      rows_.push_back(row);
    }
    if (!only_ones || rows_.size() != column + 1) {
      throw DomainError(fmt::format("column {} of the matrix is not a single 1 among zeros", column + 1));
    }
  }
}

bool RegularMatrix::is_identity() const {
  return std::adjacent_find(rows_.begin(), rows_.end(), std::greater_equal()) == rows_.end();
}

Matrix RegularMatrix::dense() const {
  Matrix matrix(size(), size());
  for (std::size_t column = 0; column < size(); ++column) matrix(rows_[column], column) = 1;
  return matrix;
}

RegularMatrix RegularMatrix::times(const RegularMatrix& other) const {
  if (size() != other.size()) throw DomainError("the matrices have different sizes");
  RegularMatrix product = other;
  for (std::uint32_t& row : product.rows_) row = rows_[row];
  return product;
}

Formula formula(const RegularMatrix& matrix, Style style) { return formula(matrix.dense(), style); }

Report report(const RegularMatrix& matrix) {
  return Report::stream([matrix](const Report::Emit& emit) {
    for (std::size_t row = 0; row < matrix.size(); ++row) {
      checkpoint();
      std::vector<std::int64_t> entries(matrix.size());
      for (std::size_t column = 0; column < matrix.size(); ++column) entries[column] = matrix(row, column);
      emit(Report::integers(std::move(entries)));
    }
  });
}

void write_matrix_market(std::ostream& out, const RegularMatrix& matrix, std::string_view comment) {
  out << "%%MatrixMarket matrix coordinate integer general\n";
  if (!comment.empty()) {
    std::string line(comment);
    std::replace_if(
        line.begin(), line.end(), [](unsigned char c) { return c < ' '; }, ' ');
    out << "% " << line << '\n';
  }
  out << fmt::format("{0} {0} {0}\n", matrix.size());
  for (std::size_t j = 0; j < matrix.size(); ++j) out << fmt::format("{} {} 1\n", matrix.rows()[j] + 1, j + 1);
}

}  // namespace lozenge
