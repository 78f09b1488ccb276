#include "lozenge/algebras/algebra_matrix.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "algebras/free/transposed.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge {
namespace {

std::string shape_of(const AlgebraMatrix& matrix) { return fmt::format("{} x {}", matrix.rows(), matrix.columns()); }

void require_one_algebra(const AlgebraMatrix& a, const AlgebraMatrix& b) {
  if (a.algebra() != b.algebra()) throw DomainError("the matrices are over different algebras");
}

void require_square(const AlgebraMatrix& matrix, const std::string& what) {
  if (matrix.rows() != matrix.columns()) throw DomainError("a " + shape_of(matrix) + " matrix has no " + what);
}

}  // namespace

template <class Entry>
AlgebraMatrix& AlgebraMatrix::fill(const Entry& entry) {
  for (std::size_t i = 0; i < rows(); ++i) {
    checkpoint();
    for (std::size_t j = 0; j < columns_; ++j) entries_[i][j] = entry(i, j);
  }
  return *this;
}

AlgebraMatrix::AlgebraMatrix(Algebra algebra, std::size_t rows, std::size_t columns)
    : algebra_(std::move(algebra)), columns_(columns), entries_(rows, std::vector<Polynomial>(columns)) {}

AlgebraMatrix::AlgebraMatrix(Algebra algebra, std::initializer_list<std::initializer_list<Polynomial>> rows)
    : AlgebraMatrix(std::move(algebra), std::vector<std::vector<Polynomial>>(rows.begin(), rows.end())) {}

AlgebraMatrix::AlgebraMatrix(Algebra algebra, const std::vector<std::vector<Polynomial>>& rows)
    : AlgebraMatrix(std::move(algebra), rows.size(), rows.empty() ? 0 : rows.front().size()) {
  if (std::ranges::any_of(rows, [&](const auto& row) { return row.size() != columns_; }))
    throw DomainError("the rows of a matrix must be equally long");
  fill([&](std::size_t i, std::size_t j) { return algebra_.reduce(rows[i][j]); });
}

AlgebraMatrix::AlgebraMatrix(Algebra algebra, const Matrix& scalars)
    : AlgebraMatrix(std::move(algebra), scalars.rows(), scalars.columns()) {
  fill([&](std::size_t i, std::size_t j) { return algebra_.reduce(scalars(i, j)); });
}

const Polynomial& AlgebraMatrix::operator()(std::size_t row, std::size_t column) const {
  if (row >= rows() || column >= columns_) {
    throw DomainError(
        fmt::format("a {} matrix has no entry at ({}, {}), counted from 0", shape_of(*this), row, column));
  }
  return entries_[row][column];
}

bool AlgebraMatrix::is_zero() const {
  return std::ranges::all_of(entries_, [](const auto& row) { return std::ranges::all_of(row, &Polynomial::is_zero); });
}

AlgebraMatrix AlgebraMatrix::transpose() const {
  AlgebraMatrix result(algebra_, 0, rows());
  result.entries_ = detail::transposed(entries_, columns_);
  return result;
}

Polynomial AlgebraMatrix::trace() const {
  require_square(*this, "trace");
  Polynomial total;
  for (std::size_t i = 0; i < rows(); ++i) total += entries_[i][i];
  return total;
}

AlgebraMatrix operator+(const AlgebraMatrix& a, const AlgebraMatrix& b) {
  require_one_algebra(a, b);
  if (a.rows() != b.rows() || a.columns() != b.columns())
    throw DomainError("a " + shape_of(a) + " matrix cannot be added to a " + shape_of(b) + " matrix");
  return AlgebraMatrix(a).fill([&](std::size_t i, std::size_t j) { return a(i, j) + b(i, j); });
}

AlgebraMatrix operator*(const AlgebraMatrix& a, const AlgebraMatrix& b) {
  require_one_algebra(a, b);
  if (a.columns() != b.rows())
    throw DomainError("a " + shape_of(a) + " matrix cannot be multiplied by a " + shape_of(b) + " matrix");
  return AlgebraMatrix(a.algebra_, a.rows(), b.columns()).fill([&](std::size_t i, std::size_t j) {
    std::vector<Polynomial> products;
    for (std::size_t k = 0; k < a.columns(); ++k) {
      if (!a(i, k).is_zero() && !b(k, j).is_zero()) products.push_back(a.algebra_.multiply(a(i, k), b(k, j)));
    }
    return sum(products);
  });
}

AlgebraMatrix operator*(const Polynomial& factor, const AlgebraMatrix& a) {
  return kronecker(AlgebraMatrix(a.algebra_, {{factor}}), a);
}

AlgebraMatrix operator*(const AlgebraMatrix& a, const Polynomial& factor) {
  return kronecker(a, AlgebraMatrix(a.algebra_, {{factor}}));
}

AlgebraMatrix kronecker(const AlgebraMatrix& a, const AlgebraMatrix& b) {
  require_one_algebra(a, b);
  return AlgebraMatrix(a.algebra_, a.rows() * b.rows(), a.columns() * b.columns())
      .fill([&](std::size_t i, std::size_t j) {
        return a.algebra_.multiply(a(i / b.rows(), j / b.columns()), b(i % b.rows(), j % b.columns()));
      });
}

AlgebraMatrix pow(const AlgebraMatrix& base, std::int64_t exponent) {
  require_square(base, "powers");
  if (exponent < 0) throw DomainError("a matrix over an algebra takes no negative exponent");
  if (exponent == 0) return AlgebraMatrix::identity(base.algebra(), base.rows());
  if (exponent == 1) return base;
  const AlgebraMatrix half = pow(base, exponent / 2);
  return exponent % 2 == 0 ? half * half : half * half * base;
}

Formula formula(const AlgebraMatrix& matrix, Style style) {
  std::vector<std::vector<Formula>> rows(matrix.rows());
  for (std::size_t i = 0; i < rows.size(); ++i) {
    for (const Polynomial& entry : matrix.entries()[i]) rows[i].push_back(formula(entry, style));
  }
  return notation::matrix(rows, style);
}

Report report(const AlgebraMatrix& matrix) { return matrix.entries(); }

}  // namespace lozenge
