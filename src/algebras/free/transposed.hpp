#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include "lozenge/algebras/polynomial.hpp"

namespace lozenge::detail {

/// The columns of a matrix that is given by its rows, of which there may be none.
inline std::vector<std::vector<Polynomial>> transposed(std::vector<std::vector<Polynomial>> rows,
                                                       std::size_t column_count) {
  std::vector<std::vector<Polynomial>> columns(column_count);
  for (std::vector<Polynomial>& row : rows) {
    for (std::size_t j = 0; j < column_count; ++j) columns[j].push_back(std::move(row[j]));
  }
  return columns;
}

}  // namespace lozenge::detail
