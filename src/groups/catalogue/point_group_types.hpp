#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "lozenge/groups/point_group.hpp"

namespace lozenge::groups {

/// The rotation about z by one n-th of a turn, anticlockwise.
Matrix rotation_about_z(std::size_t n);

/// The Cartesian matrix of `PointGroup::principal`.
Matrix principal_operation(const PointGroupType& type);
/// The Cartesian matrix of `PointGroup::secondary`.
std::optional<Matrix> secondary_operation(const PointGroupType& type);

/// An operation about the principal axis; then one about another axis, if needed; then the inversion, if needed.
std::vector<Matrix> standard_generators(const PointGroupType& type);

/// The group of those matrices, under a name that `point_group` reads back.
MatrixGroup standard_matrices(const PointGroupType& type);

/// The symbol in "PointGroup(S4)" or "pointgroupS4". Any other name is returned as it is.
std::string_view without_point_group_mark(std::string_view name);

/// The type for a Schoenflies symbol with no markup, such as "C5v" or "PointGroup(S4)". Those that name abstract groups
/// give nothing. Throws `DomainError` for an infinite group.
std::optional<PointGroupType> read_schoenflies(std::string_view name);

/// The 32 types that fix a lattice, in the order of `point_group_names`.
const std::vector<PointGroupType>& crystallographic_types();

}  // namespace lozenge::groups
