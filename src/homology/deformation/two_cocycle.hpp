#pragma once

#include "lozenge/homology/cochain.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge::homology {

/// Throws `DomainError` unless `f` is a 2-cocycle with values in the algebra.
inline void require_two_cocycle(const Cochain& f) {
  if (f.degree() != 2 || !f.twist().images.empty()) {
    throw DomainError("a deformation begins with a 2-cochain that has values in the algebra");
  }
  if (!is_cocycle(f)) throw DomainError("the cochain is not a cocycle, so it is no deformation even to first order");
}

}  // namespace lozenge::homology
