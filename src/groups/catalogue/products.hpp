#pragma once

#include <string>
#include <vector>

#include "lozenge/groups/presented_group.hpp"

namespace lozenge::groups {

/// The free product, or with `commuting` the direct product, of cyclic groups on these generators.
PresentedGroup product_of_cyclic_groups(const std::vector<std::string>& generators, const std::vector<Integer>& orders,
                                        bool commuting);

/// The factors' own names where those all differ; otherwise each with the number of its factor.
std::vector<std::string> product_generator_names(const std::vector<std::vector<std::string>>& factors);

}  // namespace lozenge::groups
