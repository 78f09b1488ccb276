#pragma once

#include <cstddef>
#include <vector>

#include "lozenge/actions/group_action.hpp"

namespace lozenge::actions {

/// The centraliser of the representative of a class.
StabilizerChain centralizer(const GroupAction& action, std::size_t conjugacy_class);

/// Elements h such that h g h^-1 runs once through a conjugacy class, where g is the representative of that class.
std::vector<Permutation> conjugators(const GroupAction& action, std::size_t conjugacy_class);

}  // namespace lozenge::actions
