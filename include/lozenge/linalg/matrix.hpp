#pragma once

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <span>
#include <string_view>
#include <vector>

#include "lozenge/scalars/coefficient.hpp"

namespace lozenge {

/// A dense matrix of scalars. Operations on shapes that do not fit throw `DomainError`.
class Matrix {
 public:
  Matrix() = default;
  /// The zero matrix.
  Matrix(std::size_t rows, std::size_t columns);
  /// By rows: `Matrix{{0, -1}, {1, 0}}`.
  Matrix(std::initializer_list<std::initializer_list<Coefficient>> rows);
  explicit Matrix(const std::vector<std::vector<Coefficient>>& rows);

  static Matrix identity(std::size_t size);
  static Matrix diagonal(const std::vector<Coefficient>& entries);
  /// Reads `[[0, -1], [1, 0]]`, with rational or cyclotomic entries.
  static Matrix parse(std::string_view text);

  std::size_t rows() const { return rows_; }
  std::size_t columns() const { return columns_; }
  const Coefficient& operator()(std::size_t row, std::size_t column) const { return entries_[row * columns_ + column]; }
  Coefficient& operator()(std::size_t row, std::size_t column) { return entries_[row * columns_ + column]; }
  std::span<const Coefficient> row(std::size_t index) const { return entries().subspan(index * columns_, columns_); }
  /// Row after row.
  std::span<const Coefficient> entries() const { return entries_; }
  /// The rectangle of the given shape whose first entry is at (`row`, `column`).
  Matrix block(std::size_t row, std::size_t column, std::size_t rows, std::size_t columns) const;
  /// Overwrites the rectangle whose first entry is at (`row`, `column`).
  Matrix& set_block(std::size_t row, std::size_t column, const Matrix& block);

  bool is_square() const { return rows_ == columns_; }
  bool is_zero() const;
  bool is_identity() const;
  /// Whether complex conjugation fixes every entry.
  bool is_real() const;
  bool is_unitary() const;

  Matrix transpose() const;
  /// Applies `Coefficient::galois` to each entry.
  Matrix galois(std::int64_t k) const;
  Matrix conjugate() const { return galois(-1); }
  Matrix conjugate_transpose() const { return conjugate().transpose(); }
  Coefficient trace() const;

  Coefficient determinant() const;
  /// Throws `DomainError` if the matrix is singular.
  Matrix inverse() const;
  std::size_t rank() const;
  /// The reduced row echelon form, without its zero rows.
  Matrix echelon_form() const;
  /// A matrix whose columns are a basis of the solutions of `A x = 0`.
  Matrix kernel() const;

  std::size_t hash() const;

  Matrix& operator+=(const Matrix& other);
  Matrix& operator-=(const Matrix& other);
  Matrix& operator*=(const Coefficient& scalar);

  Matrix operator-() const { return *this * Coefficient(-1); }
  friend Matrix operator+(Matrix a, const Matrix& b) { return std::move(a += b); }
  friend Matrix operator-(Matrix a, const Matrix& b) { return std::move(a -= b); }
  friend Matrix operator*(const Matrix& a, const Matrix& b) { return a.times(b); }
  friend Matrix operator*(Matrix a, const Coefficient& scalar) { return std::move(a *= scalar); }
  friend Matrix operator*(const Coefficient& scalar, Matrix a) { return std::move(a *= scalar); }
  friend Matrix operator/(Matrix a, const Coefficient& scalar) { return std::move(a *= scalar.inverse()); }
  friend bool operator==(const Matrix& a, const Matrix& b) = default;

 private:
  Matrix times(const Matrix& other) const;

  std::size_t rows_ = 0;
  std::size_t columns_ = 0;
  std::vector<Coefficient> entries_;
};

Matrix pow(const Matrix& base, std::int64_t exponent);

/// The Kronecker product: block (i, j) is `a(i, j) * b`.
Matrix kronecker(const Matrix& a, const Matrix& b);

/// The block diagonal matrix.
Matrix direct_sum(const std::vector<Matrix>& blocks);

Formula formula(const Matrix& matrix, Style style);

/// In JSON, a list of rows of strings.
Report report(const Matrix& matrix);

}  // namespace lozenge

template <>
struct std::hash<lozenge::Matrix> {
  std::size_t operator()(const lozenge::Matrix& matrix) const { return matrix.hash(); }
};
