#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "homology/yoneda/self_cochains.hpp"
#include "scalars/coefficients/nonzero.hpp"

namespace lozenge::homology {

/// Let M have at most one basis vector at each vertex, on which the generators of the algebra act by scalars. A class
/// in Ext^1(M, M) is then a derivation, which takes each generator to a scalar whatever the resolution.
class Derivations {
 public:
  /// Nothing for any other module, or if the resolution stops short of the degree of a generator.
  static std::optional<Derivations> of(const Module& module, SelfCochains& cochains);

  /// A basis of the same cocycles of degree 1, whose values on the generators are in reduced echelon form. So a class
  /// is dual to one generator where it can be.
  std::vector<linalg::ExactRow> in_echelon_form(const std::vector<linalg::ExactRow>& cocycles,
                                                detail::NonzeroConditions& divisors) const;
  /// `(x -> 1, z -> -2)`, which leaves out the generators that go to zero. JSON has a record by generator.
  Report show(const linalg::ExactRow& cocycle) const;

 private:
  Derivations(std::vector<Monomial> letters, linalg::ExactMatrix values)
      : letters_(std::move(letters)), values_(std::move(values)) {}

  std::vector<Monomial> letters_;
  linalg::ExactMatrix values_;  // of each cell, on those letters
};

}  // namespace lozenge::homology
