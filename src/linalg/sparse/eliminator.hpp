#pragma once

#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "linalg/sparse/sparse_row.hpp"
#include "scalars/rings/packed_field.hpp"

namespace lozenge::linalg {

/// For each column, the normalized row whose pivot is there, or an empty view. The other columns of such a row lie to
/// the right of its pivot; they may come in any order, and may repeat. Its first column is not read.
template <class Element>
using Pivots = std::vector<RowView<Element>>;

/// Whether the first entry of a row is eliminated like the others, or left as it is.
enum class Lead { eliminate, keep };

/// How many rows the vector kernel eliminates at once.
inline constexpr std::size_t lane_count = 16;

/// The inner loop of all sparse elimination: it subtracts pivot rows from other rows until no pivot column is left.
/// `Scalars` is `PrimeField`, `PackedField`, `ExactField` or `IntegerRows`. An eliminator is scratch space for one
/// thread, and must not be used again after it has thrown.
template <class Scalars>
class Eliminator {
 public:
  using Element = typename Scalars::Element;

  Eliminator(const Scalars& scalars, std::size_t column_count);
  Eliminator(Eliminator&& other) noexcept;
  ~Eliminator();

  /// The remainder of a row, whose columns may come in any order and may repeat. With `IntegerRows` the result is a
  /// nonzero multiple of the remainder.
  SparseRow<Element> reduce(const Pivots<Element>& pivots, RowView<Element> row, Lead lead = Lead::eliminate);
  /// The remainders of many rows. This is quickest when neighbouring rows need the same pivots.
  std::vector<SparseRow<Element>> reduce(const Pivots<Element>& pivots, std::span<const RowView<Element>> rows,
                                         Lead lead = Lead::eliminate);

  /// The number of multiplications so far. It does not depend on how the rows were grouped.
  std::uint64_t work() const;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

/// An eliminator for each thread, made when the thread first needs it.
template <class Scalars>
class Eliminators {
 public:
  using Element = typename Scalars::Element;

  Eliminators(const Scalars& scalars, std::size_t column_count);

  /// The eliminator for work that is not shared among threads.
  Eliminator<Scalars>& own() { return *each_.front(); }

  /// The remainders of the rows, which are dealt out to the threads `run` at a time.
  std::vector<SparseRow<Element>> reduce(const Pivots<Element>& pivots, std::span<const RowView<Element>> rows,
                                         Lead lead, std::size_t run);

  std::uint64_t work() const;

 private:
  Scalars scalars_;
  std::size_t column_count_;
  std::vector<std::optional<Eliminator<Scalars>>> each_;
};

extern template class Eliminators<detail::PrimeField>;
extern template class Eliminators<detail::PackedField>;
extern template class Eliminators<detail::ExactField>;
extern template class Eliminators<IntegerRows>;
extern template class Eliminator<detail::PrimeField>;
extern template class Eliminator<detail::PackedField>;
extern template class Eliminator<detail::ExactField>;
extern template class Eliminator<IntegerRows>;

}  // namespace lozenge::linalg
