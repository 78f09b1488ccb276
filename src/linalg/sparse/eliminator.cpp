#include "linalg/sparse/eliminator.hpp"

#include <algorithm>
#include <optional>

#include "linalg/sparse/accumulators.hpp"
#include "linalg/sparse/lanes.hpp"
#include "linalg/sparse/pacer.hpp"
#include "support/parallel.hpp"

namespace lozenge::linalg {

template <class Scalars>
struct Eliminator<Scalars>::State {
  static constexpr bool modular = std::same_as<Element, std::uint64_t>;

  State(const Scalars& kind, std::size_t column_count)
      : scalars(kind),
        accumulator(kind, column_count),
        frontier(column_count),
        last_group(modular ? column_count : 0) {}

  SparseRow<Element> reduce_one(const Pivots<Element>& pivots, RowView<Element> row, Lead lead) {
    for (std::size_t k = 0; k < row.size; ++k) {
      accumulator.add(row.columns[k], row.values[k]);
      frontier.add(row.columns[k]);
    }
    const std::size_t kept = lead == Lead::keep && row.size != 0 ? row.columns[0] : pivots.size();
    frontier.drain([&](Column column) {
      const RowView<Element> pivot = pivots[column];
      if (pivot.size == 0 || column == kept) {
        accumulator.emit(column, scratch);
      } else if (accumulator.eliminate(column, pivot, frontier.marker())) {
        pacer.advance(modular ? pivot.size : exact_product_cost * pivot.size);
        work += pivot.size;
        if constexpr (modular) sharing.distinct += std::exchange(last_group[column], group) == group ? 0 : pivot.size;
      }
    });
    accumulator.finish(scratch);
    return scratch.take();
  }

  /// Takes a group of rows side by side if those of the last group used the same pivots, and otherwise one by one.
  void reduce_group(const Pivots<Element>& pivots, std::span<const RowView<Element>> rows, Lead lead,
                    std::vector<SparseRow<Element>>& results) {
    ++group;
    sharing = {};
    const std::uint64_t work_before = work;
    for (std::size_t done = 0; done < rows.size(); ++done) {
      if constexpr (modular) {
        if (side_by_side && rows.size() - done >= least_sharing) {
          if (!lanes) lanes.emplace(scalars, last_group.size());
          sharing = lanes->reduce(pivots, rows.subspan(done), lead, results);
          work += sharing.used;
          side_by_side = sharing.used >= least_sharing * sharing.distinct;
          return;
        }
      }
      results.push_back(reduce_one(pivots, rows[done], lead));
      if constexpr (modular) {
        const bool repays = lanes || work > lane_setup_per_column * last_group.size();
        side_by_side =
            side_by_side || (Lanes::suit(scalars) && repays && work - work_before > least_sharing * sharing.distinct);
      }
    }
  }

  /// An entry of a pivot row costs about this many times as much in the lanes as in a single row, so the lanes pay
  /// only if this many rows use it.
  static constexpr std::size_t least_sharing = 3;
  /// Setting up the lanes costs about this many multiplications for each column.
  static constexpr std::size_t lane_setup_per_column = 4;
  /// The `Pacer` counts a product of exact numbers as this many products of residues.
  static constexpr std::size_t exact_product_cost = 16;

  Scalars scalars;
  Accumulator<Scalars> accumulator;
  Frontier frontier;
  SparseRow<Element> scratch;
  Pacer pacer;
  std::uint64_t work = 0;

  std::optional<Lanes> lanes;
  bool side_by_side = false;
  Sharing sharing;
  std::uint16_t group = 0;
  std::vector<std::uint16_t> last_group;  // for each column, the last group that used its pivot
};

template <class Scalars>
Eliminator<Scalars>::Eliminator(const Scalars& scalars, std::size_t column_count)
    : state_(std::make_unique<State>(scalars, column_count)) {}

template <class Scalars>
Eliminator<Scalars>::Eliminator(Eliminator&& other) noexcept = default;

template <class Scalars>
Eliminator<Scalars>::~Eliminator() = default;

template <class Scalars>
auto Eliminator<Scalars>::reduce(const Pivots<Element>& pivots, RowView<Element> row, Lead lead) -> SparseRow<Element> {
  return state_->reduce_one(pivots, row, lead);
}

template <class Scalars>
auto Eliminator<Scalars>::reduce(const Pivots<Element>& pivots, std::span<const RowView<Element>> rows, Lead lead)
    -> std::vector<SparseRow<Element>> {
  std::vector<SparseRow<Element>> results;
  results.reserve(rows.size());
  for (std::size_t first = 0; first < rows.size(); first += lane_count) {
    checkpoint();
    state_->reduce_group(pivots, rows.subspan(first, std::min(lane_count, rows.size() - first)), lead, results);
  }
  return results;
}

template <class Scalars>
std::uint64_t Eliminator<Scalars>::work() const {
  return state_->work;
}

template <class Scalars>
Eliminators<Scalars>::Eliminators(const Scalars& scalars, std::size_t column_count)
    : scalars_(scalars), column_count_(column_count), each_(1) {
  each_.front().emplace(scalars, column_count);
}

template <class Scalars>
auto Eliminators<Scalars>::reduce(const Pivots<Element>& pivots, std::span<const RowView<Element>> rows, Lead lead,
                                  std::size_t run) -> std::vector<SparseRow<Element>> {
  if (rows.size() <= run || thread_count() == 1) return own().reduce(pivots, rows, lead);
  each_.resize(std::max<std::size_t>(each_.size(), thread_count()));
  std::vector<SparseRow<Element>> results(rows.size());
  detail::parallel_for((rows.size() + run - 1) / run, [&](std::size_t task, unsigned worker) {
    if (!each_[worker]) each_[worker].emplace(scalars_, column_count_);
    const std::size_t first = task * run;
    auto part = each_[worker]->reduce(pivots, rows.subspan(first, std::min(run, rows.size() - first)), lead);
    std::ranges::move(part, results.begin() + static_cast<std::ptrdiff_t>(first));
  });
  return results;
}

template <class Scalars>
std::uint64_t Eliminators<Scalars>::work() const {
  std::uint64_t total = 0;
  for (const auto& eliminator : each_) total += eliminator ? eliminator->work() : 0;
  return total;
}

template class Eliminators<detail::PrimeField>;
template class Eliminators<detail::PackedField>;
template class Eliminators<detail::ExactField>;
template class Eliminators<IntegerRows>;
template class Eliminator<detail::PrimeField>;
template class Eliminator<detail::PackedField>;
template class Eliminator<detail::ExactField>;
template class Eliminator<IntegerRows>;

}  // namespace lozenge::linalg
