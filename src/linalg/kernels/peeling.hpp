#pragma once

#include <cstdint>
#include <vector>

#include "linalg/kernels/dependencies.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge::linalg {

/// Removes a row that is the only one with an entry in some column, again and again, and gives one such column for each
/// row, in no particular order. These rows are in no relation, so the columns and the pivots of what is left make up a
/// basis of the column space. This is the first step of structured elimination (LaMacchia and Odlyzko 1990), and needs
/// no arithmetic.
template <class Field>
std::vector<Column> peel(RowMatrix<Field>& matrix) {
  struct Users {
    std::uint32_t count = 0;
    std::uint32_t sum = 0;  // of the indices of the rows, modulo 2^32, so that it names the last one
  };
  std::vector<Users> users(matrix.column_count);
  for (std::uint32_t i = 0; i < matrix.rows.size(); ++i) {
    for (const Column column : matrix.rows[i].columns) users[column] = {users[column].count + 1, users[column].sum + i};
  }
  checkpoint();
  std::vector<Column> lone;
  for (Column column = 0; column < matrix.column_count; ++column) {
    if (users[column].count == 1) lone.push_back(column);
  }
  std::vector<Column> pivots;
  std::vector<bool> is_removed(matrix.rows.size());
  for (std::size_t next = 0; next < lone.size(); ++next) {
    if (users[lone[next]].count != 1) continue;
    const std::uint32_t i = users[lone[next]].sum;
    pivots.push_back(lone[next]);
    is_removed[i] = true;
    for (const Column column : matrix.rows[i].columns) {
      users[column] = {users[column].count - 1, users[column].sum - i};
      if (users[column].count == 1) lone.push_back(column);
    }
  }
  decltype(matrix.rows) rest;
  for (std::size_t i = 0; i < matrix.rows.size(); ++i) {
    if (!is_removed[i]) rest.push_back(std::move(matrix.rows[i]));
  }
  matrix.rows = std::move(rest);
  return pivots;
}

}  // namespace lozenge::linalg
