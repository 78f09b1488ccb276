#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include "linalg/sparse/eliminator.hpp"
#include "linalg/sparse/packed_rows.hpp"
#include "linalg/sparse/sparse_sum.hpp"
#include "scalars/coefficients/nonzero.hpp"

// Two kinds of matrix that are built by rows, over `PrimeField` or `ExactField`. Over GF(2) they pack their rows.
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

extern template class GrowingMap<detail::PrimeField>;
extern template class GrowingMap<detail::ExactField>;
extern template class RowStore<detail::PrimeField>;
extern template class RowStore<detail::ExactField>;

}  // namespace lozenge::linalg
