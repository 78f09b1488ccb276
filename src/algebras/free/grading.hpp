#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

namespace lozenge::detail {

/// An element of the grading group, in the canonical form that `Grading` gives it.
using Multidegree = std::vector<std::int64_t>;

/// The finest abelian grading in which given pairs of words agree: Z^letters modulo their differences.
/// The torsion of that group is kept, since it is what splits the complexes of Sklyanin algebras and of group algebras
/// into blocks.
class Grading {
 public:
  explicit Grading(std::size_t letters) : lattice_(letters) {}

  /// Coarsens the grading until the two words have the same multidegree.
  void identify(std::u16string_view first, std::u16string_view second);

  Multidegree of(std::u16string_view word) const;
  /// The multidegree a + sign * b.
  Multidegree combine(Multidegree a, const Multidegree& b, int sign) const;

 private:
  /// The representative of `vector` modulo the lattice whose entry in each pivot column is a least residue.
  Multidegree canonical(Multidegree vector) const;
  /// Adds `vector` to the lattice, and keeps the basis in echelon form.
  void insert(Multidegree vector);

  /// An echelon basis of the differences: row i is empty, or starts in column i with a positive entry.
  std::vector<Multidegree> lattice_;
};

}  // namespace lozenge::detail
