#pragma once

#include <cstddef>

#include "lozenge/groups/named_groups.hpp"

/// The classical groups over finite fields, beside `linear_group`. Each throws `DomainError` on a size that the family
/// does not have, and `LimitError` if its space has more than `limits::linear_group_vectors` vectors.
namespace lozenge {

/// The form that a group preserves. The last three are quadratic: in odd dimension, and in even dimension 2m with the
/// Witt index m or m - 1.
enum class ClassicalForm { symplectic, unitary, orthogonal, orthogonal_plus, orthogonal_minus };

/// All isometries, those of determinant 1, or the subgroup Omega of an orthogonal group. As in GAP, SO is GO if q is
/// even.
enum class Isometries { general, special, omega };

struct ClassicalFamily {
  ClassicalForm form;
  Isometries isometries = Isometries::general;
  /// Whether the scalars are factored out.
  bool projective = false;
};

/// Sp(n,q), GU(n,q), GO(n,q) or a relative, where n is the size of the matrices. Those of a unitary group are over
/// GF(q^2). It acts on the nonzero isotropic vectors or their lines, and on all of them if n is at most 2.
FiniteGroup classical_group(ClassicalFamily family, std::size_t dimension, std::size_t field_order);

/// `linear_group` extended by the automorphisms of the field: GammaL, SigmaL, PGammaL or PSigmaL.
FiniteGroup semilinear_group(LinearFamily family, std::size_t dimension, std::size_t field_order);

/// AGL(n,q), or with `special` ASL(n,q), acting on the vectors.
FiniteGroup affine_group(std::size_t dimension, std::size_t field_order, bool special = false);

}  // namespace lozenge
