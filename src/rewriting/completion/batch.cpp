#include "rewriting/completion/batch.hpp"

#include <algorithm>

#include "linalg/sparse/echelon.hpp"
#include "linalg/sparse/restriction.hpp"
#include "lozenge/support/run.hpp"
#include "rewriting/completion/layout.hpp"
#include "support/parallel.hpp"

namespace lozenge::rewriting {

namespace {

/// A sparse matrix whose columns are labelled by words, the largest first.
template <class Element>
struct WordRows {
  WordList words;
  std::vector<linalg::SparseRow<Element>> rows;
  std::uint64_t letters_read = 0;  ///< as in `Layout`

  /// Keeps only the words that occur, and renumbers the columns from 0. On entry, word i has the column `offset + i`.
  void drop_unused_words(const WordEncoding& encoding, Column offset) {
    std::vector<Column> positions(words.size());
    for (const auto& row : rows) {
      for (const Column column : row.columns) positions[column - offset] = 1;
    }
    WordList used(encoding);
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

/// How many rows a thread takes at a time: enough to fill the vector kernel several times, and few enough to balance.
constexpr std::size_t rows_per_task = 4 * linalg::lane_count;

/// Groups the first `count` pivot columns into levels. The row of a pivot needs only the pivots of earlier levels, so
/// the rows of one level can be reduced in parallel.
template <class Element>
std::vector<std::vector<Column>> levels_of(const linalg::Pivots<Element>& pivots, std::size_t count) {
  std::vector<std::vector<Column>> levels;
  if (count == 0) return levels;
  std::vector<std::uint32_t> next_level(pivots.size());
  for (auto column = static_cast<Column>(count); column-- > 0;) {
    std::uint32_t level = 0;
    for (std::size_t k = 1; k < pivots[column].size; ++k)
      level = std::max(level, next_level[pivots[column].columns[k]]);
    if (level == levels.size()) levels.emplace_back();
    levels[level].push_back(column);
    next_level[column] = level + 1;
  }
  return levels;
}

/// The remainders of `rows`. The first `solved_count` pivot rows are first reduced by each other.
template <class Kind, class Element = typename Kind::Element>
std::vector<linalg::SparseRow<Element>> remainders_by(const Kind& kind, linalg::Pivots<Element> pivots,
                                                      std::size_t solved_count,
                                                      const std::vector<linalg::RowView<Element>>& rows,
                                                      std::atomic<std::uint64_t>& work) {
  linalg::Eliminators<Kind> eliminators(kind, pivots.size());
  std::vector<linalg::SparseRow<Element>> solved(solved_count);
  for (const std::vector<Column>& level : levels_of(pivots, solved_count)) {
    std::vector<linalg::RowView<Element>> unsolved;
    for (const Column column : level) {
      const linalg::RowView<Element> pivot = pivots[column];
      solved[column].columns.assign(pivot.columns, pivot.columns + pivot.size);
      if (pivot.size != 0) solved[column].columns.front() = column;
      unsolved.push_back({solved[column].columns.data(), pivot.values, pivot.size});
    }
    std::vector<linalg::SparseRow<Element>> reduced =
        eliminators.reduce(pivots, unsolved, linalg::Lead::keep, rows_per_task);
    for (std::size_t k = 0; k < level.size(); ++k) {
      linalg::normalize(kind, solved[level[k]] = std::move(reduced[k]));
      pivots[level[k]] = solved[level[k]].view();
    }
  }
  std::vector<linalg::SparseRow<Element>> remainders =
      eliminators.reduce(pivots, rows, linalg::Lead::eliminate, rows_per_task);
  work += eliminators.work();
  return remainders;
}

/// The operations of a `Batch`, in one of the kinds of `Arithmetic`.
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
    // Reducing w - w, with its first term kept as it is, gives w minus its normal form.
    const SharedRow one_minus_one = make_row(batch_.arithmetic, batch_.encoding, {{{}, 1}, {{}, -1}});
    std::vector<Multiple> multiples;
    multiples.reserve(words.size());
    for (const WordView word : words) multiples.push_back({word, one_minus_one.get(), {}});
    WordRows<Element> reduced = reduce_slice(multiples, WordSize::packed, linalg::Lead::keep, true);
    for (auto& row : reduced.rows) linalg::normalize(kind_, row);
    return to_rows(std::move(reduced));
  }

  std::vector<SharedRow> new_rules(const std::vector<Multiple>& multiples, detail::NonzeroConditions& divisors) const {
    WordRows<Element> reduced = reduce(multiples, linalg::Lead::eliminate);
    // A row that has only tags left is a syzygy among the relations, and gives no rule.
    const auto is_trivial = [&](const auto& row) {
      return row.empty() || (batch_.encoding.traced() && batch_.encoding.is_tagged(reduced.words.word(row.columns[0])));
    };
    std::erase_if(reduced.rows, is_trivial);
    if (reduced.rows.empty()) return {};
    // Short rows make the best pivots: they bring the least fill.
    std::ranges::stable_sort(reduced.rows, [](const auto& a, const auto& b) { return a.size() < b.size(); });
    auto form = linalg::echelon_form(kind_, std::move(reduced.rows), reduced.words.size());
    divisors.merge(form.divisors);
    reduced.rows = std::move(form.rows);
    std::erase_if(reduced.rows, is_trivial);
    reduced.drop_unused_words(batch_.encoding, 0);
    return to_rows(std::move(reduced));
  }

