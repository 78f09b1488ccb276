#pragma once

#include <cstddef>
#include <optional>

#include "lozenge/rewriting/word.hpp"

namespace lozenge::homology {

/// How far to seek the generators of a resolution where the Gröbner basis is infinite, so that nothing bounds them.
struct SearchDepth {
  /// The last homological degree.
  std::size_t length;
  /// The degree in the algebra. With none it is the default one, if that is within reach.
  std::optional<rewriting::Degree> check_degree;
  rewriting::Degree least_degree = 0;
  /// How far past the default degree to go, in percent of it, for as long as a budget of work lasts. What is to be
  /// computed from the generators sets this, since it costs far more than finding them.
  rewriting::Degree percent_further = 0;
};

}  // namespace lozenge::homology
