#pragma once

#include <optional>
#include <span>
#include <vector>

#include "linalg/sparse/eliminator.hpp"
#include "linalg/sparse/sparse_row.hpp"
#include "scalars/coefficients/nonzero.hpp"

namespace lozenge::linalg {

/// A basis of the row space of a matrix.
template <class Element>
struct EchelonForm {
  std::vector<SparseRow<Element>> rows;  ///< normalized, by increasing pivot
  std::vector<std::size_t> sources;  ///< for each, the row of the matrix that brought its pivot: these are independent
  detail::NonzeroConditions divisors;  ///< the pivots with parameters that were divided by
};

/// A larger batch balances the threads better, but leaves more to do afterwards, when one thread eliminates the rows of
/// the batch from each other.
inline constexpr std::size_t batch_rows_per_thread = 4 * lane_count;

/// An echelon form that grows a row at a time, over `PrimeField`, `PackedField` or `ExactField`. The pivot of a row is
/// its first entry. It must not be used again after it has thrown.
///
/// The size of a batch depends on the number of threads, but no result does: rows are adopted in their given order, and
/// what `reduce` leaves of each is determined by the span of those before it.
template <class Field>
class Echelon {
 public:
  using Element = typename Field::Element;
  using Row = SparseRow<Element>;

  Echelon(const Field& field, std::size_t column_count);

  /// Adds a row. If that raises the rank, gives the new pivot.
  std::optional<Column> insert(const Row& row);
  /// Adds each row in turn, with the help of vector instructions and threads.
  void insert(std::span<const Row> rows);

  /// The one row that differs from `row` by an element of the span, and has no entry in a pivot column.
  Row reduce(const Row& row);
  /// Clears the entries above the pivots.
  void back_substitute();

  std::size_t rank() const { return form_.rows.size(); }
  bool is_pivot(Column column) const { return pivots_[column].size != 0; }
  /// The monic rows, in the order of their insertion.
  const std::vector<Row>& rows() const { return form_.rows; }
  const detail::NonzeroConditions& divisors() const { return form_.divisors; }
  EchelonForm<Element> release() &&;

 private:
  /// Makes a fully reduced row the next pivot row, unless it is zero.
  std::optional<Column> adopt(Row remainder);
  std::size_t next_batch_size();
  std::vector<Row> reduce_batch(std::span<const RowView<Element>> rows, Lead lead);

  Field field_;
  EchelonForm<Element> form_;
  Pivots<Element> pivots_;
  Eliminators<Field> eliminators_;
  std::size_t inserted_ = 0;
  std::uint64_t work_per_row_ = 0;  // multiplications, on average over the last batch
};

extern template class Echelon<detail::PrimeField>;
extern template class Echelon<detail::PackedField>;
extern template class Echelon<detail::ExactField>;

enum class Shape {
  triangular,  ///< enough for a rank
  reduced,     ///< zeros above the pivots too, which makes the rows unique
};

/// The echelon form of a matrix, found block by block, where blocks share no row or column. `Scalars` is `PrimeField`,
/// `PackedField`, `ExactField` or `IntegerRows`. Blocks over Q or a number field go through `lifted_echelon_form`, and
/// then always come out reduced.
template <class Scalars>
EchelonForm<typename Scalars::Element> echelon_form(const Scalars& scalars,
                                                    std::vector<SparseRow<typename Scalars::Element>> rows,
                                                    std::size_t column_count, Shape shape = Shape::reduced);

}  // namespace lozenge::linalg
