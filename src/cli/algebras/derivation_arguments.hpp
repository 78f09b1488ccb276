#pragma once

#include <vector>

#include "cli/framework/command.hpp"
#include "lozenge/algebras/derivation.hpp"

namespace lozenge::cli {

/// `others`, and then --sigma, --delta and --inner.
std::vector<Parameter> derivation_options(std::vector<Parameter> others);

/// The endomorphism in --sigma, or the identity.
Homomorphism sigma_argument(const Algebra& algebra, const Arguments& arguments);
/// The sigma-derivation in --delta or --inner, or 0.
Derivation derivation_argument(const Algebra& algebra, const Arguments& arguments);

}  // namespace lozenge::cli
