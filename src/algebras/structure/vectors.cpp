#include "algebras/structure/vectors.hpp"

#include <algorithm>
#include <utility>

#include "linalg/kernels/dependencies.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge::structure {

template <class Field>
void Linear<Field>::add(const Element& factor, const Vector<Field>& vector) {
  for (std::size_t k = 0; k < vector.size(); ++k) {
    field_.add_product(sum_.at(vector.columns[k]), factor, vector.values[k]);
  }
}

template <class Field>
Vector<Field> Linear<Field>::take() {
  Vector<Field> result;
  result.columns.reserve(sum_.size());
  result.values.reserve(sum_.size());
  sum_.drain_sorted([&](Column column, Element& value) {
    if (!field_.is_zero(value)) result.push_back(column, std::move(value));
  });
  // A stop comes only here, where the sum is empty.
  checkpoint();
  return result;
}

template <class Field>
Vector<Field> Linear<Field>::plus(const Vector<Field>& a, const Element& factor, const Vector<Field>& b) {
  add(field_.one(), a);
  add(factor, b);
  return take();
}

template <class Field>
Vector<Field> Linear<Field>::combine(const Vector<Field>& weights, const Vectors<Field>& rows) {
  for (std::size_t i = 0; i < weights.size(); ++i) add(weights.values[i], rows[weights.columns[i]]);
  return take();
}

template <class Field>
Vectors<Field> Linear<Field>::compose(const Vectors<Field>& first, const Vectors<Field>& second) {
  Vectors<Field> product;
  product.reserve(first.size());
  for (const Vector<Field>& row : first) product.push_back(combine(row, second));
  return product;
}

template <class Field>
Vector<Field> Linear<Field>::random_combination(const Vectors<Field>& rows, const GroundField& ground) {
  const std::uint64_t range = field_.characteristic() == 0 ? 3 : field_.characteristic();
  const auto weight = [&]() -> Coefficient {
    if (ground.characteristic == 0 || !ground.extension) return random_() % range;
    std::vector<Coefficient> coordinates(ground.extension->degree());
    for (Coefficient& coordinate : coordinates) coordinate = residue(random_() % range, range);
    return ground.extension->element(std::move(coordinates));
  };
  for (const Vector<Field>& row : rows) add(field_.from(weight()), row);
  return take();
}

template <class Field>
Vectors<Field> Linear<Field>::kernel(const Vectors<Field>& rows) {
  linalg::ExactMatrix matrix{GroundField{.characteristic = field_.characteristic()}};
  for (const Vector<Field>& row : rows) {
    linalg::ExactRow& exact = matrix.rows.emplace_back();
    exact.columns = row.columns;
    for (const Element& value : row.values) exact.values.push_back(field_.to_coefficient(value));
    if (!row.empty()) matrix.column_count = std::max(matrix.column_count, std::size_t{row.columns.back()} + 1);
  }
  const linalg::Dependencies found = linalg::dependencies(matrix, linalg::Want::echelon_kernel);
  nonzero_.merge(found.nonzero);
  Vectors<Field> relations;
  for (const linalg::ExactRow& relation : found.relations) {
    for (const Coefficient& value : relation.values) nonzero_.add_denominator(value);
    relations.push_back({relation.columns, linalg::from_coefficients(field_, relation.values)});
  }
  return relations;
}

template <class Field>
Vectors<Field> Linear<Field>::span(const Vectors<Field>& rows, std::size_t column_count) {
  if constexpr (!std::same_as<Field, detail::ExactField>) {
    return linalg::echelon_form(field_, rows, column_count).rows;
  } else {
    // The reduced echelon form writes each column in terms of the pivot columns before it.
    Vectors<Field> columns(column_count);
    Vectors<Field> basis;
    for (Column i = 0; i < rows.size(); ++i) {
      for (std::size_t k = 0; k < rows[i].size(); ++k) columns[rows[i].columns[k]].push_back(i, rows[i].values[k]);
    }
    for (std::size_t column = 0; column < column_count; ++column) basis.push_back(unit_vector(column));
    for (const Vector<Field>& relation : kernel(columns)) {
      const Column last = relation.columns.back();
      basis[last] = {};
      for (std::size_t k = 0; k + 1 < relation.size(); ++k) {
        basis[relation.columns[k]].push_back(last, field_.negative(relation.values[k]));
      }
    }
    std::erase_if(basis, [](const Vector<Field>& row) { return row.empty(); });
    return basis;
  }
}

template <class Field>
void Linear<Field>::adjoin(Vectors<Field>& matrix, const Vectors<Field>& block, std::size_t offset) {
  matrix.resize(block.size());
  for (std::size_t i = 0; i < block.size(); ++i) {
    for (std::size_t k = 0; k < block[i].size(); ++k) {
      matrix[i].push_back(static_cast<Column>(offset + block[i].columns[k]), block[i].values[k]);
    }
  }
}

template <class Field>
Subspace<Field>::Subspace(Linear<Field>& linear, std::size_t column_count, const Vectors<Field>& vectors)
    : linear_(linear), echelon_(linear.field(), column_count) {
  for (const Vector<Field>& vector : vectors) insert(vector);
}

template <class Field>
bool Subspace<Field>::insert(const Vector<Field>& vector) {
  if (vector.empty()) return false;
  const Vector<Field> remainder = reduce(vector);
  if (remainder.empty()) return false;
  if constexpr (std::same_as<Field, detail::ExactField>) linear_.nonzero().add(remainder.values.front());
  echelon_.insert(remainder);
  return true;
}

template <class Field>
std::optional<Vector<Field>> IndependentVectors<Field>::express_or_keep(Vector<Field> vector) {
  const Field& field = linear_.field();
  vector.push_back(static_cast<Column>(column_count_ + tagged_.dimension()), field.one());
  const Vector<Field> remainder = tagged_.reduce(vector);
  if (remainder.columns.front() < column_count_) {
    tagged_.insert(remainder);
    return std::nullopt;
  }
  Vector<Field> coordinates;
  for (std::size_t k = 0; k + 1 < remainder.size(); ++k) {
    coordinates.push_back(static_cast<Column>(remainder.columns[k] - column_count_),
                          field.negative(remainder.values[k]));
  }
  return coordinates;
}

template class Linear<detail::PrimeField>;
template class Linear<detail::PackedField>;
template class Linear<detail::ExactField>;
template class Subspace<detail::PrimeField>;
template class Subspace<detail::PackedField>;
template class Subspace<detail::ExactField>;
template class IndependentVectors<detail::PrimeField>;
template class IndependentVectors<detail::PackedField>;
template class IndependentVectors<detail::ExactField>;

}  // namespace lozenge::structure
