#pragma once

#include <vector>

#include "modules/presented/action.hpp"

namespace lozenge::finite_module {

/// Enlarges a submodule by all multiples of `vector`. Says whether it has grown.
bool add_multiples(const Action& action, Linear& linear, const Row& vector, Span& submodule);
/// A basis of the submodule that the vectors generate.
Rows generated_by(const Action& action, Linear& linear, const Rows& vectors);
/// Vectors that span the images of these under the arrows.
Rows images_under_arrows(const Action& action, Linear& linear, const Rows& vectors);
/// Whether every long enough path acts as zero.
bool has_nilpotent_action(const Action& action, Linear& linear);

/// An action, with the matrix of its inclusion in another, or of the projection onto it.
struct Subquotient {
  Action action;
  Rows map;
};

/// The action on the submodule that these vectors span. Its basis is their reduced echelon form.
Subquotient restriction(const Action& action, Linear& linear, const Rows& spanning);
/// The action on the quotient by it. Its basis is the images of the basis vectors that are no pivots of that form.
Subquotient quotient_action(const Action& action, Linear& linear, const Rows& spanning);
/// The coordinates of a vector in the span of a reduced echelon form: its entries at the pivots.
Row coordinates_on(const Rows& echelon_form, const Row& vector);

/// The action on the dual basis, from the other side.
Action dual_action(Action action);
/// There must be a summand. Their bases follow one another.
Action sum_of_actions(const std::vector<const Action*>& summands);

}  // namespace lozenge::finite_module
