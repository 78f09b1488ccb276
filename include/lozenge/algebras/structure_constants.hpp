#pragma once

#include <vector>

#include "lozenge/algebras/algebra.hpp"
#include "lozenge/linalg/matrix.hpp"

// An algebra of finite dimension, on the basis `normal_words(algebra)`. Each function throws as that does, and throws
// `LimitError` past `limits::table_dimension`.
namespace lozenge {

struct MultiplicationTable {
  std::vector<Monomial> basis;
  /// `products[i][j]` is the normal form of `basis[i] * basis[j]`.
  std::vector<std::vector<Polynomial>> products;
};

MultiplicationTable multiplication_table(const Algebra& algebra);

/// The matrix of multiplying by `element` on the left: column j has the coordinates of `element * basis[j]`.
Matrix regular_matrix(const Algebra& algebra, const Polynomial& element);
/// That matrix for each generator.
std::vector<Matrix> regular_representation(const Algebra& algebra);

Report report(const MultiplicationTable& table);

}  // namespace lozenge
