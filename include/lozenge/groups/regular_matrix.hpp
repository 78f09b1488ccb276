#pragma once

#include <cstddef>
#include <cstdint>
#include <iosfwd>
#include <optional>
#include <string_view>
#include <vector>

#include "lozenge/linalg/matrix.hpp"

namespace lozenge {

/// A square matrix with a single 1 in each column and 0 elsewhere, stored as the row of each 1.
class RegularMatrix {
 public:
  explicit RegularMatrix(std::vector<std::uint32_t> rows);
  /// Throws `DomainError` unless the matrix has that form.
  explicit RegularMatrix(const Matrix& dense);

  std::size_t size() const { return rows_.size(); }
  /// For each column, the row that has its 1.
  const std::vector<std::uint32_t>& rows() const { return rows_; }
  int operator()(std::size_t row, std::size_t column) const { return rows_[column] == row ? 1 : 0; }
  bool is_identity() const;
  Matrix dense() const;

  friend RegularMatrix operator*(const RegularMatrix& a, const RegularMatrix& b) { return a.times(b); }
  friend bool operator==(const RegularMatrix& a, const RegularMatrix& b) = default;
  friend bool operator<(const RegularMatrix& a, const RegularMatrix& b) { return a.rows_ < b.rows_; }

 private:
  RegularMatrix times(const RegularMatrix& other) const;

  std::vector<std::uint32_t> rows_;
};

Formula formula(const RegularMatrix& matrix, Style style);
/// In JSON, rows of integers.
Report report(const RegularMatrix& matrix);

/// Writes the coordinate form of the Matrix Market format.
void write_matrix_market(std::ostream& out, const RegularMatrix& matrix, std::string_view comment = {});

/// SciPy's seven sparse layouts, with its names for their arrays. Indices count from 0, and are sorted.
namespace sparse {

using Array = std::vector<std::int64_t>;

/// Compressed rows (CSR) or columns (CSC).
struct Compressed {
  Array data, indices, indptr;
};
/// `data` holds the square blocks one after another, each by rows.
struct Bsr : Compressed {
  std::size_t block_size;
};
struct Coo {
  Array data, row, col;
};
/// `data[k][j]` is the entry in column j on the diagonal `offsets[k]`, so this layout is dense for most elements.
struct Dia {
  std::vector<std::vector<std::int8_t>> data;
  Array offsets;
};
struct Dok {
  std::vector<std::pair<std::int64_t, std::int64_t>> keys;
  Array values;
};
struct Lil {
  std::vector<Array> rows, data;
};

/// Throws `DomainError` unless `block_size` divides the size.
Bsr bsr(const RegularMatrix& matrix, std::size_t block_size = 1);
Coo coo(const RegularMatrix& matrix);
Compressed csc(const RegularMatrix& matrix);
Compressed csr(const RegularMatrix& matrix);
Dia dia(const RegularMatrix& matrix);
Dok dok(const RegularMatrix& matrix);
Lil lil(const RegularMatrix& matrix);

enum class Layout { bsr, coo, csc, csr, dia, dok, lil };

/// The layout with this name, in either case.
std::optional<Layout> find_layout(std::string_view name);

/// A record of `format`, `shape` and the arrays of the layout.
Report arrays(const RegularMatrix& matrix, Layout layout, std::size_t block_size = 1);

}  // namespace sparse
}  // namespace lozenge
