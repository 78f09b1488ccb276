#pragma once

#include "lozenge/actions/group_action.hpp"

namespace lozenge::actions {

/// How the words of a skew group algebra are ordered.
enum class SkewOrder {
  /// The generators of the algebra keep their weights if the action allows it, and those of the group have weight 1.
  plain,
  /// Of two normal words, the one of higher degree is the larger, at least up to the degrees of the relations. So terms
  /// of lower degree can be added to a relation without changing its leading word.
  filtered,
};

/// The skew group algebra has the relations of the algebra, those of the group, and g x = g(x) g for their generators.
Presentation skew_presentation(const GroupAction& action, SkewOrder order);

}  // namespace lozenge::actions
