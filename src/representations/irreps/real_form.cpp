#include <algorithm>
#include <unordered_set>

#include "groups/conjugacy/conjugacy_search.hpp"
#include "linalg/matrices/dense_row.hpp"
#include "linalg/sparse/echelon.hpp"
#include "lozenge/representations/irreps.hpp"
#include "lozenge/support/error.hpp"
#include "representations/bases/orthonormal_basis.hpp"
#include "representations/bases/real_roots.hpp"
#include "representations/modules/representation_access.hpp"

namespace lozenge {
namespace {

using linalg::SparseMatrix;
using representations::eigenspace;
using representations::real_square_root;
using representations::RepresentationAccess;

/// A nonzero P with D(g) P = P D(g)^*, so that v -> P v^* commutes with the group.
Matrix conjugation_intertwiner(const Representation& representation) {
  const std::size_t degree = representation.degree();
  const Representation other = representation.conjugate().dual();
  for (std::size_t row = 0; row < degree; ++row) {
    const linalg::SparseMatrix sum =
        RepresentationAccess::average(representation, linalg::SparseMatrix::unit(degree, degree, row, 0), other);
    if (sum.is_zero()) continue;
    const Matrix dense = sum.dense();
    return dense / *std::find_if(dense.entries().begin(), dense.entries().end(), [](auto& x) { return !x.is_zero(); });
  }
  throw DomainError("the representation has no real form: its character is not real");
}

/// Where an antilinear map with square c, times a linear map of finite order, keeps a space of odd dimension m, its
/// determinant there has absolute value c^(m/2). That gives a number of absolute value c^(1/2), with no root taken.
std::optional<Coefficient> modulus_from_odd_space(const Matrix& antilinear, const Coefficient& square,
                                                  const Matrix& element, const Coefficient& eigenvalue) {
  const Matrix rows = eigenspace(element, eigenvalue).transpose().echelon_form();
  const std::size_t dimension = rows.rows();
  if (dimension % 2 == 0) return std::nullopt;
  const Matrix images = antilinear * rows.conjugate_transpose();
  Matrix restricted(dimension, dimension);
  for (std::size_t i = 0, pivot = 0; i < dimension; ++i) {
    while (rows(i, pivot).is_zero()) ++pivot;
    restricted.set_block(i, 0, images.block(pivot, 0, 1, dimension));
  }
  return restricted.determinant() / pow(square, static_cast<std::int64_t>(dimension / 2));
}

/// The multiple J of an intertwiner with J J^* = 1. The vectors with J v^* = v are then a real form.
Matrix real_structure(const Representation& representation, const ConjugacyClasses& classes) {
  const Matrix intertwiner = conjugation_intertwiner(representation);
  const Coefficient square = (intertwiner * intertwiner.conjugate())(0, 0);
  // Square roots may be taken of 2, of 3, and of the primes of the group.
  const Integer allowed = 6 * representation.group().order();
  if (square.is_rational()) {
    if (const auto root = real_square_root(square, allowed)) return intertwiner / *root;
  }
  for (std::size_t c = 0; c < classes.size(); ++c) {
    if (classes.first_galois_conjugate(c) != c) continue;
    const Permutation& element = classes.representative(c);
    const Matrix matrix = representation(element);
    const std::uint64_t order = classes.element_order(c);
    // An element that inverts this one brings back the eigenspaces that the intertwiner conjugates.
    const auto inverter = groups::ConjugacySearch(classes.group(), element).conjugator(element.inverse());
    for (std::uint64_t k = 0; 2 * k <= order; ++k) {
      const bool is_real = 2 * k % order == 0;
      if (!is_real && !inverter) continue;
      const Matrix antilinear = is_real ? intertwiner : representation(*inverter) * intertwiner;
      if (const auto modulus = modulus_from_odd_space(antilinear, square, matrix, zeta(order, k))) {
        return intertwiner / *modulus;
      }
    }
  }
  std::unordered_set<Coefficient> tried{0};
  for (const Coefficient& entry : intertwiner.entries()) {
    if (!tried.insert(entry).second) continue;
    if (const auto root = real_square_root(square / (entry * entry.conjugate()), allowed)) {
      return intertwiner / (entry * *root);
    }
  }
  throw Undecided("a real form exists, but none was found over a cyclotomic field");
}

/// The vectors v + J v^*, where v is a basis vector times a root of unity of one of these orders.
std::vector<Matrix> real_vectors(const Matrix& structure, const std::vector<int>& orders) {
  std::vector<Matrix> vectors;
  for (std::size_t j = 0; j < structure.columns(); ++j) {
    for (const int order : orders) {
      Matrix vector = structure.block(0, j, structure.rows(), 1) * zeta(order, -1);
      vector(j, 0) += zeta(order);
      vectors.push_back(std::move(vector));
    }
  }
  return vectors;
}

}  // namespace

Representation real_form(const Representation& representation, const ConjugacyClasses& classes) {
  if (representation.is_real()) return representation;
  const ClassFunction character = representation.character(classes);
  Coefficient norm;
  Coefficient indicator;
  for (std::size_t c = 0; c < classes.size(); ++c) {
    norm += character[c] * character[c].conjugate() * classes.class_size(c);
    indicator += character[classes.power(c, 2)] * classes.class_size(c);
  }
  if (norm != classes.group().order() || indicator != norm) {
    throw DomainError("a real form is found only for an irreducible representation with indicator 1");
  }

  const std::size_t degree = representation.degree();
  const Matrix structure = real_structure(representation, classes);
  std::optional<Representation> result;
  if (representation.is_unitary()) {
    result = representations::in_orthonormal_basis(representation, Matrix::identity(degree) / 2,
                                                   real_vectors(structure, {1, 4, 8, 3, 6}));
  }
  if (!result) {
    linalg::Echelon span(detail::ExactField(), degree);
    Matrix basis(degree, degree);
    for (const Matrix& vector : real_vectors(structure, {1, 4})) {
      if (span.insert(linalg::sparse_row(vector.entries()))) basis.set_block(0, span.rank() - 1, vector);
    }
    result = representation.in_basis(basis);
  }
  if (!result->is_real()) throw Error("a real form fails its verification");
  return *result;
}

}  // namespace lozenge
