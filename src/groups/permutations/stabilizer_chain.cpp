#include "lozenge/groups/stabilizer_chain.hpp"

#include <algorithm>
#include <map>
#include <mutex>
#include <numeric>

#include "groups/permutations/product_replacement.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge {
namespace {

/// Transversals are stored as whole permutations while they hold at most so many points. That makes a sift one product
/// for each level; past it, the Schreier tree is walked instead, which saves memory.
constexpr std::size_t stored_transversal_points = std::size_t{1} << 23;
/// A tree that is walked gets a further edge when it grows deeper than this, plus one for each edge already added.
constexpr std::size_t schreier_tree_depth = 12;
/// Up to this degree, sifting all Schreier generators is as quick as making random elements.
constexpr std::size_t degree_worth_random_elements = 40;

void apply_to_points(const Permutation& g, std::span<Point> points) {
  const Point* const map = g.images().data();
  for (Point& point : points) point = map[point];
}

std::vector<Point> all_points(std::size_t degree) {
  std::vector<Point> points(degree);
  std::iota(points.begin(), points.end(), Point{0});
  return points;
}

}  // namespace

struct StabilizerChain::OnDemand {
  std::mutex mutex;
  std::map<std::pair<std::size_t, std::size_t>, Label> labels;
};

StabilizerChain::StabilizerChain(std::size_t degree, const std::vector<Permutation>& generators, ChainHints hints)
    : degree_(degree), hints_(std::move(hints)) {
  if (std::any_of(hints_.base.begin(), hints_.base.end(), [&](Point point) { return point >= degree; })) {
    throw DomainError("a base point lies beyond the degree");
  }
  if (hints_.order_bound && !hints_.base_is_complete && degree > degree_worth_random_elements) {
    sift_random_elements(generators);
    if (at_bound()) return;
    levels_.clear();
    labels_.clear();
    order_ = 1;
  }
  for (const Permutation& g : generators) add_generator(g);
}

std::optional<StabilizerChain> StabilizerChain::reaching_bound(std::size_t degree,
                                                               const std::vector<Permutation>& generators,
                                                               ChainHints hints) {
  StabilizerChain chain(degree, {}, std::move(hints));
  chain.sift_random_elements(generators);
  return chain.at_bound() ? std::optional(std::move(chain)) : std::nullopt;
}

bool StabilizerChain::add_generator(const Permutation& g) {
  checkpoint();
  if (contains(g)) return false;
  if (labels_.empty()) add_label(Permutation::identity(degree_));
  extend_level(0, add_label(g.with_degree(degree_)));
  sift_schreier_generators(0);
  return true;
}

std::uint32_t StabilizerChain::add_label(Permutation g) {
  Permutation inverse = g.inverse();
  labels_.push_back({std::move(g), std::move(inverse)});
  return static_cast<std::uint32_t>(labels_.size() - 1);
}

void StabilizerChain::extend_level(std::size_t level, std::uint32_t label) {
  if (level == levels_.size()) {
    const Permutation& g = labels_[label].forward;
    const auto preferred = std::find_if(hints_.base.begin(), hints_.base.end(), [&](Point p) { return g[p] != p; });
    Point point = preferred == hints_.base.end() ? 0 : *preferred;
    while (g[point] == point) ++point;
    levels_.push_back({{point}, std::vector<std::uint32_t>(degree_, absent), {{absent, absent, 0, 0}}, {}, {}, {}});
    levels_.back().position[point] = 0;
  }
  Level& here = levels_[level];
  here.generators.push_back(labels_[label].forward);
  here.generator_labels.push_back(label);
  const std::size_t known = here.orbit.size();
  while (!grow_orbit(here)) {
    // Too deep: the way to the farthest point becomes one more edge, and the new part of the tree is grown again.
    std::vector<Point> images = all_points(degree_);
    multiply(here, here.orbit.size() - 1, images);
    here.shortcuts.push_back(add_label(Permutation(std::move(images))));
    for (; here.orbit.size() > known; here.orbit.pop_back()) here.position[here.orbit.back()] = absent;
    here.nodes.resize(known);
  }
  if (here.orbit.size() == known) return;
  order_ = order_ / known * here.orbit.size();
  store_transversals(here, known);
}