 private:
  /// `remainders_by`, up to a nonzero factor in each row.
  std::vector<linalg::SparseRow<Element>> eliminate(linalg::Pivots<Element> pivots, std::size_t solved_count,
                                                    const std::vector<linalg::RowView<Element>>& rows) const {
    if constexpr (std::same_as<Kind, detail::ExactField>) {
      if (const std::optional<FieldExtension>& field = batch_.arithmetic.number_field) {
        linalg::Restriction restriction(*field);
        std::vector<linalg::SparseRow<Element>> remainders;
        remainders.reserve(rows.size());
        for (auto& row : remainders_by(linalg::IntegerRows{}, restriction.of_pivots(pivots),
                                       solved_count * field->degree(), restriction.of_rows(rows), batch_.work)) {
          linalg::normalize(linalg::IntegerRows{}, row);
          remainders.push_back(restriction.extended(std::exchange(row, {})));
        }
        return remainders;
      }
    }
    return remainders_by(kind_, std::move(pivots), solved_count, rows, batch_.work);
  }

  /// Reduces `multiples` as one matrix. With `solve_all`, the reducers are first reduced by each other.
  WordRows<Element> reduce_slice(std::span<const Multiple> multiples, WordSize size, linalg::Lead lead,
                                 bool solve_all = false) const {
    Layout layout = lay_out(batch_.encoding, batch_.reducers, multiples, size, lead, batch_.allowance);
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

    WordRows<Element> reduced{std::move(layout.normal_words),
                              eliminate(std::move(pivots), solve_all ? reducible : 0, rows), layout.letters_read};
    reduced.drop_unused_words(batch_.encoding, reducible);
    return reduced;
  }

  /// The remainders of `multiples`, in their order. The size of words is chosen, and the count of letters is rounded,
  /// once for all the slices, so that the work does not depend on the slicing.
  WordRows<Element> reduce(const std::vector<Multiple>& multiples, linalg::Lead lead) const {
    constexpr std::uint64_t letters_per_product = 4;
    WordRows<Element> reduced = reduce_in_slices(multiples, word_size_for(batch_.encoding, multiples), lead);
    batch_.work += reduced.letters_read / letters_per_product;
    return reduced;
  }

  /// Cuts the rows into slices, each with a matrix of its own: one for each thread, and more if there are very many
  /// rows. A remainder is the same in any slice, since the rule for a word depends on that word alone.
  WordRows<Element> reduce_in_slices(const std::vector<Multiple>& multiples, WordSize size, linalg::Lead lead) const {
    // Smaller slices stay in the cache, but lay out again the reducers that they have in common.
    constexpr std::size_t most_rows = 1024;
    const std::size_t threads = std::min<std::size_t>(thread_count(), multiples.size());
    const std::size_t stretch = most_rows * threads;
    const std::size_t slices = (multiples.size() + stretch - 1) / stretch * threads;
    if (slices == 1) return reduce_slice(multiples, size, lead);

    // The rows are dealt round the slices, to even out the work. Neighbouring rows need the same reducers, so they are
    // dealt in runs, if each slice then still gets several runs.
    constexpr std::size_t fewest_runs = 4;
    const std::size_t run = multiples.size() >= fewest_runs * threads * linalg::lane_count ? linalg::lane_count : 1;
    const auto slice_of = [&](std::size_t index) { return index / stretch * threads + index / run % threads; };
    std::vector<std::vector<Multiple>> dealt(slices);
    for (std::size_t index = 0; index < multiples.size(); ++index) dealt[slice_of(index)].push_back(multiples[index]);
    std::vector<WordRows<Element>> parts(slices, {WordList(batch_.encoding), {}});
    detail::parallel_for(slices,
                         [&](std::size_t s, unsigned /*worker*/) { parts[s] = reduce_slice(dealt[s], size, lead); });

    WordRows<Element> whole{WordList(batch_.encoding), {}};
    std::vector<std::size_t> offsets;
    for (const WordRows<Element>& part : parts) {
      whole.letters_read += part.letters_read;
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
    if constexpr (std::same_as<Element, std::uint64_t>) {
      return kind_.add(a, b) == 0;
    } else {
      return (a + b).is_zero();
    }
  }

  std::vector<SharedRow> to_rows(WordRows<Element> reduced) const {
    const auto words = std::make_shared<const WordList>(std::move(reduced.words));
    std::vector<SharedRow> rows;
    for (auto& row : reduced.rows) {
      if (row.empty()) {
        rows.emplace_back();
        continue;
      }
      const bool is_pure_binomial =
          !batch_.encoding.traced() && row.size() == 2 && are_opposite(row.values[0], row.values[1]);
      Word lead = words->word(row.columns.front());
      row.columns.shrink_to_fit();
      row.values.shrink_to_fit();
      rows.push_back(std::make_shared<const Row>(
          Row{words, std::move(row.columns), std::move(row.values), std::move(lead), is_pure_binomial}));
    }
    return rows;
  }

  const Batch& batch_;
  const Kind& kind_;
};

}  // namespace

std::vector<SharedRow> Batch::remainders(const std::vector<Multiple>& multiples, linalg::Lead lead) const {
  return std::visit([&](const auto& kind) { return BatchOver(*this, kind).remainders(multiples, lead); },
                    arithmetic.kind);
}

std::vector<SharedRow> Batch::normal_forms(const std::vector<WordView>& words) const {
  return std::visit([&](const auto& kind) { return BatchOver(*this, kind).normal_forms(words); }, arithmetic.kind);
}

std::vector<SharedRow> Batch::new_rules(const std::vector<Multiple>& multiples,
                                        detail::NonzeroConditions& divisors) const {
  return std::visit([&](const auto& kind) { return BatchOver(*this, kind).new_rules(multiples, divisors); },
                    arithmetic.kind);
}

}  // namespace lozenge::rewriting
