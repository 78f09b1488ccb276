#pragma once

#include <cstddef>
#include <vector>

#include "groups/conjugacy/conjugacy_products.hpp"
#include "linalg/sparse/sparse_row.hpp"
#include "representations/characters/modular_table.hpp"

namespace lozenge::representations {

/// Multiplication by one class sum in the centre of the group algebra, whose elements are held as their total weight on
/// each class. A row is found when it is first needed.
class ClassMatrix {
 public:
  using Row = linalg::SparseRow<std::uint64_t>;

  ClassMatrix(groups::ClassProducts& products, const SplittingField& field, std::size_t c);

  /// The product with one unit of weight on class `s`.
  const Row& row(std::size_t s);
  Residues times(const Residues& element);
  /// The minimal polynomial of the class sum K on the ideal of an idempotent e, by ascending powers. `powers` holds e
  /// on entry, and e, Ke, K^2 e, ... below the degree of the polynomial on return.
  Residues minimal_polynomial(std::vector<Residues>& powers);
  /// The roots of such a polynomial.
  Residues eigenvalues(const Residues& polynomial) const;

 private:
  std::uint64_t class_size(std::size_t c) const { return SplittingField::word(products_.classes().class_size(c)); }

  groups::ClassProducts& products_;
  const SplittingField& field_;
  std::size_t class_;
  std::vector<Row> rows_;
};

/// A subspace of the centre, and which of some idempotents lie in it.
struct Eigenspace {
  std::size_t dimension = 0;
  std::vector<std::size_t> members{};
};

/// The eigenspaces of a random combination of the matrices. This computes all their rows.
std::vector<Eigenspace> common_eigenspaces(std::vector<ClassMatrix>& matrices, const std::vector<Residues>& idempotents,
                                           const SplittingField& field);

}  // namespace lozenge::representations
