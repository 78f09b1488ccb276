#pragma once

#include <algorithm>
#include <vector>

#include "homology/complexes/complex.hpp"
#include "linalg/kernels/dependencies.hpp"

namespace lozenge::homology {

/// A complex with its scalars taken into one field, and the basis of a range of degrees. Threads can share it.
template <class Field>
class ComplexMatrices {
 public:
  /// Throws `PoleAtPrime` if the scalars cannot take a coefficient.
  ComplexMatrices(const Complex& complex, const Scalars<Field>& scalars, std::optional<DegreeRange> degrees)
      : complex_(complex),
        field_(scalars.field),
        basis_(std::get<SharedBasis<Field>>(complex.coefficients().basis(scalars, degrees))) {
    for (const Complex::Map& map : complex.maps()) {
      auto& images = multipliers_.emplace_back();
      for (const SandwichSum& sum : map) images.push_back(scalars.convert(sum.coefficients()));
    }
  }

  const GradedBasis<Field>& basis() const { return *basis_; }

  /// The images in `target` of these basis elements of `source`.
  linalg::RowMatrix<Field> matrix(std::size_t map, const Block& source, const Block& target,
                                  const std::vector<linalg::Column>& rows) const {
    linalg::RowMatrix<Field> images{field_, target.size()};
    images.rows.resize(rows.size());
    SandwichEvaluator<Field> evaluator(*basis_, field_);
    for (std::size_t i = 0; i < rows.size() && target.size() != 0; ++i) {
      const Block::Cell cell = source.cell(rows[i]);
      images.rows[i] =
          evaluator.apply(complex_.maps()[map][cell.summand], multipliers_[map][cell.summand], cell, target);
    }
    return images;
  }

  /// The weight of each basis element of a block of one space.
  std::vector<Degree> weights(std::size_t space, const Block& block) const {
    std::vector<Degree> all(block.size());
    for (linalg::Column i = 0; i < all.size(); ++i) {
      const Block::Cell cell = block.cell(i);
      all[i] = basis_->degree(*cell.piece, cell.position) - complex_.spaces()[space][cell.summand].shift;
    }
    return all;
  }

  /// Adds the element of `block` with these coordinates to `element`, without sorting its terms.
  void append(const Block& block, const linalg::ExactRow& coordinates, Components& element) const {
    for (std::size_t k = 0; k < coordinates.size(); ++k) {
      const Block::Cell cell = block.cell(coordinates.columns[k]);
      element[cell.summand].push_back({basis_->name(*cell.piece, cell.position), coordinates.values[k]});
    }
  }

 private:
  const Complex& complex_;
  Field field_;
  SharedBasis<Field> basis_;
  std::vector<std::vector<std::vector<typename Field::Element>>> multipliers_;  // by map and by summand
};

/// The indices of the weights that are at most `cut`, the lowest weight first.
inline std::vector<linalg::Column> cells_by_weight(const std::vector<Degree>& weights, Degree cut) {
  std::vector<linalg::Column> cells;
  for (linalg::Column i = 0; i < weights.size(); ++i) {
    if (weights[i] <= cut) cells.push_back(i);
  }
  std::ranges::stable_sort(cells, {}, [&](linalg::Column i) { return weights[i]; });
  return cells;
}

}  // namespace lozenge::homology
