#pragma once

#include <memory>
#include <vector>

#include "rewriting/one_sided/modular_bases.hpp"

namespace lozenge::rewriting::one_sided {

/// The basis of some vectors after they and the algebra are made homogeneous by a central letter t, which comes first.
/// Setting t = 1 gives elements of the submodule that the vectors generate. It trusts a prime, so they need not
/// end as a basis.
///
/// This takes more steps than the plain basis. But its numbers are minors of the matrix of all multiples in one degree,
/// whereas those of the plain basis can triple their length at each step that lowers the degree.
class HomogenizedBasis {
 public:
  /// Whether there is room for t, and setting t = 1 keeps leading terms.
  static bool suits(const SolvableForm& form);

  explicit HomogenizedBasis(const RationalSubmodule& submodule);

  /// Does the next batch of work. Says whether there was one.
  bool step() { return basis_->step(any_degree); }
  std::uint64_t work() const { return basis_->work(); }
  /// As `Basis::leading_terms`, with t = 1. One may divide another.
  PackedVector leading_terms() const;

 private:
  PackedVector homogenized(PackedVector vector, const std::vector<Generator>& ambient) const;

  std::shared_ptr<ExponentMonomials> plain_;
  std::shared_ptr<ExponentMonomials> graded_;
  std::unique_ptr<Basis> basis_;
};

}  // namespace lozenge::rewriting::one_sided
