#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <vector>

#include "lozenge/groups/permutation_group.hpp"
#include "support/lazy.hpp"

namespace lozenge::groups {

/// For each point, the least one of its orbit.
std::vector<Point> orbit_leaders(std::size_t degree, const std::vector<Permutation>& generators);

/// A group, with the stabiliser of one point of each orbit, and so on down, each made when first needed. Up to
/// conjugation that gives a stabiliser chain for every base, and most of them share their upper levels.
class StabilizerTree {
 public:
  class Orbit;

  /// The group of one level of the chain of `owner`.
  explicit StabilizerTree(PermutationGroup owner, std::size_t level = 0);
  StabilizerTree(const StabilizerTree&) = delete;
  StabilizerTree& operator=(const StabilizerTree&) = delete;
  ~StabilizerTree();

  bool is_trivial() const { return orbits_.empty(); }
  bool fixes(Point point) const { return orbit_numbers_[point] == StabilizerChain::absent; }
  /// For each point, a hash of its orbit.
  const std::vector<std::uint32_t>& colours() const { return colours_; }
  /// The orbit of a point that the group moves.
  const Orbit& orbit_of(Point point) const;

 private:
  PermutationGroup owner_;
  std::size_t level_;
  std::vector<std::uint32_t> orbit_numbers_;
  std::vector<std::uint32_t> colours_;
  std::vector<detail::Lazy<std::unique_ptr<const Orbit>>> orbits_;
};

class StabilizerTree::Orbit {
 public:
  /// The basic orbit of one level of the chain of `owner`.
  Orbit(const PermutationGroup& owner, std::size_t level)
      : stabilizer_(owner, level + 1), chain_(owner.chain()), level_(level) {}

  Point base_point() const { return chain_.base_point(level_); }
  bool contains(Point point) const { return chain_.position(level_, point) != StabilizerChain::absent; }
  /// An element that takes a point of the orbit to the base point.
  const Permutation& to_base(Point point) const {
    return chain_.inverse_transversal(level_, chain_.position(level_, point));
  }
  /// The stabiliser of the base point.
  const StabilizerTree& stabilizer() const { return stabilizer_; }

 private:
  StabilizerTree stabilizer_;  // it keeps the chain alive
  const StabilizerChain& chain_;
  std::size_t level_;
};

}  // namespace lozenge::groups
