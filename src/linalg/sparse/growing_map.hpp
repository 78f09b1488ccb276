#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include "linalg/sparse/eliminator.hpp"
#include "linalg/sparse/packed_rows.hpp"
#include "linalg/sparse/sparse_sum.hpp"
#include "scalars/coefficients/nonzero.hpp"

// Matrices that are built by rows, over `PrimeField`, `PackedField` or `ExactField`. Over GF(2) they pack their rows.
namespace lozenge::linalg {

/// A linear map whose source gains basis vectors as it goes, kept in echelon form so that it can be inverted. After
/// `append` has thrown it must not be used again.
template <class Field>
class GrowingMap {
 public:
  using Element = typename Field::Element;
  using Row = SparseRow<Element>;

  GrowingMap(const Field& field, std::size_t target_dimension);

  /// Adds a basis vector to the source for each image.
  void append(std::span<const Row> images);

  std::size_t source_dimension() const { return source_dimension_; }
  /// The basis vectors whose images do not depend on those of the ones before them, ascending.
  const std::vector<Column>& independent() const { return independent_; }
  /// Whether some vector of the image has its first entry here.
  bool is_pivot(Column column) const { return packed_ ? packed_->is_pivot(column) : pivots_[column].size != 0; }
  /// For each target in the image, its one preimage that uses only `independent()`.
  std::vector<std::optional<Row>> preimages(std::span<const Row> targets);
  std::optional<Row> preimage(const Row& target) { return std::move(preimages({&target, 1}).front()); }

  const detail::NonzeroConditions& divisors() const { return divisors_; }

 private:
  std::vector<Row> reduce(std::span<const Row> rows);
  bool adopt(Row remainder);

  Field field_;
  Column width_;
  std::size_t source_dimension_ = 0;
  std::vector<Column> independent_;
  detail::NonzeroConditions divisors_;

  std::optional<PackedEchelon> packed_;
  // Otherwise each row is an image followed by its preimage, on the independent vectors.
  std::vector<Row> rows_;
  Pivots<Element> pivots_;
  std::optional<Eliminators<Field>> eliminators_;
};

/// Rows that are kept to be combined many times.
template <class Field>
class RowStore {
 public:
  using Element = typename Field::Element;
  using Row = SparseRow<Element>;

  explicit RowStore(const Field& field) : field_(field) {}

  /// Gives the number of the row.
  Column add(const Row& row);
  /// The sum of `weights[i]` times row i. The weights may come in any order.
  Row combine(const Row& weights);

 private:
  Field field_;
  std::vector<Row> sparse_;
  std::vector<PackedRow> packed_;  // over GF(2): each row is in one of the two lists, and zero in the other
  SparseSum<Element> sum_;
};

/// Small square matrices, to act on the consecutive pieces of long rows.
template <class Field>
class DiagonalBlocks {
 public:
  using Element = typename Field::Element;
  using Row = SparseRow<Element>;

  /// The columns from `start` on, as many as the matrix has rows.
  struct Piece {
    Column start;
    std::size_t matrix;
  };

  DiagonalBlocks(const Field& field, std::vector<std::vector<Row>> matrices);

  /// `row` times the block diagonal matrix. `piece_of(column)` gives the piece that holds a column.
  template <class PieceOf>
  Row times(const Row& row, const PieceOf& piece_of) {
    for (std::size_t k = 0; k < row.size();) k = add_piece(row, k, piece_of(row.columns[k]));
    return product_.take();
  }

 private:
  /// Appends the product of the entries from `first` on that lie in the piece, and gives the next one.
  std::size_t add_piece(const Row& row, std::size_t first, Piece piece);

  Field field_;
  std::vector<std::vector<Row>> matrices_;
  std::vector<std::vector<std::uint64_t>> supports_;  // of the rows of each matrix, as bits
  std::vector<std::uint64_t> touched_;
  std::vector<Element> sums_;
  Row product_;
};

extern template class DiagonalBlocks<detail::PrimeField>;
extern template class DiagonalBlocks<detail::PackedField>;
extern template class DiagonalBlocks<detail::ExactField>;
extern template class GrowingMap<detail::PrimeField>;
extern template class GrowingMap<detail::PackedField>;
extern template class GrowingMap<detail::ExactField>;
extern template class RowStore<detail::PrimeField>;
extern template class RowStore<detail::PackedField>;
extern template class RowStore<detail::ExactField>;

}  // namespace lozenge::linalg
