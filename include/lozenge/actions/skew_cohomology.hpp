#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "lozenge/actions/group_action.hpp"
#include "lozenge/homology/cohomology.hpp"
#include "lozenge/linalg/matrix.hpp"
#include "lozenge/representations/character_table.hpp"
#include "lozenge/scalars/validity.hpp"

// A group acts on the cohomology of an algebra. Where its order is invertible, HH(A#G) is the sum over the conjugacy
// classes of the part of HH(A, A_g) that the centraliser of g fixes. Resolutions here are those of A.
namespace lozenge {

/// The matrix of an element on HH(A, A), or on HH(A, A_g) if it commutes with g. Column j is the image of cocycle j.
Matrix action_matrix(const GroupAction& action, const Permutation& element, const Cohomology& space);

/// The traces on a space HH^n(A, A), one for each of `action.classes()`. They lie in the algebra's field.
ClassFunction character(const GroupAction& action, const Cohomology& space);

/// What one conjugacy class gives to HH^n(A#G) in one weight.
struct ClassShare {
  /// The dimension of all of HH^n(A, A_g), for the class's representative g.
  std::size_t twisted_dimension = 0;
  /// Cocycles with values in A_g, whose classes are a basis of the part that the centraliser of g fixes.
  std::vector<Cochain> cocycles{};
  /// Polynomials in the parameters, off whose zeros that basis specialises.
  std::vector<Coefficient> nonzero{};
  /// Set for a filtered algebra if the search for coboundaries was cut, so that both dimensions are upper bounds.
  std::optional<std::string> assumption{};

  Validity validity() const { return Validity{.nonzero = nonzero}.assume(assumption, Certainty::upper_bound); }
};

/// Throws `DomainError` if the characteristic divides the order of the group, as does `skew_cohomology`.
ClassShare class_share(const GroupAction& action, std::size_t conjugacy_class, const Resolution& resolution,
                       std::size_t degree, Weight weight);

/// HH^0 to HH^n of A#G in one weight. Group elements have weight 0. For a filtered algebra it is F_w/F_(w-1).
struct SkewCohomology {
  std::vector<std::size_t> dimensions{};
  std::vector<std::vector<ClassShare>> shares{};  ///< by conjugacy class, and then by homological degree
  std::vector<Coefficient> nonzero{};
  std::optional<std::string> assumption{};  ///< about the resolution

  Validity validity() const;
  /// What the dimension of HH^n assumes beyond the resolution, which is nothing for a graded algebra.
  Validity validity_of_shares(std::size_t n) const;
};

SkewCohomology skew_cohomology(const GroupAction& action, const Resolution& resolution, std::size_t up_to,
                               Weight weight);
/// The same on the algebra's default resolution.
SkewCohomology skew_cohomology(const GroupAction& action, std::size_t up_to, Weight weight);

}  // namespace lozenge
