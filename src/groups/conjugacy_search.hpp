#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "lozenge/groups/permutation_group.hpp"

namespace lozenge::groups {

/// A label for each point, which all the points of an orbit share.
using OrbitLabels = std::vector<std::uint32_t>;

OrbitLabels orbit_labels(std::size_t degree, const std::vector<Permutation>& generators);

/// A hash of the cycles of a permutation, each read as a necklace of labels. It is the same for elements that are
/// conjugate under a group that keeps the labels.
std::uint64_t cycle_fingerprint(const std::vector<Point>& images, const OrbitLabels& labels);

/// Backtrack search for the elements of a group that conjugate one element, the target, to others.
///
/// The base runs along the target's cycles, so the image of a cycle's first point forces the rest. A branch is cut as
/// soon as the two elements have different fingerprints under the stabiliser that remains.
class ConjugacySearch {
 public:
  struct Centralizer {
    std::vector<Permutation> generators;
    Integer order = 1;
  };

  ConjugacySearch(const PermutationGroup& group, Permutation target);

  const Permutation& target() const { return target_; }
  bool is_conjugate(const std::vector<Point>& images) const;
  /// An x with x^-1 * target * x = `element`, if there is one.
  std::optional<Permutation> conjugator(const Permutation& element) const;
  Centralizer centralizer() const;

 private:
  struct Level {
    OrbitLabels labels;         // under the stabiliser of this level's base point
    std::uint64_t fingerprint;  // of the target, with those labels
    Point predecessor;          // what the target takes to the base point
    bool forced;                // whether the group of this level fixes the predecessor
  };
  /// The element at hand as conjugated at each depth, and the choices that led there.
  struct Branch {
    std::vector<std::vector<Point>> images;
    std::vector<std::uint32_t> positions;
  };

  Branch branch_from(std::size_t level, const std::vector<Point>& images) const;
  Permutation product_of_choices(std::size_t level, const Branch& branch) const;
  bool search(std::size_t level, Branch& branch) const;
  bool try_point(std::size_t level, Point point, Branch& branch) const;

  Permutation target_;
  std::vector<std::uint32_t> cycle_lengths_;
  StabilizerChain chain_;
  std::vector<Level> levels_;
};

}  // namespace lozenge::groups
