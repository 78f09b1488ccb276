#pragma once

#include <vector>

#include "lozenge/algebras/homomorphism.hpp"
#include "lozenge/groups/permutation_group.hpp"

namespace lozenge::actions {

/// The orbits of an algebra's generators under a group of automorphisms. The group permutes their union faithfully,
/// which makes it a permutation group.
class GeneratorOrbits {
 public:
  /// Throws `DomainError` if a map is not invertible, or if the group is infinite.
  explicit GeneratorOrbits(const std::vector<Homomorphism>& automorphisms);

  /// The group on the points of the orbits. A product of permutations applies its left factor first, and a product of
  /// maps its right factor, so an automorphism is represented by the inverse of the permutation that it causes.
  PermutationGroup group() const;
  /// The images of the generators under the automorphism that `element` represents.
  std::vector<Polynomial> images(const Permutation& element) const;

 private:
  std::vector<Polynomial> points_;
  std::vector<Point> generator_points_;
  std::vector<Permutation> permutations_;
};

}  // namespace lozenge::actions