// Breadth first from the known points, whose transversal stays as it is. Returns false if the tree gets too deep.
bool StabilizerChain::grow_orbit(Level& level) {
  std::size_t depth = 0;
  for (std::size_t i = 0, end_of_layer = level.orbit.size(); i < level.orbit.size(); ++i) {
    if (i == end_of_layer) {
      checkpoint();
      end_of_layer = level.orbit.size();
      const bool will_be_stored = 2 * (labels_.size() + degree_) * degree_ <= stored_transversal_points;
      if (++depth > schreier_tree_depth + level.shortcuts.size() && !will_be_stored) return false;
    }
    for (const auto* edges : {&level.generator_labels, &level.shortcuts}) {
      for (const std::uint32_t edge : *edges) {
        const Point image = labels_[edge].forward[level.orbit[i]];
        if (level.position[image] != absent) continue;
        level.position[image] = static_cast<std::uint32_t>(level.orbit.size());
        level.orbit.push_back(image);
        level.nodes.push_back({static_cast<std::uint32_t>(i), edge, i == 0 ? edge : absent, 0});
      }
    }
  }
  return true;
}

void StabilizerChain::store_transversals(Level& level, std::size_t first) {
  if (2 * (labels_.size() + level.orbit.size() - first) * degree_ > stored_transversal_points) {
    on_demand_ = std::make_shared<OnDemand>();  // a copy of this chain may grow otherwise, so they must not share one
    return;
  }
  for (std::size_t i = first; i < level.nodes.size(); ++i) {
    Node& node = level.nodes[i];
    const std::uint32_t to_parent = level.nodes[node.parent].whole;
    if (node.whole == absent && to_parent != absent) {
      node.whole = add_label(labels_[to_parent].forward * labels_[node.edge].forward);
    }
  }
  if (on_demand_) on_demand_ = std::make_shared<OnDemand>();
}

// This is the form of Knuth (1991): the levels below are complete, and take in each Schreier generator that they lack.
void StabilizerChain::sift_schreier_generators(std::size_t level) {
  if (hints_.base_is_complete && level + 1 >= hints_.base.size()) return;
  std::vector<Point> images;
  for (std::size_t i = 0; i < levels_[level].orbit.size(); ++i) {
    while (levels_[level].nodes[i].tested < levels_[level].generators.size()) {
      if (at_bound()) return;
      checkpoint();
      const Level& here = levels_[level];
      const std::uint32_t label = here.generator_labels[levels_[level].nodes[i].tested++];
      const Permutation& generator = labels_[label].forward;
      const Node& target = here.nodes[here.position[generator[here.orbit[i]]]];
      if (target.parent == i && target.edge == label) continue;
      if (hints_.base_is_complete && base_images_sift(level, i, generator)) continue;

      images = labels_.front().forward.images();
      multiply(here, i, images);
      apply_to_points(generator, images);
      sift(level, images);
      if (std::is_sorted(images.begin(), images.end())) continue;
      extend_level(level + 1, add_label(Permutation(images)));
      sift_schreier_generators(level + 1);
    }
  }
}

// Follows only the points of the known base, which is enough to recognise the identity.
bool StabilizerChain::base_images_sift(std::size_t level, std::size_t position, const Permutation& generator) const {
  std::vector<Point> images = hints_.base;
  multiply(levels_[level], position, images);
  apply_to_points(generator, images);
  for (; level < levels_.size(); ++level) {
    const auto slot = std::find(hints_.base.begin(), hints_.base.end(), base_point(level)) - hints_.base.begin();
    const std::uint32_t found = levels_[level].position[images.at(static_cast<std::size_t>(slot))];
    if (found == absent) return false;
    divide(levels_[level], found, images);
  }
  return images == hints_.base;
}

// The product of the orbit lengths never exceeds the order, so reaching the bound proves the chain complete.
void StabilizerChain::sift_random_elements(const std::vector<Permutation>& generators) {
  // The search ends after so many elements in a row have sifted. Ending too early costs time, and never correctness.
  constexpr int patience = 16;
  std::vector<Permutation> moving;
  for (const Permutation& g : generators) {
    if (!g.is_identity()) moving.push_back(g.with_degree(degree_));
  }
  if (moving.empty()) return;
  add_label(Permutation::identity(degree_));
  for (const Permutation& g : moving) extend_level(0, add_label(g));
  if (at_bound()) return;
  groups::ProductReplacement random(moving);
  for (int fruitless = 0; fruitless < patience && !at_bound(); ++fruitless) {
    std::vector<Point> images = random.next().images();
    const std::size_t stuck = sift(0, images);
    if (std::is_sorted(images.begin(), images.end())) continue;
    const std::uint32_t label = add_label(Permutation(std::move(images)));
    for (std::size_t level = 1; level <= stuck; ++level) extend_level(level, label);
    fruitless = -1;
  }
}

