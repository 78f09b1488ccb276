#pragma once

#include <optional>
#include <vector>

#include "actions/invariants/coinvariants.hpp"
#include "actions/invariants/graded_pieces.hpp"
#include "lozenge/actions/group_action.hpp"

namespace lozenge::actions {

/// Finds minimal generators of a ring of invariants, degree by degree.
///
/// Where the order of the group is invertible, `Coinvariants` shows which degrees may bring new generators, and exact
/// work is needed only in those.
class GeneratorSearch {
 public:
  GeneratorSearch(const GroupAction& action, FixedSpaces& exact);

  /// Searches the next degree.
  void step();
  Degree searched_degree() const { return searched_; }
  /// The generators found so far, by increasing degree.
  const std::vector<Polynomial>& generators() const { return generators_; }
  /// Whether it is proved that there is no generator in a higher degree.
  bool is_complete() const;

 private:
  FixedSpaces& exact_;
  std::optional<Coinvariants> coinvariants_;  // empty in the modular case, or after an unlucky specialisation
  std::vector<Polynomial> generators_;
  Degree searched_ = 0;
  Degree covered_run_ = 0;  // how many of the last degrees lie wholly in the right ideal of the generators
};

}  // namespace lozenge::actions
