#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <utility>
#include <vector>

#include "algebras/quotient/path_ends.hpp"
#include "algebras/structure/vectors.hpp"
#include "lozenge/linalg/matrix.hpp"
#include "lozenge/modules/free_module.hpp"

// Finite-dimensional modules as sparse linear algebra. On either side, row i of a matrix is the image of basis vector
// i.
namespace lozenge::finite_module {

using linalg::Column;
using Row = structure::Vector<detail::ExactField>;
using Rows = structure::Vectors<detail::ExactField>;
using Linear = structure::Linear<detail::ExactField>;
using Span = structure::Subspace<detail::ExactField>;

/// The vertex and the degree of a vector.
using Place = FreeModule::Generator;

/// How the generators of an algebra act on a basis, each vector of which lies at one vertex.
struct Action {
  Algebra algebra;
  Side side = Side::left;
  std::vector<Place> places{};  ///< of the basis vectors; the degrees are 0 unless the action is graded
  std::vector<Rows> letters{};  ///< the matrix of each generator, idempotents included
  bool is_graded = false;

  std::size_t dimension() const { return places.size(); }
  /// The letters that are no idempotents.
  std::vector<Letter> arrows() const;

  friend bool operator==(const Action& a, const Action& b) = default;
};

/// Linear algebra in the characteristic of the algebra.
Linear linear_over(const Algebra& algebra);
const detail::PathEnds& ends_of(const Algebra& algebra);
/// The end of a path at which it meets the element that it acts on.
std::size_t inner_vertex(const Algebra& algebra, Side side, WordView path);
/// The end at which the product lies.
inline std::size_t outer_vertex(const Algebra& algebra, Side side, WordView path) {
  return inner_vertex(algebra, opposite(side), path);
}

/// Throws `LimitError` past `limits::module_dimension`.
void require_module_dimension(std::size_t dimension);
/// Throws `LimitError` past `limits::module_matrix_entries`.
void require_matrix_entries(std::size_t count);

// Users' matrices act on columns in a left module.
Rows sparse_rows(const Matrix& matrix, Side side, const GroundField& field);
Matrix dense_matrix(const Rows& rows, std::size_t column_count, Side side);
Rows transposed(const Rows& rows, std::size_t column_count);
Rows identity_rows(const Linear& linear, std::size_t size);
/// The row with each entry moved `offset` columns to the right.
Row shifted(Row row, std::size_t offset);

/// The multiples of one vector. Words that begin to act in the same way share that work.
class Multiples {
 public:
  Multiples(const Action& action, Linear& linear, Row vector);

  Row by(const Polynomial& element);

 private:
  std::size_t node_of(WordView word);

  const Action& action_;
  Linear& linear_;
  Rows images_;  // of each node of a trie of words
  std::map<std::pair<std::size_t, Letter>, std::size_t> children_;
};

/// The map from a free module that takes its generators to some vectors.
class Evaluation {
 public:
  Evaluation(const Action& action, Linear& linear, const Rows& images);

  /// Throws `DomainError` unless there is one entry for each image.
  Row operator()(const ModuleVector& element);

 private:
  Linear& linear_;
  std::vector<Multiples> multiples_;
};

/// The first of the relations that does not hold, if there is one.
std::optional<Relation> broken_relation(const Action& action, Linear& linear, const std::vector<Relation>& relations);

}  // namespace lozenge::finite_module
