#include "groups/abelian/smith.hpp"

#include <algorithm>
#include <set>
#include <tuple>

#include "linalg/sparse/sparse_sum.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge::groups {
namespace {

Integer nearest_quotient(const Integer& a, const Integer& b) { return (a + a + b) / (b + b); }

/// Makes a sparse integer matrix diagonal by Euclid's algorithm on rows and columns. The pivot is the smallest entry,
/// in the shortest row and column, which keeps both the entries and the fill-in small. FLINT's Smith form is dense and
/// cannot be stopped, while the relation matrix of a subgroup has thousands of rows with a few entries each.
class Diagonalization {
 public:
  Diagonalization(std::vector<IntegerRow> rows, std::size_t columns) : rows_(rows.size()), rows_in_column_(columns) {
    for (std::size_t r = 0; r < rows.size(); ++r) put(r, std::move(rows[r]));
  }

  /// Subtracts `factor` times the column `source` from the column `target`.
  struct ColumnOperation {
    std::size_t target, source;
    Integer factor;
  };

  /// The entries that are left, with their columns. The column operations are added to `log`, if there is one.
  IntegerRow diagonal(std::vector<ColumnOperation>* log = nullptr) {
    IntegerRow entries;
    while (!queue_.empty()) {
      const std::size_t r = std::get<2>(*queue_.begin());
      IntegerRow row = take(r);
      const auto [column, pivot] = *std::min_element(row.begin(), row.end(), [&](const auto& a, const auto& b) {
        return std::pair(abs(a.second), rows_in_column_[a.first].size()) <
               std::pair(abs(b.second), rows_in_column_[b.first].size());
      });
      if (clear_column(row, column, pivot)) {
        // With the pivot alone in its column, column operations change this row only.
        for (auto& [other, value] : row) {
          if (other == column) continue;
          const Integer factor = nearest_quotient(value, pivot);
          value -= factor * pivot;
          if (log != nullptr) log->push_back({other, column, factor});
        }
        std::erase_if(row, [](const auto& entry) { return entry.second.is_zero(); });
        if (row.size() == 1) {
          entries.emplace_back(column, abs(pivot));
          continue;
        }
      }
      put(r, std::move(row));
    }
    return entries;
  }

 private:
  using Priority = std::tuple<Integer, std::size_t, std::size_t>;

  Priority priority(std::size_t r) const {
    Integer least = abs(rows_[r].front().second);
    for (const auto& entry : rows_[r]) least = std::min(least, abs(entry.second));
    return {least, rows_[r].size(), r};
  }

  void put(std::size_t r, IntegerRow row) {
    checkpoint();
    if (row.empty()) return;
    for (const auto& entry : row) rows_in_column_[entry.first].insert(r);
    rows_[r] = std::move(row);
    queue_.insert(priority(r));
  }

  IntegerRow take(std::size_t r) {
    queue_.erase(priority(r));
    for (const auto& entry : rows_[r]) rows_in_column_[entry.first].erase(r);
    return std::move(rows_[r]);
  }

  /// Reduces the other entries of the column modulo the pivot. Returns whether they all became zero.
  bool clear_column(const IntegerRow& pivot_row, std::size_t column, const Integer& pivot) {
    const std::set<std::size_t> others = rows_in_column_[column];
    for (const std::size_t r : others) {
      IntegerRow row = take(r);
      const auto entry = std::find_if(row.begin(), row.end(), [&](const auto& e) { return e.first == column; });
      const Integer factor = -nearest_quotient(entry->second, pivot);
      put(r, linalg::plus_multiple(std::move(row), factor, pivot_row));
    }
    return rows_in_column_[column].empty();
  }

  std::vector<IntegerRow> rows_;
  std::vector<std::set<std::size_t>> rows_in_column_;
  std::set<Priority> queue_;
};

}  // namespace

AbelianGroup cokernel(std::vector<IntegerRow> rows, std::size_t columns) {
  std::sort(rows.begin(), rows.end());
  rows.erase(std::unique(rows.begin(), rows.end()), rows.end());
  std::vector<Integer> orders;
  for (auto& entry : Diagonalization(std::move(rows), columns).diagonal()) orders.push_back(std::move(entry.second));
  orders.resize(columns);
  return AbelianGroup(orders);
}

// The diagonal entries are coprime, so each column can go to an element of its own order. That map is then pulled back.
CyclicCokernel cyclic_cokernel(std::vector<IntegerRow> rows, std::size_t columns) {
  std::vector<Diagonalization::ColumnOperation> log;
  const IntegerRow diagonal = Diagonalization(std::move(rows), columns).diagonal(&log);
  if (diagonal.size() < columns) return {0, {}};
  CyclicCokernel result{1, std::vector<Integer>(columns)};
  for (const auto& entry : diagonal) result.order *= entry.second;
  for (const auto& [column, order] : diagonal) result.images[column] = result.order / order % result.order;
  for (; !log.empty(); log.pop_back()) {
    const auto& [target, source, factor] = log.back();
    result.images[source] = (result.images[source] - factor * result.images[target]) % result.order;
  }
  return result;
}

}  // namespace lozenge::groups
