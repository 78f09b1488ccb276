#pragma once

#include "linalg/sparse/sparse_row.hpp"
#include "lozenge/linalg/matrix.hpp"

namespace lozenge::linalg {

/// The nonzero entries of a range of scalars or residues.
template <class Range>
auto sparse_row(const Range& entries) {
  using Element = typename Range::value_type;
  SparseRow<Element> row;
  for (Column column = 0; column < entries.size(); ++column) {
    if (entries[column] != Element{}) row.push_back(column, entries[column]);
  }
  return row;
}

inline Matrix dense_matrix(std::vector<SparseRow<Coefficient>> rows, std::size_t column_count) {
  Matrix result(rows.size(), column_count);
  for (std::size_t i = 0; i < rows.size(); ++i) {
    for (std::size_t k = 0; k < rows[i].size(); ++k) result(i, rows[i].columns[k]) = std::move(rows[i].values[k]);
  }
  return result;
}

}  // namespace lozenge::linalg
