#pragma once

#include "lozenge/actions/group_action.hpp"

namespace lozenge::actions {

enum class SkewOrder {
  plain,     ///< the algebra's own weights if the action allows, and 1 for each letter of the group
  filtered,  ///< of two normal words, the one of higher degree is the larger, as far as the degrees of the relations
};

Presentation skew_presentation(const GroupAction& action, SkewOrder order);

}  // namespace lozenge::actions
