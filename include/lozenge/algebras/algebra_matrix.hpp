#pragma once

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <vector>

#include "lozenge/algebras/algebra.hpp"
#include "lozenge/linalg/matrix.hpp"

namespace lozenge {

/// A matrix over an algebra, with its entries in normal form. Operations throw `DomainError` if the shapes do not fit,
/// or the algebras differ.
class AlgebraMatrix {
 public:
  /// The zero matrix.
  AlgebraMatrix(Algebra algebra, std::size_t rows, std::size_t columns);
  /// By rows: `AlgebraMatrix(algebra, {{a, b}, {c, d}})`. A `ModuleMatrix` gives a row for each image.
  AlgebraMatrix(Algebra algebra, std::initializer_list<std::initializer_list<Polynomial>> rows);
  AlgebraMatrix(Algebra algebra, const std::vector<std::vector<Polynomial>>& rows);
  AlgebraMatrix(Algebra algebra, const Matrix& scalars);
  static AlgebraMatrix identity(const Algebra& algebra, std::size_t size) { return {algebra, Matrix::identity(size)}; }

  const Algebra& algebra() const { return algebra_; }
  std::size_t rows() const { return entries_.size(); }
  std::size_t columns() const { return columns_; }
  /// Positions are counted from 0.
  const Polynomial& operator()(std::size_t row, std::size_t column) const;
  /// By rows.
  const std::vector<std::vector<Polynomial>>& entries() const { return entries_; }

  bool is_zero() const;
  /// Over a noncommutative algebra, the transpose of a product is not the product of the transposes.
  AlgebraMatrix transpose() const;
  Polynomial trace() const;

  friend AlgebraMatrix operator+(const AlgebraMatrix& a, const AlgebraMatrix& b);
  friend AlgebraMatrix operator*(const AlgebraMatrix& a, const AlgebraMatrix& b);
  friend AlgebraMatrix operator*(const Polynomial& factor, const AlgebraMatrix& a);
  friend AlgebraMatrix operator*(const AlgebraMatrix& a, const Polynomial& factor);
  friend AlgebraMatrix operator-(const AlgebraMatrix& a) { return Polynomial(-1) * a; }
  friend AlgebraMatrix operator-(const AlgebraMatrix& a, const AlgebraMatrix& b) { return a + -b; }
  friend AlgebraMatrix operator*(const Matrix& a, const AlgebraMatrix& b) { return AlgebraMatrix(b.algebra_, a) * b; }
  friend AlgebraMatrix operator*(const AlgebraMatrix& a, const Matrix& b) { return a * AlgebraMatrix(a.algebra_, b); }
  friend bool operator==(const AlgebraMatrix& a, const AlgebraMatrix& b) = default;

  /// The Kronecker product: block (i, j) is `a(i, j) * b`.
  friend AlgebraMatrix kronecker(const AlgebraMatrix& a, const AlgebraMatrix& b);
  friend AlgebraMatrix kronecker(const Matrix& a, const AlgebraMatrix& b) { return kronecker({b.algebra_, a}, b); }
  friend AlgebraMatrix kronecker(const AlgebraMatrix& a, const Matrix& b) {
    return kronecker(a, AlgebraMatrix(a.algebra_, b));
  }

 private:
  /// Sets the entry at each position to `entry(row, column)`, which is in normal form.
  template <class Entry>
  AlgebraMatrix& fill(const Entry& entry);

  Algebra algebra_;
  std::size_t columns_;
  std::vector<std::vector<Polynomial>> entries_;
};

/// The exponent must not be negative.
AlgebraMatrix pow(const AlgebraMatrix& base, std::int64_t exponent);

Formula formula(const AlgebraMatrix& matrix, Style style);
/// In JSON, a list of rows of strings.
Report report(const AlgebraMatrix& matrix);

}  // namespace lozenge
