#include "linalg/kernels/parametric_dependencies.hpp"

#include <algorithm>
#include <limits>
#include <unordered_set>
#include <utility>

#include "linalg/sparse/sparse_sum.hpp"
#include "lozenge/support/run.hpp"
#include "scalars/coefficients/expansion.hpp"

namespace lozenge::linalg {
namespace {

/// The nonzero entries of a row, by increasing column.
using EntryList = std::vector<std::pair<Column, Coefficient>>;

Coefficient take_entry(EntryList& row, EntryList::iterator entry) {
  Coefficient value = std::move(entry->second);
  row.erase(entry);
  return value;
}

/// An estimate of how much the other entries grow when this one is the pivot.
std::size_t pivot_cost(const Coefficient& value) { return value.is_constant() ? 1 : 1 + detail::complexity(value); }

/// Records that the product of the pivots, a largest nonzero minor, must not vanish. Most factors of the pivots cancel
/// in that product, and the rank does not drop at their zeros. What each pivot has in common with the minor is recorded
/// on its own, which partly factors the condition.
void note_minor(const std::vector<Coefficient>& pivots, detail::NonzeroConditions& nonzero) {
  Coefficient minor = 1;
  std::unordered_set<Coefficient> numerators;
  bool has_roots = false;
  for (const Coefficient& pivot : pivots) {
    checkpoint();
    if (pivot.is_constant()) continue;
    minor *= pivot;
    numerators.insert(pivot.numerator());
    has_roots = has_roots || pivot.conductor() != 1 || pivot.extension();
  }
  minor = minor.numerator();
  if (has_roots) return nonzero.add(minor);
  for (const Coefficient& numerator : numerators) {
    checkpoint();
    nonzero.add(detail::polynomial_gcd(minor, numerator));
  }
}

/// Gaussian elimination with full pivoting, after Markowitz (1957), with entries weighed by their size. The next row is
/// the cheapest, and its pivot is its smallest entry, in the emptiest column if there is a tie.
class PivotedElimination {
 public:
  PivotedElimination(const ExactMatrix& matrix, Want want) : want_(want), column_sizes_(matrix.column_count) {
    const Coefficient one = matrix.field.one();
    for (Column i = 0; i < matrix.rows.size(); ++i) {
      PendingRow& row = pending_.emplace_back();
      if (want != Want::rank) row.origin.emplace_back(i, one);
      row.entries.reserve(matrix.rows[i].size());
      for (std::size_t k = 0; k < matrix.rows[i].size(); ++k) {
        row.entries.emplace_back(matrix.rows[i].columns[k], matrix.rows[i].values[k]);
        result_.nonzero.add_denominator(matrix.rows[i].values[k]);
      }
      add_to_counts(row);
    }
  }

  Dependencies run() && {
    while (!pending_.empty()) {
      const auto next = want_ == Want::echelon_kernel ? pending_.begin() : cheapest_row();
      PendingRow row = std::move(*next);
      pending_.erase(next);
      remove_from_counts(row);
      if (!row.entries.empty()) {
        eliminate_with(row);
      } else if (want_ != Want::rank) {
        for (const auto& entry : row.origin) result_.nonzero.add_denominator(entry.second);
        result_.relations.push_back(collect_row(row.origin));
      }
    }
    std::sort(result_.pivots.begin(), result_.pivots.end());
    note_minor(pivot_values_, result_.nonzero);
    return std::move(result_);
  }

 private:
  struct PendingRow {
    EntryList entries;
    EntryList origin;      // the same row, as a combination of the rows of the matrix
    std::size_t cost = 0;  // the sum of the costs of its entries, times the least of them
  };

  void add_to_counts(PendingRow& row) {
    std::size_t total = 0;
    std::size_t least = std::numeric_limits<std::size_t>::max();
    for (const auto& [column, value] : row.entries) {
      const std::size_t cost = pivot_cost(value);
      total += cost;
      least = std::min(least, cost);
      ++column_sizes_[column];
    }
    row.cost = total * least;
  }

  void remove_from_counts(const PendingRow& row) {
    for (const auto& entry : row.entries) --column_sizes_[entry.first];
  }

  std::vector<PendingRow>::iterator cheapest_row() {
    return std::min_element(pending_.begin(), pending_.end(),
                            [](const PendingRow& a, const PendingRow& b) { return a.cost < b.cost; });
  }

  EntryList::iterator cheapest_entry(EntryList& row) const {
    std::vector<std::pair<std::size_t, std::size_t>> costs;
    costs.reserve(row.size());
    for (const auto& [column, value] : row) costs.emplace_back(pivot_cost(value), column_sizes_[column]);
    return row.begin() + (std::min_element(costs.begin(), costs.end()) - costs.begin());
  }

  void eliminate_with(PendingRow& pivot_row) {
    const auto pivot = cheapest_entry(pivot_row.entries);
    const Column column = pivot->first;
    result_.pivots.push_back(column);
    pivot_values_.push_back(take_entry(pivot_row.entries, pivot));
    const Coefficient scale = -pivot_values_.back().inverse();

    for (PendingRow& row : pending_) {
      const auto found = std::ranges::lower_bound(row.entries, column, {}, &EntryList::value_type::first);
      if (found == row.entries.end() || found->first != column) continue;
      remove_from_counts(row);
      const Coefficient factor = scale * take_entry(row.entries, found);
      row.entries = plus_multiple(std::move(row.entries), factor, pivot_row.entries);
      row.origin = plus_multiple(std::move(row.origin), factor, pivot_row.origin);
      add_to_counts(row);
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
