#pragma once

#include <cstddef>
#include <memory>
#include <vector>

#include "lozenge/linalg/matrix.hpp"
#include "lozenge/representations/character_table.hpp"

namespace lozenge {

namespace representations {
struct RepresentationAccess;
}

/// A homomorphism from a finite group to matrices of cyclotomic numbers: D(g) D(h) = D(g * h).
class Representation {
 public:
  /// Takes a matrix for each of the group's generators or, if it is a table, for each of its elements. Throws
  /// `DomainError` unless they satisfy every relation of the group.
  Representation(const FiniteGroup& group, const std::vector<Matrix>& matrices);

  /// The regular representation, on the basis `group.elements()`.
  static Representation regular(const FiniteGroup& group);
  /// The permutation representation on the points that `group.action()` permutes.
  static Representation on_points(const FiniteGroup& group);

  const FiniteGroup& group() const;
  std::size_t degree() const;
  /// A matrix for each generator.
  const std::vector<Matrix>& matrices() const;
  /// The matrix of any element.
  Matrix operator()(const Permutation& element) const;
  ClassFunction character(const ConjugacyClasses& classes) const;

  bool is_real() const;
  bool is_unitary() const;
  /// A positive definite H with D(g)^† H D(g) = H, whose first entry is 1.
  Matrix invariant_hermitian_form() const;

  /// The inverse transpose.
  Representation dual() const;
  /// Applies `Coefficient::galois` to every entry.
  Representation galois(std::int64_t k) const;
  Representation conjugate() const { return galois(-1); }
  /// P^-1 D P, where the columns of P are the new basis.
  Representation in_basis(const Matrix& basis) const;
  /// The same space over the reals, of twice the degree: D = A + iB becomes [[A, -B], [B, A]].
  Representation realification() const;

 private:
  friend struct representations::RepresentationAccess;
  struct Data;
  explicit Representation(std::shared_ptr<const Data> data) : data_(std::move(data)) {}

  std::shared_ptr<const Data> data_;
};

/// Both throw `DomainError` unless the groups have the same generators.
Representation tensor_product(const Representation& a, const Representation& b);
Representation direct_sum(const Representation& a, const Representation& b);

Report report(const Representation& representation);

}  // namespace lozenge
