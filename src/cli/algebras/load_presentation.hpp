#pragma once

#include "cli/framework/command.hpp"
#include "lozenge/algebras/algebra.hpp"
#include "lozenge/algebras/presentation.hpp"

namespace lozenge::cli {

/// FILE after --field and --set, with the generators in the order declared: `->` rules may make the algebra's differ.
Presentation load_presentation(const Arguments& arguments);

/// The generators as FILE declares them. Rules with `->` may make the algebra keep them in another order.
Alphabet declared_generators(const Algebra& algebra, const Arguments& arguments);

/// Notes such another order, for a command that lists values by generator.
void note_order_of_generators(const Algebra& algebra, const Arguments& arguments);

}  // namespace lozenge::cli
