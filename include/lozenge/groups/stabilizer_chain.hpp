#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "lozenge/groups/permutation.hpp"

namespace lozenge {

/// What is already known about a group, which saves work in building its chain. It is trusted.
struct ChainHints {
  /// Points to prefer: each level takes the first of them that its first generator moves.
  std::vector<Point> base{};
  /// Whether only the identity fixes all of `base`, as when that is the base of a larger group.
  bool base_is_complete = false;
  /// The order is at most this, and the work ends as soon as it is reached. If it is too low after all, the chain is
  /// unfinished and shows only that the group is at least that large.
  std::optional<Integer> order_bound{};
};

/// A base and strong generating set, by the Schreier-Sims algorithm (Sims 1970). The chain is always proved complete,
/// and the same arguments always give the same chain.
///
/// Level i is the group that fixes the first i base points. Each element is u_{k-1} * ... * u_1 * u_0 in one way,
/// with u_i from the transversal of level i.
class StabilizerChain {
 public:
  /// The position of a point that is not in an orbit.
  static constexpr std::uint32_t absent = ~std::uint32_t{0};

  explicit StabilizerChain(std::size_t degree, const std::vector<Permutation>& generators = {}, ChainHints hints = {});

  /// The chain, if seeded random elements soon show that the group has the order `hints.order_bound`. Where the group
  /// is smaller, this gives up far sooner than a proof would end.
  static std::optional<StabilizerChain> reaching_bound(std::size_t degree, const std::vector<Permutation>& generators,
                                                       ChainHints hints);

  /// Enlarges the group, for which the hints must still hold. Returns false, and changes nothing, if it has `g`
  /// already.
  bool add_generator(const Permutation& g);

  std::size_t degree() const { return degree_; }
  const Integer& order() const { return order_; }
  bool contains(const Permutation& g) const;
  /// The generators of the group. A redundant one may be left out.
  const std::vector<Permutation>& generators() const;
  std::vector<Point> base() const;

  /// The number of levels. Each has an orbit of two points or more.
  std::size_t length() const { return levels_.size(); }
  Point base_point(std::size_t level) const { return levels_[level].orbit.front(); }
  /// The orbit of the base point, which comes first.
  const std::vector<Point>& orbit(std::size_t level) const { return levels_[level].orbit; }
  std::uint32_t position(std::size_t level, Point point) const { return levels_[level].position[point]; }
  /// Generators of the whole group of a level.
  const std::vector<Permutation>& generators(std::size_t level) const { return levels_[level].generators; }

  /// The element that takes the base point to `orbit(level)[position]`. Where orbits times degree are too large to
  /// store, it is made on first use and then kept. The reference lasts until `add_generator`.
  const Permutation& transversal(std::size_t level, std::size_t position) const {
    const std::uint32_t label = levels_[level].nodes[position].whole;
    return (label != absent ? labels_[label] : made_on_demand(level, position)).forward;
  }
  const Permutation& inverse_transversal(std::size_t level, std::size_t position) const {
    const std::uint32_t label = levels_[level].nodes[position].whole;
    return (label != absent ? labels_[label] : made_on_demand(level, position)).backward;
  }

  /// The number, below the order, of the element with these images of the base, which are overwritten. The identity
  /// has the number 0. Throws `DomainError` if there is no such element, and `LimitError` past 2^63.
  std::uint64_t index_from_base_images(std::span<Point> images) const;
  std::uint64_t index_of(const Permutation& g) const;
  Permutation element(Integer index) const;

 private:
  /// A permutation with its inverse. The trees refer to it by its place in `labels_`.
  struct Label {
    Permutation forward, backward;
  };
  /// A point of an orbit, in its Schreier tree.
  struct Node {
    std::uint32_t parent;  // the parent's position in the orbit
    std::uint32_t edge;    // the label that leads here from the parent
    std::uint32_t whole;   // the label that leads here from the base point, if one is stored
    std::uint32_t tested;  // how many generators have had their Schreier generator at this point sifted
  };
  struct Level {
    std::vector<Point> orbit;
    std::vector<std::uint32_t> position;
    std::vector<Node> nodes;
    std::vector<Permutation> generators;
    std::vector<std::uint32_t> generator_labels;
    std::vector<std::uint32_t> shortcuts;  // further edges, which keep the tree shallow
  };
  struct OnDemand;

  bool at_bound() const { return hints_.order_bound && order_ >= *hints_.order_bound; }
  std::uint32_t add_label(Permutation g);
  void extend_level(std::size_t level, std::uint32_t label);
  bool grow_orbit(Level& level);
  void store_transversals(Level& level, std::size_t first);
  void sift_schreier_generators(std::size_t level);
  void sift_random_elements(const std::vector<Permutation>& generators);
  void multiply(const Level& level, std::size_t position, std::span<Point> images) const;
  void divide(const Level& level, std::size_t position, std::span<Point> images) const;
  std::size_t sift(std::size_t first, std::span<Point> images) const;
  bool base_images_sift(std::size_t level, std::size_t position, const Permutation& generator) const;
  const Label& made_on_demand(std::size_t level, std::size_t position) const;

  std::size_t degree_;
  ChainHints hints_;
  Integer order_ = 1;
  std::vector<Level> levels_;
  std::vector<Label> labels_;
  std::shared_ptr<OnDemand> on_demand_;
};

}  // namespace lozenge