void StabilizerChain::multiply(const Level& level, std::size_t position, std::span<Point> images) const {
  if (position == 0) return;
  const Node& node = level.nodes[position];
  if (node.whole == absent) multiply(level, node.parent, images);
  apply_to_points(labels_[node.whole == absent ? node.edge : node.whole].forward, images);
}

void StabilizerChain::divide(const Level& level, std::size_t position, std::span<Point> images) const {
  for (; level.nodes[position].whole == absent; position = level.nodes[position].parent) {
    apply_to_points(labels_[level.nodes[position].edge].backward, images);
  }
  if (position != 0) apply_to_points(labels_[level.nodes[position].whole].backward, images);
}

// Returns the level at which the residue, left in `images`, falls out of the chain.
std::size_t StabilizerChain::sift(std::size_t first, std::span<Point> images) const {
  for (std::size_t level = first; level < levels_.size(); ++level) {
    const std::uint32_t found = position(level, images[base_point(level)]);
    if (found == absent) return level;
    divide(levels_[level], found, images);
  }
  return levels_.size();
}

const StabilizerChain::Label& StabilizerChain::made_on_demand(std::size_t level, std::size_t position) const {
  const std::lock_guard lock(on_demand_->mutex);
  const auto found = on_demand_->labels.find({level, position});
  if (found != on_demand_->labels.end()) return found->second;
  std::vector<Point> images = all_points(degree_);
  multiply(levels_[level], position, images);
  const Permutation g(std::move(images));
  return on_demand_->labels[{level, position}] = {g, g.inverse()};
}

bool StabilizerChain::contains(const Permutation& g) const {
  for (auto point = static_cast<Point>(degree_); point < g.degree(); ++point) {
    if (g[point] != point) return false;
  }
  std::vector<Point> images = g.degree() == degree_ ? g.images() : g.with_degree(degree_).images();
  sift(0, images);
  return std::is_sorted(images.begin(), images.end());
}

const std::vector<Permutation>& StabilizerChain::generators() const {
  static const std::vector<Permutation> none;
  return levels_.empty() ? none : generators(0);
}

std::vector<Point> StabilizerChain::base() const {
  std::vector<Point> points;
  for (const Level& level : levels_) points.push_back(level.orbit.front());
  return points;
}

std::uint64_t StabilizerChain::index_from_base_images(std::span<Point> images) const {
  if (!order_.to_int64()) throw LimitError("the group has too many elements to number them in a machine word");
  if (images.size() != length()) throw DomainError("there must be one image for each base point");
  if (std::any_of(images.begin(), images.end(), [&](Point point) { return point >= degree_; })) {
    throw DomainError("the permutation is not in the group");
  }
  std::uint64_t index = 0;
  std::uint64_t radix = 1;
  for (std::size_t level = 0; level < length(); ++level) {
    const std::uint32_t found = position(level, images[level]);
    if (found == absent) throw DomainError("the permutation is not in the group");
    divide(levels_[level], found, images.subspan(level + 1));
    index += radix * found;
    radix *= orbit(level).size();
  }
  return index;
}

std::uint64_t StabilizerChain::index_of(const Permutation& g) const {
  if (!contains(g)) throw DomainError("the permutation is not in the group");
  std::vector<Point> images = base();
  for (Point& image : images) image = g[image];
  return index_from_base_images(images);
}

Permutation StabilizerChain::element(Integer index) const {
  if (index.sign() < 0 || index >= order_) throw DomainError("the group has no element with the number " + index.str());
  std::vector<std::size_t> positions;
  for (const Level& level : levels_) {
    positions.push_back(index.residue(level.orbit.size()));
    index = index / level.orbit.size();
  }
  std::vector<Point> images = all_points(degree_);
  for (std::size_t level = length(); level-- > 0;) multiply(levels_[level], positions[level], images);
  return Permutation(std::move(images));
}

}  // namespace lozenge
