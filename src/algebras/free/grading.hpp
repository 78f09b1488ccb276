#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

#include "algebras/free/integer_lattice.hpp"

namespace lozenge::detail {

/// An element of the grading group, as a count of each letter, in the canonical form that `Grading` gives it.
using Multidegree = std::vector<std::int64_t>;

/// The finest abelian grading in which given pairs of words agree: Z^letters modulo their differences.
/// The torsion of that group is kept, since it is what splits the complexes of Sklyanin algebras and of group algebras
/// into blocks.
class Grading {
 public:
  explicit Grading(std::size_t letters) : differences_(letters) {}

  /// Coarsens the grading until the two words have the same multidegree.
  void identify(std::u16string_view first, std::u16string_view second);

  Multidegree of(std::u16string_view word) const;
  /// The multidegree a + sign * b.
  Multidegree combine(Multidegree a, const Multidegree& b, int sign) const;
  /// The counts of letters whose multidegree is zero.
  const IntegerLattice& differences() const { return differences_; }

 private:
  IntegerLattice differences_;
};

}  // namespace lozenge::detail
