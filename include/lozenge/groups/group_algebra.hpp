#pragma once

#include <cstdint>

#include "lozenge/algebras/algebra.hpp"
#include "lozenge/groups/read_group.hpp"

namespace lozenge {

/// The group algebra over Q, or over GF(characteristic), on the group's generators. The relations are read from the
/// Cayley graph and are already a Gröbner basis: the normal words are those of `GroupElements::word`.
Algebra group_algebra(const FiniteGroup& group, std::uint64_t characteristic = 0);

/// The group algebra on the generators and, for each one `a` that is no involution, its inverse `a_inv`. The group may
/// be infinite.
Algebra group_algebra(const GroupPresentation& group, std::uint64_t characteristic = 0);

/// The same algebra with the letters `a^-1`, so that it prints in negative powers. Words are ordered by length, unless
/// that gives no finite Gröbner basis soon and a wreath product order does, as for the Heisenberg group.
Algebra group_algebra_with_inverses(const GroupPresentation& group, std::uint64_t characteristic = 0);

/// The algebra on the presentation if the group has one, and otherwise that of the finite group. Throws `DomainError`
/// for an infinite matrix group, whose relations are not known.
Algebra group_algebra(const GroupDefinition& group, std::uint64_t characteristic = 0);

/// The same algebras over any field, such as `galois_field(4)`.
Algebra group_algebra(const FiniteGroup& group, const GroundField& field);
Algebra group_algebra(const GroupPresentation& group, const GroundField& field);
Algebra group_algebra(const GroupDefinition& group, const GroundField& field);
Algebra group_algebra_with_inverses(const GroupPresentation& group, const GroundField& field);

}  // namespace lozenge
