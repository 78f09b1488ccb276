#include "rewriting/completion/batch.hpp"

#include <algorithm>

#include "linalg/sparse/echelon.hpp"
#include "lozenge/support/run.hpp"
#include "rewriting/completion/layout.hpp"
#include "support/parallel.hpp"

namespace lozenge::rewriting {

namespace {

/// Rows whose columns are the words of a sorted vocabulary.
template <class Element>
struct WordRows {
  Vocabulary words;
  std::vector<linalg::SparseRow<Element>> rows;

  /// Keeps only the words that occur, where the first word now has the column `offset`.
  void drop_unused_words(const Spelling& spelling, Column offset) {
    std::vector<Column> positions(words.size());
    for (const auto& row : rows) {
      for (const Column column : row.columns) positions[column - offset] = 1;
    }
    Vocabulary used(spelling);
    for (Column index = 0; index < words.size(); ++index) {
      if (positions[index] == 0) continue;
      positions[index] = static_cast<Column>(used.size());
      used.push_back(words, index);
    }
    for (auto& row : rows) {
      for (Column& column : row.columns) column = positions[column - offset];
    }
    words = std::move(used);
  }
};

template <class Kind>
class BatchOver {
 public:
  using Element = typename Kind::Element;

  BatchOver(const Batch& batch, const Kind& kind) : batch_(batch), kind_(kind) {}

  std::vector<SharedRow> remainders(const std::vector<Multiple>& multiples, linalg::Lead lead) const {
    WordRows<Element> reduced = reduce(multiples, lead);
    for (auto& row : reduced.rows) linalg::normalize(kind_, row);
    return to_rows(std::move(reduced));
  }

  std::vector<SharedRow> normal_forms(const std::vector<WordView>& words) const {
    // w - w becomes w less its normal form, if the first term is kept as it is.
    const SharedRow nothing = make_row(batch_.scalars, batch_.spelling, {{{}, 1}, {{}, -1}});
    std::vector<Multiple> multiples;
    multiples.reserve(words.size());
    for (const WordView word : words) multiples.push_back({word, nothing.get(), {}});
    WordRows<Element> reduced = reduce_slice(multiples, linalg::Lead::keep, true);
    for (auto& row : reduced.rows) linalg::normalize(kind_, row);
    return to_rows(std::move(reduced));
  }

  std::vector<SharedRow> new_rules(const std::vector<Multiple>& multiples, detail::NonzeroConditions& divisors) const {
    WordRows<Element> reduced = reduce(multiples, linalg::Lead::eliminate);
    const auto is_void = [&](const auto& row) {
      return row.empty() || (batch_.spelling.traced() && batch_.spelling.is_tagged(reduced.words.word(row.columns[0])));
    };
    std::erase_if(reduced.rows, is_void);
    if (reduced.rows.empty()) return {};
    // Short rows make the best pivots: they bring the least fill.
    std::ranges::stable_sort(reduced.rows, [](const auto& a, const auto& b) { return a.size() < b.size(); });
    auto form = linalg::echelon_form(kind_, std::move(reduced.rows), reduced.words.size());
    divisors.merge(form.divisors);
    reduced.rows = std::move(form.rows);
    std::erase_if(reduced.rows, is_void);
    reduced.drop_unused_words(batch_.spelling, 0);
    return to_rows(std::move(reduced));
  }

 private:
  /// The rows that a thread takes at a time.
  static constexpr std::size_t run_of_rows = 4 * linalg::lane_count;

  /// The first `count` pivot columns, in waves: the row of one has entries only in those of earlier waves.
  static std::vector<std::vector<Column>> waves_of(const linalg::Pivots<Element>& pivots, Column count) {
    std::vector<std::vector<Column>> waves;
    if (count == 0) return waves;
    std::vector<std::uint32_t> next_wave(pivots.size());
    for (Column column = count; column-- > 0;) {
      std::uint32_t wave = 0;
      for (std::size_t k = 1; k < pivots[column].size; ++k) wave = std::max(wave, next_wave[pivots[column].columns[k]]);
      if (wave == waves.size()) waves.emplace_back();
      waves[wave].push_back(column);
      next_wave[column] = wave + 1;
    }
    return waves;
  }

  /// Reduces the first `count` pivot rows by each other. `pivots` then refers to the result.
  std::vector<linalg::SparseRow<Element>> solve_pivots(linalg::Eliminators<Kind>& eliminators,
                                                       linalg::Pivots<Element>& pivots, Column count) const {
    std::vector<linalg::SparseRow<Element>> solved(count);
    for (const std::vector<Column>& wave : waves_of(pivots, count)) {
      std::vector<linalg::RowView<Element>> rows;
      for (const Column column : wave) {
        const linalg::RowView<Element> pivot = pivots[column];
        solved[column].columns.assign(pivot.columns, pivot.columns + pivot.size);
        if (pivot.size != 0) solved[column].columns.front() = column;
        rows.push_back({solved[column].columns.data(), pivot.values, pivot.size});
      }
      std::vector<linalg::SparseRow<Element>> reduced =
          eliminators.reduce(pivots, rows, linalg::Lead::keep, run_of_rows);
      for (std::size_t k = 0; k < wave.size(); ++k) {
        linalg::normalize(kind_, solved[wave[k]] = std::move(reduced[k]));
        pivots[wave[k]] = solved[wave[k]].view();
      }
    }
    return solved;
  }

