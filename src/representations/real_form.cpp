// Real and unitary forms. Vectors are columns, and a form H gives the inner product u^† H v.

#include <algorithm>
#include <numeric>
#include <unordered_set>

#include "groups/conjugacy_search.hpp"
#include "linalg/dense_row.hpp"
#include "linalg/echelon.hpp"
#include "lozenge/representations/irreps.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "representations/real_roots.hpp"
#include "representations/representation_access.hpp"

namespace lozenge {
namespace {

using representations::real_square_root;
using representations::RepresentationAccess;
using representations::SparseMatrix;

/// Up to this degree, several orthonormal bases are compared for the smallest field.
constexpr std::size_t small_degree = 12;

std::vector<Matrix> columns_of(const Matrix& matrix) {
  std::vector<Matrix> columns;
  for (std::size_t j = 0; j < matrix.columns(); ++j) columns.push_back(matrix.block(0, j, matrix.rows(), 1));
  return columns;
}

/// `vectors`, and then some of their images, the nearest first.
std::vector<Matrix> with_images(std::vector<Matrix> vectors, const Representation& representation) {
  const std::size_t wanted = vectors.size() + 4 * representation.degree() + 60;
  std::unordered_set<Matrix> seen(vectors.begin(), vectors.end());
  for (std::size_t next = 0; next < vectors.size() && vectors.size() < wanted; ++next) {
    for (const Matrix& matrix : representation.matrices()) {
      Matrix image = matrix * vectors[next];
      if (!seen.contains(-image) && seen.insert(image).second) vectors.push_back(std::move(image));
    }
  }
  return vectors;
}

std::uint64_t conductor_of(const Representation& representation) {
  std::uint64_t conductor = 1;
  for (const Matrix& matrix : representation.matrices()) {
    for (const Coefficient& entry : matrix.entries()) conductor = std::lcm<std::uint64_t>(conductor, entry.conductor());
  }
  return conductor;
}

Matrix eigenspace(const Matrix& matrix, const Coefficient& eigenvalue) {
  return (matrix - eigenvalue * Matrix::identity(matrix.rows())).kernel();
}

/// Columns whose orbits may hold orthogonal vectors: the dual basis, the basis, and the axes of single elements.
std::vector<Matrix> starting_vectors(const Representation& representation, const Matrix& form) {
  std::vector<Matrix> starts{form.inverse(), Matrix::identity(form.rows())};
  if (representation.degree() > small_degree) return starts;
  const ConjugacyClasses classes(representation.group().action());
  for (std::size_t c = 1; c < classes.size(); ++c) {
    if (classes.first_galois_conjugate(c) != c) continue;
    const Matrix matrix = representation(classes.representative(c));
    for (const int sign : {1, -1}) {
      if (Matrix axis = eigenspace(matrix, sign); axis.columns() == 1) starts.push_back(std::move(axis));
    }
  }
  return starts;
}

/// Gram and Schmidt's process, taking at each step a candidate whose remaining length is a cyclotomic number.
class OrthonormalSearch {
 public:
  OrthonormalSearch(const Representation& representation, Matrix form, std::vector<Matrix> candidates)
      : representation_(representation), form_(std::move(form)), candidates_(std::move(candidates)) {
    for (const Matrix& vector : candidates_) squares_.push_back((vector.conjugate_transpose() * form_ * vector)(0, 0));
  }

  std::optional<Representation> run() {
    const std::size_t degree = representation_.degree();
    Matrix basis(degree, degree);
    std::vector<Coefficient> squares;
    std::vector<Coefficient> lengths;
    while (lengths.size() < degree) {
      const auto choice = choose();
      if (!choice) return std::nullopt;
      basis.set_block(0, lengths.size(), candidates_[choice->first]);
      squares.push_back(squares_[choice->first]);
      lengths.push_back(choice->second);
      project_out(choice->first);
    }
    // The roots come in last, so that the work and its verification stay in the smaller field.
    std::vector<Matrix> matrices = representation_.in_basis(basis).matrices();
    const Matrix diagonal = Matrix::diagonal(squares);
    std::vector<Coefficient> inverses;
    for (std::size_t i = 0; i < degree; ++i) inverses.push_back(lengths[i] / squares[i]);
    for (Matrix& matrix : matrices) {
      if (matrix.conjugate_transpose() * diagonal * matrix != diagonal)
        throw Error("a unitary form fails its verification");
      matrix = Matrix::diagonal(lengths) * matrix * Matrix::diagonal(inverses);
    }
    return RepresentationAccess::sibling(representation_, degree, std::move(matrices));
  }

 private:
  /// The candidate whose length lies in the smallest field, and that length.
  std::optional<std::pair<std::size_t, Coefficient>> choose() const {
    const Integer allowed = 6 * representation_.group().order();
    std::optional<std::pair<std::size_t, Coefficient>> best;
    std::unordered_set<Coefficient> tried{0};
    for (const bool rational : {true, false}) {
      for (std::size_t i = 0; i < candidates_.size(); ++i) {
        if (squares_[i].is_rational() != rational || !tried.insert(squares_[i]).second) continue;
        const auto length = real_square_root(squares_[i], allowed);
        if (!length || *length * *length != squares_[i]) continue;
        if (!best || length->conductor() < best->second.conductor()) best.emplace(i, *length);
        if (!rational || length->is_rational()) return best;
      }
      if (best) break;
    }
    return best;
  }

  void project_out(std::size_t chosen) {
    const Matrix vector = candidates_[chosen];
    const Coefficient square = squares_[chosen];
    const Matrix functional = vector.conjugate_transpose() * form_ / square;
    for (std::size_t i = 0; i < candidates_.size(); ++i) {
      const Coefficient component = (functional * candidates_[i])(0, 0);
      if (component.is_zero()) continue;
      candidates_[i] -= component * vector;
      squares_[i] -= component * component.conjugate() * square;
    }
  }

  const Representation& representation_;
  Matrix form_;
  std::vector<Matrix> candidates_;
  std::vector<Coefficient> squares_;  // of their lengths
};

/// A nonzero P with D(g) P = P D(g)^*, so that v -> P v^* commutes with the group.
Matrix conjugation_intertwiner(const Representation& representation) {
  const std::size_t degree = representation.degree();
  const Representation other = representation.conjugate().dual();
  for (std::size_t row = 0; row < degree; ++row) {
    const SparseMatrix sum =
        RepresentationAccess::average(representation, SparseMatrix::unit(degree, degree, row, 0), other);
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

std::optional<Representation> unitary_form(const Representation& representation) {
  if (representation.is_unitary()) return representation;
  const Matrix form = representation.invariant_hermitian_form();
  std::optional<Representation> best;
  for (const Matrix& start : starting_vectors(representation, form)) {
    const Coefficient scale = (start.conjugate_transpose() * form * start)(0, 0);
    auto found = OrthonormalSearch(representation, form / scale, with_images(columns_of(start), representation)).run();
    if (found && (!best || conductor_of(*found) < conductor_of(*best))) best = std::move(found);
    if (best && (conductor_of(*best) <= conductor_of(representation) || representation.degree() > small_degree)) break;
  }
  return best;
}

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
    result = OrthonormalSearch(representation, Matrix::identity(degree) / 2,
                               with_images(real_vectors(structure, {1, 4, 8, 3, 6}), representation))
                 .run();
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
