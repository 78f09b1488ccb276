#pragma once

#include <memory>
#include <vector>

#include "actions/graded_pieces.hpp"
#include "lozenge/actions/group_action.hpp"

namespace lozenge::actions {

/// The images of the algebra's generators under each generator of the group.
std::vector<std::vector<Polynomial>> generator_images(const GroupAction& action);

/// Finds minimal generators of a ring of invariants, degree by degree.
///
/// Where the order of the group is invertible, the action is also followed at one point modulo a prime. What spans
/// there spans here, by Nakayama's lemma, so exact work is needed only in the degrees that bring new generators.
class GeneratorSearch {
 public:
  GeneratorSearch(const GroupAction& action, FixedSpaces& exact);
  GeneratorSearch(const GeneratorSearch&) = delete;
  GeneratorSearch& operator=(const GeneratorSearch&) = delete;
  ~GeneratorSearch();

  /// Searches the next degree.
  void step();
  Degree searched_degree() const { return searched_; }
  /// By increasing degree.
  const std::vector<Polynomial>& generators() const { return generators_; }
  /// Whether no higher degree can bring another.
  bool is_complete() const;

 private:
  class Shadow;

  FixedSpaces& exact_;
  std::unique_ptr<Shadow> shadow_;  // none once the point has proved unlucky
  std::vector<Polynomial> generators_;
  Degree searched_ = 0;
  Degree covered_run_ = 0;  // how many of the last degrees lie wholly in the right ideal of the generators
};

}  // namespace lozenge::actions
