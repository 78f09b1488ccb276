#pragma once

#include <vector>

#include "linalg/matrices/sparse_matrix.hpp"
#include "lozenge/representations/representation.hpp"

namespace lozenge::representations {

/// What the library's own algorithms may do with a `Representation`.
struct RepresentationAccess {
  /// The trivial representation, from which others of the same group are made.
  static Representation trivial(const FiniteGroup& group);
  /// A representation of the same group, whose matrices are already proved to be one.
  static Representation sibling(const Representation& other, std::size_t degree, std::vector<Matrix> matrices);
  /// The sum over the group of A(g) X B(g)^T.
  static linalg::SparseMatrix average(const Representation& a, const linalg::SparseMatrix& x, const Representation& b);
};

/// Throws `LimitError` if matrices of this degree are too large.
std::size_t checked_degree(const Integer& degree);

/// Throws `DomainError` unless the groups of two representations have the same generators.
void require_same_group(const FiniteGroup& a, const FiniteGroup& b);

/// Throws `DomainError` unless there is a value for each class.
void require_class_function(const ClassFunction& function, const ConjugacyClasses& classes);

/// The real matrix [[A, -B], [B, A]] that stands for A + iB.
Matrix realification(const Matrix& matrix);

}  // namespace lozenge::representations
