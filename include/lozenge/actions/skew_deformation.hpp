#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "lozenge/actions/group_action.hpp"
#include "lozenge/homology/deformation.hpp"
#include "lozenge/scalars/validity.hpp"

namespace lozenge {

/// Whether a deformation has the same normal words as the algebra that it deforms.
struct PbwVerdict {
  Truth holds = Truth::unknown;  ///< for all values of the parameters
  std::string reason{};
  /// Where the diamond lemma decides: polynomials in the parameters, on whose common zeros alone it holds.
  std::optional<std::vector<Coefficient>> conditions{};
};

/// A#G with the relations of A changed by t1*f1 + t2*f2 + ..., over a basis of HH^2(A#G) in some weights.
///
/// For a quadratic Koszul algebra in weight -2, this is every PBW deformation whose new terms lie in the group algebra:
/// the symplectic reflection algebras, and Drinfeld's graded Hecke algebras.
struct SkewDeformation {
  /// Presented as by `skew_group_algebra`, with weights under which terms of lower degree are smaller.
  Algebra algebra;
  Algebra undeformed;
  std::vector<Coefficient> parameters{};
  /// For each parameter, the conjugacy class that its terms lie on, and their weight.
  std::vector<std::size_t> classes{};
  std::vector<Weight> weights{};
  /// Those of A, with corrections in A#G. The other relations stay as they are.
  std::vector<DeformedRelation> relations{};
  /// It is sought only if all the weights are negative. Otherwise the relations are right to first order.
  PbwVerdict pbw{};
  /// Polynomials in the parameters of A, off whose zeros the family specialises.
  std::vector<Coefficient> nonzero{};
  /// About the resolution or, for a filtered algebra, the independence of the directions. A verdict of the diamond
  /// lemma needs none.
  std::optional<std::string> assumption{};

  Validity validity() const { return Validity{.nonzero = nonzero}.assume(assumption); }
};

/// Throws `DomainError` if the characteristic divides the order of the group.
SkewDeformation skew_deformation(const GroupAction& action, const Resolution& resolution,
                                 const std::vector<Weight>& weights);
/// In one weight, on the algebra's default resolution.
SkewDeformation skew_deformation(const GroupAction& action, Weight weight = -2);

/// What keeps the family from second order. Unless it is PBW, this resolves A#G itself: it throws `LimitError` for a
/// large group, and `Undecided` without a finite Gröbner basis.
Obstructions quadratic_obstructions(const SkewDeformation& family);

}  // namespace lozenge
