#include "linalg/kernels/parametric_dependencies.hpp"

#include <algorithm>
#include <limits>
#include <tuple>
#include <unordered_set>
#include <utility>

#include "lozenge/support/run.hpp"
#include "scalars/coefficients/expansion.hpp"

namespace lozenge::linalg {
namespace {

/// row + factor * other.
ExactRow plus_multiple(ExactRow row, const Coefficient& factor, const ExactRow& other) {
  ExactRow sum;
  std::size_t i = 0;
  for (std::size_t k = 0; k < other.size(); ++k) {
    checkpoint();
    for (; i < row.size() && row.columns[i] < other.columns[k]; ++i) {
      sum.push_back(row.columns[i], std::move(row.values[i]));
    }
    Coefficient value = factor * other.values[k];
    if (i < row.size() && row.columns[i] == other.columns[k]) value += row.values[i++];
    if (!value.is_zero()) sum.push_back(other.columns[k], std::move(value));
  }
  for (; i < row.size(); ++i) sum.push_back(row.columns[i], std::move(row.values[i]));
  return sum;
}

Coefficient take_entry(ExactRow& row, std::size_t index) {
  Coefficient value = std::move(row.values[index]);
  row.columns.erase(row.columns.begin() + static_cast<std::ptrdiff_t>(index));
  row.values.erase(row.values.begin() + static_cast<std::ptrdiff_t>(index));
  return value;
}

std::size_t pivot_cost(const Coefficient& value) { return value.is_constant() ? 1 : 1 + detail::complexity(value); }

/// Notes the product of the pivots, which is a minor. Most of their factors cancel in it, and those say nothing of the
/// rank. The rest are noted pivot by pivot, which goes some way towards factoring them.
void note_minor(const std::vector<Coefficient>& pivots, detail::NonzeroConditions& nonzero) {
  Coefficient minor = 1;
  std::unordered_set<Coefficient> numerators;
  bool has_roots = false;
  for (const Coefficient& pivot : pivots) {
    checkpoint();
    if (pivot.is_constant()) continue;
    minor *= pivot;
    numerators.insert(pivot.numerator());
    has_roots = has_roots || pivot.conductor() != 1;
  }
  minor = minor.numerator();
  if (has_roots) return nonzero.add(minor);
  for (const Coefficient& numerator : numerators) {
    checkpoint();
    nonzero.add(detail::polynomial_gcd(minor, numerator));
  }
}

/// Gaussian elimination with full pivoting.
class PivotedElimination {
 public:
  PivotedElimination(const ExactMatrix& matrix, Want want) : want_(want), column_sizes_(matrix.column_count) {
    const Coefficient one = matrix.field.one();
    for (Column i = 0; i < matrix.rows.size(); ++i) {
      PendingRow& row = pending_.emplace_back(PendingRow{.entries = matrix.rows[i]});
      if (want != Want::rank) row.origin.push_back(i, one);
      for (const Coefficient& value : row.entries.values) result_.nonzero.add_denominator(value);
      enter(row);
    }
  }

  Dependencies run() && {
    while (!pending_.empty()) {
      const auto next = want_ == Want::echelon_kernel ? pending_.begin() : cheapest_row();
      PendingRow row = std::move(*next);
      pending_.erase(next);
      leave(row);
      if (!row.entries.empty()) {
        eliminate_with(row);
      } else if (want_ != Want::rank) {
        for (const Coefficient& value : row.origin.values) result_.nonzero.add_denominator(value);
        result_.relations.push_back(std::move(row.origin));
      }
    }
    std::sort(result_.pivots.begin(), result_.pivots.end());
    note_minor(pivot_values_, result_.nonzero);
    return std::move(result_);
  }

 private:
  struct PendingRow {
    ExactRow entries;
    ExactRow origin{};     // as a combination of the rows of the matrix
    std::size_t cost = 0;  // its size times that of its smallest entry
  };

  void enter(PendingRow& row) {
    std::size_t total = 0;
    std::size_t least = std::numeric_limits<std::size_t>::max();
    for (std::size_t k = 0; k < row.entries.size(); ++k) {
      const std::size_t cost = pivot_cost(row.entries.values[k]);
      total += cost;
      least = std::min(least, cost);
      ++column_sizes_[row.entries.columns[k]];
    }
    row.cost = total * least;
  }

  void leave(const PendingRow& row) {
    for (const Column column : row.entries.columns) --column_sizes_[column];
  }

  std::vector<PendingRow>::iterator cheapest_row() {
    return std::min_element(pending_.begin(), pending_.end(),
                            [](const PendingRow& a, const PendingRow& b) { return a.cost < b.cost; });
  }

  std::size_t cheapest_entry(const ExactRow& row) const {
    std::vector<std::pair<std::size_t, std::size_t>> costs;
    for (std::size_t k = 0; k < row.size(); ++k) {
      costs.emplace_back(pivot_cost(row.values[k]), column_sizes_[row.columns[k]]);
    }
    return static_cast<std::size_t>(std::min_element(costs.begin(), costs.end()) - costs.begin());
  }

  void eliminate_with(PendingRow& pivot_row) {
    const std::size_t place = cheapest_entry(pivot_row.entries);
    const Column column = pivot_row.entries.columns[place];
    result_.pivots.push_back(column);
    pivot_values_.push_back(take_entry(pivot_row.entries, place));
    const Coefficient scale = -pivot_values_.back().inverse();

    for (PendingRow& row : pending_) {
      const std::vector<Column>& columns = row.entries.columns;
      const auto found = std::lower_bound(columns.begin(), columns.end(), column);
      if (found == columns.end() || *found != column) continue;
      leave(row);
      const Coefficient factor = scale * take_entry(row.entries, static_cast<std::size_t>(found - columns.begin()));
      row.entries = plus_multiple(std::move(row.entries), factor, pivot_row.entries);
      row.origin = plus_multiple(std::move(row.origin), factor, pivot_row.origin);
      enter(row);
    }
  }

  Want want_;
  std::vector<PendingRow> pending_;
  std::vector<std::size_t> column_sizes_;  // among the pending rows
  std::vector<Coefficient> pivot_values_;
  Dependencies result_;
};

}  // namespace

Dependencies parametric_dependencies(const ExactMatrix& matrix, Want want) {
  return PivotedElimination(matrix, want).run();
}

}  // namespace lozenge::linalg
