#pragma once

#include <cstddef>
#include <optional>
#include <random>
#include <vector>

#include "linalg/sparse/echelon.hpp"
#include "linalg/sparse/sparse_sum.hpp"

// The templates in this folder are instantiated for `PrimeField`, `PackedField` and `ExactField`.
namespace lozenge::structure {

using linalg::Column;

template <class Field>
using Vector = linalg::SparseRow<typename Field::Element>;
/// A list of vectors, or the matrix that has them as its rows.
template <class Field>
using Vectors = std::vector<Vector<Field>>;

/// Linear algebra on sparse vectors. It records what it divides by, so that one list of conditions covers all answers.
template <class Field>
class Linear {
 public:
  using Element = typename Field::Element;

  explicit Linear(Field field) : field_(std::move(field)) {}

  const Field& field() const { return field_; }
  detail::NonzeroConditions& nonzero() { return nonzero_; }

  Vector<Field> unit_vector(std::size_t index) const { return {{static_cast<Column>(index)}, {field_.one()}}; }
  /// `a + factor * b`
  Vector<Field> plus(const Vector<Field>& a, const Element& factor, const Vector<Field>& b);
  Vector<Field> minus(const Vector<Field>& a, const Vector<Field>& b) { return plus(a, field_.from(-1), b); }
  /// The sum of `weights[i] * rows[i]`.
  Vector<Field> combine(const Vector<Field>& weights, const Vectors<Field>& rows);
  /// The product of two matrices.
  Vectors<Field> compose(const Vectors<Field>& first, const Vectors<Field>& second);
  /// In characteristic 0 the weights are small integers. Otherwise they lie in GF(p), or in the extension of `ground`.
  Vector<Field> random_combination(const Vectors<Field>& rows, const GroundField& ground = {});
  /// A basis of the combinations of rows that vanish.
  Vectors<Field> kernel(const Vectors<Field>& rows);
  /// An echelon basis of the span, by increasing pivot. Where a whole list is at hand, this spares the growth of
  /// coefficients that a `Subspace` suffers outside a finite field.
  Vectors<Field> span(const Vectors<Field>& rows, std::size_t column_count);
  /// Sets `block` to the right of `matrix`, from the column `offset` on.
  static void adjoin(Vectors<Field>& matrix, const Vectors<Field>& block, std::size_t offset);

 private:
  void add(const Element& factor, const Vector<Field>& vector);
  Vector<Field> take();

  Field field_;
  detail::NonzeroConditions nonzero_;
  linalg::SparseSum<Element> sum_;
  std::mt19937_64 random_{1};  // NOLINT(cert-msc32-c,cert-msc51-cpp): every run must give the same result
};

/// A subspace that grows a vector at a time.
template <class Field>
class Subspace {
 public:
  Subspace(Linear<Field>& linear, std::size_t column_count, const Vectors<Field>& vectors = {});

  /// Says whether the subspace has grown.
  bool insert(const Vector<Field>& vector);
  bool contains(const Vector<Field>& vector) { return reduce(vector).empty(); }
  /// The representative of a coset that has no entry in the first column of any vector of `basis`.
  Vector<Field> reduce(const Vector<Field>& vector) { return echelon_.reduce(vector); }
  std::size_t dimension() const { return echelon_.rank(); }
  /// Each begins with 1, in a column of its own. They are in the order of their insertion.
  const Vectors<Field>& basis() const { return echelon_.rows(); }

 private:
  Linear<Field>& linear_;
  linalg::Echelon<Field> echelon_;
};

/// Keeps the independent vectors of a sequence, and writes the others in terms of them.
template <class Field>
class IndependentVectors {
 public:
  IndependentVectors(Linear<Field>& linear, std::size_t column_count)
      : linear_(linear), column_count_(column_count), tagged_(linear, 2 * column_count + 1) {}

  /// The coordinates of `vector` on those kept so far. If it has none, it is kept.
  std::optional<Vector<Field>> express_or_keep(Vector<Field> vector);

 private:
  Linear<Field>& linear_;
  std::size_t column_count_;
  Subspace<Field> tagged_;  // each vector is followed by its own number, as a unit vector
};

}  // namespace lozenge::structure
