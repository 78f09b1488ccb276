#pragma once

#include <memory>
#include <string>
#include <vector>

#include "lozenge/groups/finite_group.hpp"
#include "lozenge/groups/group_expression.hpp"
#include "lozenge/groups/group_order.hpp"
#include "lozenge/linalg/matrix.hpp"

namespace lozenge {

/// The group that some invertible matrices over a cyclotomic field generate.
class MatrixGroup {
 public:
  /// Throws `DomainError` unless there is a matrix, and all are invertible, of one size, and rational or cyclotomic.
  explicit MatrixGroup(std::vector<Matrix> generators, std::string name = {});

  const std::string& name() const;
  std::size_t dimension() const { return generators().front().rows(); }
  const std::vector<Matrix>& generators() const;
  /// a, b, c, ..., or g1, g2, ... if there are more than 26.
  std::vector<std::string> generator_names() const;
  bool is_abelian() const;
  /// Throws `LimitError` if the entries grow too large.
  Matrix evaluate(const GroupExpression& element) const;

  /// The group is finite if the orbits of the unit row vectors close, and infinite if an element of infinite order
  /// turns up; an infinite group has one (Schur 1911). Throws `Undecided` if the orbits pass their limit first.
  GroupOrder order() const;
  /// The action on those orbits, with elements named by their matrices. Throws `DomainError` if the group is infinite.
  FiniteGroup finite_group() const;
  /// The matrix of an element of `finite_group()`.
  Matrix matrix(const Permutation& element) const;

 private:
  struct Data;
  std::shared_ptr<Data> data_;
};

struct GroundField;

/// The group that the images of some matrices in a finite field generate. It acts on the orbits of the unit row
/// vectors, and its elements are named by their matrices. Throws `DomainError` unless they are invertible there and of
/// one size.
FiniteGroup matrix_group_over(const GroundField& field, std::vector<Matrix> generators);

/// The order of an invertible rational or cyclotomic matrix, which is always decided.
GroupOrder matrix_order(const Matrix& matrix);

/// The name, the dimension and the generators. The order is left out, since it may be undecided.
Report report(const MatrixGroup& group);

}  // namespace lozenge
