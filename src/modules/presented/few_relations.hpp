#pragma once

#include "modules/presented/spanning_tree.hpp"

namespace lozenge::finite_module {

/// Whether Nakayama's lemma holds for the ideal of the arrows: it is nilpotent, or the module is graded and the arrows
/// have positive degrees. Irredundant generators and `few_relations` are then a minimal presentation.
bool has_minimal_presentation(const Action& action, Linear& linear);

/// Relations that present the module on the generators of the tree.
ModuleMatrix few_relations(const SpanningTree& tree, Linear& linear);

}  // namespace lozenge::finite_module
