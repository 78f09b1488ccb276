#pragma once

#include <cstddef>
#include <vector>

#include "cli/framework/command.hpp"
#include "lozenge/homology/cohomology.hpp"

// Dimensions of (co)homology under --generic, and the chance that they are wrong.
namespace lozenge::cli {

/// A family of characteristic 0 at a random point modulo a random prime above 2^61, which `result` then states as its
/// assumption. The seed is fixed, so that a command always gives the same result.
Algebra load_modular_point(const Algebra& family, Report& result);

/// Sets `error_chance` to a bound on the share of points at which the dimensions differ from those of the family, for
/// homological degrees below `length`. `resolution` is that of the algebra at the point.
void set_error_chance(Report& result, const Algebra& family, const Resolution& resolution, std::size_t length,
                      const std::vector<Weight>& weights);

}  // namespace lozenge::cli
