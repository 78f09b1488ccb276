#pragma once

#include <vector>

#include "lozenge/algebras/algebra.hpp"
#include "lozenge/linalg/matrix.hpp"
#include "lozenge/scalars/validity.hpp"

// An algebra of finite dimension, on the basis `normal_words(algebra)`. Each function throws as that does, and throws
// `LimitError` past `limits::table_dimension`.
namespace lozenge {

struct MultiplicationTable {
  std::vector<Monomial> basis;
  /// `products[i][j]` is the normal form of `basis[i] * basis[j]`.
  std::vector<std::vector<Polynomial>> products;
  /// What was divided by. The table also holds for each value of the parameters at which none of these is zero.
  std::vector<Coefficient> nonzero{};

  Validity validity() const { return {.nonzero = nonzero}; }
};

MultiplicationTable multiplication_table(const Algebra& algebra);

/// The matrix of multiplying by `element` on the left: column j has the coordinates of `element * basis[j]`.
Matrix regular_matrix(const Algebra& algebra, const Polynomial& element);
/// That matrix for each generator.
std::vector<Matrix> regular_representation(const Algebra& algebra);

Report report(const MultiplicationTable& table);

}  // namespace lozenge
