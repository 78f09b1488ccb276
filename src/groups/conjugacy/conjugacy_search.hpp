#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "groups/permutations/stabilizer_tree.hpp"

namespace lozenge::groups {

/// A hash that conjugate elements share. It tells, for each cycle, in which orbits on pairs its points lie.
std::uint64_t class_fingerprint(const StabilizerTree& group, const std::vector<Point>& images);

/// Backtrack search for the elements of a group that conjugate one element, the target, to others (after Sims 1971 and
/// Butler 1982).
///
/// The base runs along the target's cycles, so the image of a cycle's first point forces the rest. A branch is cut as
/// soon as the two elements meet the orbits of the stabiliser that remains in different ways.
class ConjugacySearch {
 public:
  struct Centralizer {
    std::vector<Permutation> generators;
    Integer order = 1;
  };

  /// Searches in one group should share its tree.
  ConjugacySearch(std::shared_ptr<const StabilizerTree> group, const Permutation& target);
  ConjugacySearch(const PermutationGroup& group, const Permutation& target)
      : ConjugacySearch(std::make_shared<const StabilizerTree>(group), target) {}

  /// Whether an element of the group, given by its images of all the points, is conjugate to the target.
  bool is_conjugate(const std::vector<Point>& images) const;
  /// An x with x^-1 * target * x = `element`, if there is one.
  std::optional<Permutation> conjugator(const Permutation& element) const;
  const Centralizer& centralizer() const { return centralizer_; }

 private:
  struct Level {
    const StabilizerTree::Orbit* orbit;
    bool forced;                 // whether the group of this level fixes what `model_` takes to the base point
    std::uint32_t cycle_length;  // the length of the cycle of `model_` through the base point
    Point predecessor = 0;       // the point before the base point in that cycle
    std::uint64_t pattern = 0;   // a hash of how `model_` meets the orbits of the stabiliser
    std::size_t solutions = 1;   // the size of the base point's orbit under this level's centraliser of `model_`
  };
  class Attempt;

  void find_centralizer();

  std::shared_ptr<const StabilizerTree> group_;
  Permutation model_;     // the conjugate of the target whose cycles run along a base of the tree
  Permutation to_model_;  // what conjugates the target to that
  std::vector<Level> levels_;
  Centralizer centralizer_;
};

}  // namespace lozenge::groups
