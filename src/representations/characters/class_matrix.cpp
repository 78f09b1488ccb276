#include "representations/characters/class_matrix.hpp"

#include <map>
#include <random>

#include "linalg/matrices/dense_row.hpp"
#include "linalg/sparse/echelon.hpp"
#include "lozenge/support/run.hpp"
// After scalars/flint.hpp.
#include <flint/nmod_mat.h>
#include <flint/nmod_poly.h>
#include <flint/nmod_poly_factor.h>

namespace lozenge::representations {
namespace {

/// Up to this size, trying all the integers that can be eigenvalues of a class sum is quicker than factoring.
constexpr std::uint64_t class_with_few_eigenvalues = 200;

Residues polynomial_roots(const SplittingField& field, const Residues& coefficients) {
  nmod_poly_t polynomial;
  nmod_poly_factor_t factors;
  nmod_poly_init(polynomial, field.characteristic());
  nmod_poly_factor_init(factors);
  for (std::size_t j = 0; j < coefficients.size(); ++j) nmod_poly_set_coeff_ui(polynomial, j, coefficients[j]);
  nmod_poly_roots(factors, polynomial, 0);
  Residues roots;
  for (slong i = 0; i < factors->num; ++i) roots.push_back(field.negative(nmod_poly_get_coeff_ui(factors->p + i, 0)));
  nmod_poly_factor_clear(factors);
  nmod_poly_clear(polynomial);
  return roots;
}

Residues characteristic_polynomial(const SplittingField& field, const std::vector<Residues>& rows) {
  const auto size = static_cast<slong>(rows.size());
  nmod_mat_t matrix;
  nmod_poly_t polynomial;
  nmod_mat_init(matrix, size, size, field.characteristic());
  nmod_poly_init(polynomial, field.characteristic());
  for (slong i = 0; i < size; ++i) {
    for (slong j = 0; j < size; ++j) nmod_mat_entry(matrix, i, j) = rows[i][j];
  }
  nmod_mat_charpoly(polynomial, matrix);
  Residues coefficients(polynomial->coeffs, polynomial->coeffs + polynomial->length);
  nmod_poly_clear(polynomial);
  nmod_mat_clear(matrix);
  return coefficients;
}

}  // namespace

ClassMatrix::ClassMatrix(groups::ClassProducts& products, const SplittingField& field, std::size_t c)
    : products_(products), field_(field), class_(c), rows_(products.classes().size()) {
  rows_[0].push_back(static_cast<linalg::Column>(c), class_size(c));
}

const ClassMatrix::Row& ClassMatrix::row(std::size_t s) {
  Row& row = rows_[s];
  if (!row.empty()) return row;
  row = linalg::sparse_row(products_.counts(class_, s));
  if (class_size(s) < class_size(class_)) {
    const std::uint64_t scale = field_.multiply(class_size(class_), field_.inverse(class_size(s)));
    for (std::uint64_t& value : row.values) value = field_.multiply(value, scale);
  }
  return row;
}

Residues ClassMatrix::times(const Residues& element) {
  checkpoint();
  Residues product(element.size());
  for (std::size_t s = 0; s < element.size(); ++s) {
    if (element[s] == 0) continue;
    const Row& terms = row(s);
    for (std::size_t i = 0; i < terms.size(); ++i) {
      field_.add_product(product[terms.columns[i]], element[s], terms.values[i]);
    }
  }
  return product;
}

Residues ClassMatrix::minimal_polynomial(std::vector<Residues>& powers) {
  const std::size_t count = rows_.size();
  linalg::Echelon<detail::PrimeField> span(field_, 2 * count + 1);
  while (true) {
    // The columns after the classes record which powers a row is made of.
    Row power = linalg::sparse_row(powers.back());
    power.push_back(static_cast<linalg::Column>(count + powers.size() - 1), 1);
    if (*span.insert(power) >= count) break;
    powers.push_back(times(powers.back()));
  }
  const Row& relation = span.rows().back();
  Residues polynomial(powers.size());
  for (std::size_t i = 0; i < relation.size(); ++i) polynomial[relation.columns[i] - count] = relation.values[i];
  powers.pop_back();
  return polynomial;
}

Residues ClassMatrix::eigenvalues(const Residues& polynomial) const {
  const std::uint64_t size = class_size(class_);
  if (!products_.classes().is_rational(class_) || size > class_with_few_eigenvalues) {
    return polynomial_roots(field_, polynomial);
  }
  Residues roots;
  Residues quotient;
  std::uint64_t candidate = field_.negative(size);
  for (std::uint64_t tried = 0; tried <= 2 * size; ++tried, candidate = field_.add(candidate, 1)) {
    if (field_.divide_at(polynomial, candidate, quotient) == 0) roots.push_back(candidate);
  }
  return roots;
}

std::vector<Eigenspace> common_eigenspaces(std::vector<ClassMatrix>& matrices, const std::vector<Residues>& idempotents,
                                           const SplittingField& field) {
  const std::size_t count = idempotents.front().size();
  std::vector<Residues> combination(count, Residues(count));
  std::mt19937_64 random;
  for (ClassMatrix& matrix : matrices) {
    const std::uint64_t factor = random() % field.characteristic();
    for (std::size_t s = 0; s < count; ++s) {
      const ClassMatrix::Row& row = matrix.row(s);
      for (std::size_t i = 0; i < row.size(); ++i)
        field.add_product(combination[s][row.columns[i]], factor, row.values[i]);
    }
  }
  std::map<std::uint64_t, std::vector<std::size_t>> eigenvectors;
  for (std::size_t i = 0; i < idempotents.size(); ++i) {
    checkpoint();
    Residues image(count);
    for (std::size_t s = 0; s < count; ++s) field.add_multiple(image, idempotents[i][s], combination[s]);
    const std::uint64_t eigenvalue = field.multiply(image[0], field.inverse(idempotents[i][0]));
    field.add_multiple(image, field.negative(eigenvalue), idempotents[i]);
    if (image == Residues(count)) eigenvectors[eigenvalue].push_back(i);
  }
  Residues polynomial = characteristic_polynomial(field, combination);
  std::vector<Eigenspace> spaces;
  spaces.reserve(eigenvectors.size());
  for (auto& [eigenvalue, members] : eigenvectors) {
    spaces.push_back({field.remove_root(polynomial, eigenvalue), std::move(members)});
  }
  return spaces;
}

}  // namespace lozenge::representations
