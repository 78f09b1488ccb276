#pragma once

#include "cli/command.hpp"
#include "lozenge/algebras/presentation.hpp"

namespace lozenge::cli {

/// FILE after --field and --set, with the generators in the order declared: `->` rules may make the algebra's differ.
Presentation load_presentation(const Arguments& arguments);

}  // namespace lozenge::cli
