#pragma once

#include "linalg/sparse/sparse_row.hpp"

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

}  // namespace lozenge::linalg
