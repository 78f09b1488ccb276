#pragma once

#include <cstddef>
#include <vector>

#include "lozenge/algebras/polynomial.hpp"
#include "lozenge/representations/representation.hpp"

namespace lozenge {

/// An element of a group algebra, which prints as a sum of the group's elements under their own names.
struct GroupSum {
  FiniteGroup group;
  /// A coefficient for each of `group.elements()`.
  std::vector<Coefficient> coefficients;

  /// The same element in `group_algebra(group)`, in normal form.
  Polynomial polynomial() const;
};

/// The sum of chi(1) chi(g^-1) g / |G|, which projects any representation onto its part of type chi. This and
/// `primitive_idempotents` throw `LimitError` where `group_algebra` does.
GroupSum central_idempotent(const CharacterTable& table, std::size_t character);

/// For each row j of an irreducible representation D of degree d, the sum of d D(g^-1)_jj g / |G|. These are
/// orthogonal, and add up to the central idempotent. Throws `DomainError` if D is reducible.
std::vector<GroupSum> primitive_idempotents(const Representation& irreducible);

/// If a name could be taken for a number or a sum, all stand in square brackets: `1/2*[1] - 1/2*[-1]`.
Formula formula(const GroupSum& sum, Style style);

}  // namespace lozenge
