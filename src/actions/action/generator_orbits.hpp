#pragma once

#include <vector>

#include "lozenge/algebras/homomorphism.hpp"
#include "lozenge/groups/permutation_group.hpp"

namespace lozenge::actions {

/// The images of an algebra's generators under a group of automorphisms, which permutes them faithfully.
class GeneratorOrbits {
 public:
  /// Throws `DomainError` if a map is not invertible, or if the group is infinite.
  explicit GeneratorOrbits(const std::vector<Homomorphism>& automorphisms);

  /// Permutations compose from the left and maps from the right, so an automorphism stands for the inverse of the
  /// permutation that it causes.
  PermutationGroup group() const;
  std::vector<Polynomial> images(const Permutation& element) const;

 private:
  std::vector<Polynomial> points_;
  std::vector<Point> generator_points_;
  std::vector<Permutation> permutations_;
};

}  // namespace lozenge::actions
