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
  /// Whether to go past the default degree for as long as a budget of work lasts. Anick's resolution could not follow.
  bool spends_budget = true;
};

}  // namespace lozenge::homology
