#pragma once

#include <cstddef>
#include <vector>

#include "linalg/matrices/sparse_matrix.hpp"
#include "lozenge/groups/permutation_group.hpp"

namespace lozenge::representations {

/// A stabiliser chain whose transversals are known as products of a group's generators, with no inverses. That is a
/// straight-line program. Running the products on matrices evaluates a representation anywhere, sums it over the group,
/// and checks all the relations.
///
/// Values are kept in slots: first the generators, then the identity, then one for each product. Each element is
/// w_0 * w_1 * ... in one way, with w_i from the transversal of level i.
class ChainProgram {
 public:
  explicit ChainProgram(PermutationGroup group);

  /// The value of every slot. With `check`, throws `DomainError` unless the matrices define a representation.
  std::vector<linalg::SparseMatrix> run(const std::vector<Matrix>& generators, std::size_t degree, bool check) const;
  linalg::SparseMatrix evaluate(const std::vector<linalg::SparseMatrix>& slots, const Permutation& element) const;
  /// The sum over the group of A(g) X B(g)^T, from the slots of A and of B.
  linalg::SparseMatrix average(const std::vector<linalg::SparseMatrix>& a, linalg::SparseMatrix x,
                               const std::vector<linalg::SparseMatrix>& b) const;

 private:
  struct Level {
    std::vector<std::size_t> generators;
    std::vector<std::size_t> transversal;  // by position in the orbit: what takes that point to the base point
    std::size_t end = 0;                   // the number of slots up to the end of this level
  };

  std::size_t identity_slot() const { return group_.generators().size(); }
  std::size_t add_product(std::size_t left, std::size_t right);
  void find_transversal(std::size_t level);
  std::vector<std::size_t> stabilizer_generators(std::size_t level);
  void check_relations(const std::vector<linalg::SparseMatrix>& slots) const;

  PermutationGroup group_;
  std::vector<Permutation> elements_;
  std::vector<std::pair<std::size_t, std::size_t>> products_;
  std::vector<Level> levels_;
};

}  // namespace lozenge::representations