  WordRows<Element> reduce_slice(std::span<const Multiple> multiples, linalg::Lead lead, bool solve_all = false) const {
    Layout layout = lay_out(batch_.spelling, batch_.reducers, multiples, lead, batch_.allowance);
    const auto view = [&](const Layout::Placement& placed) {
      if (placed.row == nullptr) return linalg::RowView<Element>{};
      const auto& values = std::get<std::vector<Element>>(placed.row->values);
      return linalg::RowView<Element>{&layout.entries[placed.start], values.data(), values.size()};
    };
    const auto reducible = static_cast<Column>(layout.reducers.size());
    linalg::Pivots<Element> pivots(reducible + layout.normal_words.size());
    std::ranges::transform(std::exchange(layout.reducers, {}), pivots.begin(), view);
    std::vector<linalg::RowView<Element>> rows(layout.rows.size());
    std::ranges::transform(layout.rows, rows.begin(), view);

    linalg::Eliminators<Kind> eliminators(kind_, pivots.size());
    const auto solved = solve_pivots(eliminators, pivots, solve_all ? reducible : 0);
    WordRows<Element> reduced{std::move(layout.normal_words),
                              eliminators.reduce(pivots, rows, linalg::Lead::eliminate, run_of_rows)};
    reduced.drop_unused_words(batch_.spelling, reducible);
    batch_.work += layout.work + eliminators.work();
    return reduced;
  }

  /// The rows are cut into slices, each with a matrix of its own: one for each thread, and more if there are very many
  /// rows, since a small matrix stays in the cache.
  WordRows<Element> reduce(const std::vector<Multiple>& multiples, linalg::Lead lead) const {
    constexpr std::size_t most_rows = 1024;
    const std::size_t threads = std::min<std::size_t>(thread_count(), multiples.size());
    const std::size_t stretch = most_rows * threads;
    const std::size_t slices = (multiples.size() + stretch - 1) / stretch * threads;
    if (slices == 1) return reduce_slice(multiples, lead);

    // Neighbours need the same reducers, so they stay together; but runs are dealt round, to even out the work.
    const std::size_t run = multiples.size() >= 4 * threads * linalg::lane_count ? linalg::lane_count : 1;
    const auto slice_of = [&](std::size_t index) { return index / stretch * threads + index / run % threads; };
    std::vector<std::vector<Multiple>> dealt(slices);
    for (std::size_t index = 0; index < multiples.size(); ++index) dealt[slice_of(index)].push_back(multiples[index]);
    std::vector<WordRows<Element>> parts(slices, {Vocabulary(batch_.spelling), {}});
    detail::parallel_for(slices, [&](std::size_t s, unsigned /*worker*/) { parts[s] = reduce_slice(dealt[s], lead); });

    WordRows<Element> whole{Vocabulary(batch_.spelling), {}};
    std::vector<std::size_t> offsets;
    for (const WordRows<Element>& part : parts) {
      offsets.push_back(whole.words.size());
      for (Column index = 0; index < part.words.size(); ++index) whole.words.push_back(part.words, index);
    }
    const std::vector<Column> positions = whole.words.sort();
    std::vector<std::size_t> taken(slices);
    for (std::size_t index = 0; index < multiples.size(); ++index) {
      const std::size_t s = slice_of(index);
      auto& row = whole.rows.emplace_back(std::move(parts[s].rows[taken[s]++]));
      for (Column& column : row.columns) column = positions[offsets[s] + column];
    }
    return whole;
  }

  bool are_opposite(const Element& a, const Element& b) const {
    if constexpr (std::same_as<Kind, detail::PrimeField>) {
      return kind_.add(a, b) == 0;
    } else {
      return (a + b).is_zero();
    }
  }

  std::vector<SharedRow> to_rows(WordRows<Element> reduced) const {
    const auto words = std::make_shared<const Vocabulary>(std::move(reduced.words));
    std::vector<SharedRow> rows;
    for (auto& row : reduced.rows) {
      if (row.empty()) {
        rows.emplace_back();
        continue;
      }
      const bool renames = !batch_.spelling.traced() && row.size() == 2 && are_opposite(row.values[0], row.values[1]);
      Word lead = words->word(row.columns.front());
      row.columns.shrink_to_fit();
      row.values.shrink_to_fit();
      rows.push_back(std::make_shared<const Row>(
          Row{words, std::move(row.columns), std::move(row.values), std::move(lead), renames}));
    }
    return rows;
  }

  const Batch& batch_;
  const Kind& kind_;
};

}  // namespace

std::vector<SharedRow> Batch::remainders(const std::vector<Multiple>& multiples, linalg::Lead lead) const {
  return std::visit([&](const auto& kind) { return BatchOver(*this, kind).remainders(multiples, lead); }, scalars);
}

std::vector<SharedRow> Batch::normal_forms(const std::vector<WordView>& words) const {
  return std::visit([&](const auto& kind) { return BatchOver(*this, kind).normal_forms(words); }, scalars);
}

std::vector<SharedRow> Batch::new_rules(const std::vector<Multiple>& multiples,
                                        detail::NonzeroConditions& divisors) const {
  return std::visit([&](const auto& kind) { return BatchOver(*this, kind).new_rules(multiples, divisors); }, scalars);
}

}  // namespace lozenge::rewriting
