#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include "linalg/kernels/dependencies.hpp"

namespace lozenge::homology {

using linalg::Column;
using linalg::ExactRow;
using ExactRows = std::vector<ExactRow>;

/// Adds up multiples of rows.
class RowSum {
 public:
  void add(Column column, Coefficient value) { entries_.emplace_back(column, std::move(value)); }
  void add(const Coefficient& scale, const ExactRow& row) {
    for (std::size_t i = 0; i < row.size(); ++i) add(row.columns[i], scale * row.values[i]);
  }
  /// Gives the sum, and starts again from zero.
  ExactRow take() { return linalg::collect_row(entries_); }

 private:
  std::vector<std::pair<Column, Coefficient>> entries_;
};

/// The value at `row` of the linear map that takes the basis vector i to `image(i)`.
template <class Image>
ExactRow mapped(const ExactRow& row, const Image& image) {
  RowSum sum;
  for (std::size_t i = 0; i < row.size(); ++i) sum.add(row.values[i], image(row.columns[i]));
  return sum.take();
}

/// The vectors of a list that form a basis of its span, and the coordinates of every vector in that basis.
struct ChosenBasis {
  std::vector<std::size_t> members;  ///< ascending
  ExactRows coordinates;             ///< by position in `members`
};

/// Questions on the spans of sparse vectors. It keeps a list of what it has divided by.
class Spans {
 public:
  explicit Spans(const GroundField& field) : field_(field) {}

  const detail::ExactField& field() const { return field_; }
  ExactRow unit(std::size_t column) const { return {{static_cast<Column>(column)}, {field_.one()}}; }

  /// Chooses each vector that does not depend on those before it.
  ChosenBasis first_basis(ExactRows vectors);
  /// The same for the images of the unit vectors modulo the span of `vectors`.
  ChosenBasis first_basis_modulo(const ExactRows& vectors, std::size_t dimension);
  /// A basis of the span, chosen from the vectors.
  ExactRows basis(const ExactRows& vectors);
  /// A basis of the combinations of the vectors that vanish.
  ExactRows kernel(ExactRows vectors);
  /// The columns of a basis of the column space.
  std::vector<Column> pivots(ExactRows vectors);
  /// Chooses cyclic modules with the same sum as all of them, so that none can be left out. Each is given by vectors
  /// that span it, of which the first generates it. Earlier modules are preferred.
  std::vector<std::size_t> irredundant(const std::vector<ExactRows>& modules, std::size_t dimension);

  void note(const detail::NonzeroConditions& divisors) { nonzero_.merge(divisors); }
  const detail::NonzeroConditions& nonzero() const { return nonzero_; }

 private:
  linalg::Dependencies dependencies(ExactRows vectors, linalg::Want want);

  detail::ExactField field_;
  detail::NonzeroConditions nonzero_;
};

}  // namespace lozenge::homology
