#include "groups/conjugacy/conjugacy_search.hpp"

#include <algorithm>
#include <boost/container/small_vector.hpp>
#include <numeric>
#include <span>
#include <utility>

#include "lozenge/support/run.hpp"
#include "support/hash.hpp"

namespace lozenge::groups {
namespace {

using PointMarks = boost::container::small_vector<std::uint8_t, 512>;

/// The length of the cycle through each point.
std::vector<std::uint32_t> cycle_lengths_of(const std::vector<Point>& images) {
  std::vector<std::uint32_t> lengths(images.size());
  for (Point start = 0; start < images.size(); ++start) {
    if (lengths[start] != 0) continue;
    std::uint32_t length = 1;
    for (Point point = images[start]; point != start; point = images[point]) ++length;
    for (Point point = start; lengths[point] == 0; point = images[point]) lengths[point] = length;
  }
  return lengths;
}

/// A hash of the colours of each three consecutive points of a cycle, with its length.
std::uint64_t pattern_of(const std::vector<Point>& images, const std::vector<std::uint32_t>& lengths,
                         const std::vector<std::uint32_t>& colours) {
  std::uint64_t sum = 0;
  for (std::size_t p = 0; p < images.size(); ++p) {
    const Point next = images[p];
    sum += (std::uint64_t{colours[p]} + lengths[p]) * (colours[next] ^ 0x9e3779b9U) * (colours[images[next]] | 1U);
  }
  return sum;
}

/// A point that the group moves: after a fixed one if possible, and otherwise in a longest cycle.
std::pair<Point, bool> next_base_point(const StabilizerTree& group, const std::vector<Point>& images,
                                       const std::vector<std::uint32_t>& lengths) {
  std::optional<Point> best;
  for (Point point = 0; point < images.size(); ++point) {
    if (group.fixes(images[point])) continue;
    if (group.fixes(point)) return {images[point], true};
    if (!best || lengths[point] > lengths[*best]) best = point;
  }
  return {best.value_or(0), false};
}

}  // namespace

std::uint64_t class_fingerprint(const StabilizerTree& group, const std::vector<Point>& images) {
  constexpr std::uint64_t radix = 0x9e3779b97f4a7c15ULL;
  PointMarks seen(images.size());
  std::uint64_t fingerprint = 0;
  for (Point start = 0; start < images.size(); ++start) {
    if (seen[start] != 0 || images[start] == start) continue;
    const StabilizerTree::Orbit& orbit = group.orbit_of(start);
    const std::vector<Point>& to_base = orbit.to_base(start).images();
    std::uint64_t word = group.colours()[start];
    for (Point point = images[start]; point != start; point = images[point]) {
      seen[point] = 1;
      word = word * radix + orbit.stabilizer().colours()[to_base[point]];
    }
    fingerprint += detail::hash_combine(0, word);
  }
  return fingerprint;
}

/// One search for a map of the points that turns an element into the model. The map is a product of one element of
/// each level, and is kept as it stands before each level.
class ConjugacySearch::Attempt {
 public:
  Attempt(const ConjugacySearch& search, const std::vector<Point>& images)
      : search_(search),
        images_(images),
        lengths_(cycle_lengths_of(images)),
        maps_(search.levels_.size() * images.size()),
        colours_(images.size()) {}

  const std::vector<std::uint32_t>& lengths() const { return lengths_; }
  void start_at(std::size_t level) { std::iota(map(level).begin(), map(level).end(), Point{0}); }

  bool succeeds() {
    if (search_.levels_.empty()) return true;
    start_at(0);
    return extends(0);
  }

  /// Whether the map can be completed so that it takes `point` to the base point of a level.
  bool extends_with(std::size_t level, Point point) {
    const Level& here = search_.levels_[level];
    const std::span<const Point> before = map(level);
    const std::vector<Point>& step = (last_step_ = &here.orbit->to_base(before[point]))->images();
    if (level + 1 == search_.levels_.size()) {
      const std::vector<Point>& model = search_.model_.images();
      return std::equal(before.begin(), before.end(), images_.begin(),
                        [&](Point mapped, Point image) { return model[step[mapped]] == step[before[image]]; });
    }
    const std::span<Point> after = map(level + 1);
    for (std::size_t p = 0; p < after.size(); ++p) after[p] = step[before[p]];
    // A forced step costs less than a pattern.
    if (!search_.levels_[level + 1].forced) {
      const std::vector<std::uint32_t>& colours = here.orbit->stabilizer().colours();
      for (std::size_t p = 0; p < after.size(); ++p) colours_[p] = colours[after[p]];
      if (pattern_of(images_, lengths_, colours_) != here.pattern) return false;
    }
    return extends(level + 1);
  }

  /// The conjugating element, once `succeeds` or `extends_with` has returned true.
  Permutation solution() {
    if (last_step_ == nullptr) return {};
    const std::span<const Point> before = map(search_.levels_.size() - 1);
    return Permutation({before.begin(), before.end()}) * *last_step_;
  }

 private:
  std::span<Point> map(std::size_t level) { return {maps_.data() + level * images_.size(), images_.size()}; }

  bool extends(std::size_t level) {
    const Level& here = search_.levels_[level];
    const std::span<const Point> before = map(level);
    const auto fits = [&](Point point) {
      return lengths_[point] == here.cycle_length && here.orbit->contains(before[point]);
    };
    if (here.forced) {
      const Point point = images_[std::ranges::find(before, here.predecessor) - before.begin()];
      return fits(point) && extends_with(level, point);
    }
    checkpoint();
    PointMarks is_open(images_.size());
    std::size_t open = 0;
    for (Point point = 0; point < images_.size(); ++point) open += is_open[point] = fits(point) ? 1 : 0;
    // The points that succeed are an orbit of the centraliser, so the search ends when fewer than its size are open.
    for (Point point = 0; open >= here.solutions; ++point) {
      if (is_open[point] == 0) continue;
      if (extends_with(level, point)) return true;
      // At the top the element lies in the group and centralises itself, so its whole cycle fails.
      for (Point p = point; is_open[p] != 0; p = level == 0 ? images_[p] : p, --open) is_open[p] = 0;
    }
    return false;
  }

  const ConjugacySearch& search_;
  const std::vector<Point>& images_;
  std::vector<std::uint32_t> lengths_;
  std::vector<Point> maps_;
  std::vector<std::uint32_t> colours_;
  const Permutation* last_step_ = nullptr;
};

ConjugacySearch::ConjugacySearch(std::shared_ptr<const StabilizerTree> group, const Permutation& target)
    : group_(std::move(group)), model_(target.with_degree(group_->colours().size())) {
  for (const StabilizerTree* rest = group_.get(); !rest->is_trivial(); rest = &levels_.back().orbit->stabilizer()) {
    const std::vector<std::uint32_t> lengths = cycle_lengths_of(model_.images());
    const auto [point, forced] = next_base_point(*rest, model_.images(), lengths);
    levels_.push_back({&rest->orbit_of(point), forced, lengths[point]});
    const Permutation& step = levels_.back().orbit->to_base(point);
    model_ = model_.conjugated(step);
    to_model_ *= step;
  }
  const std::vector<std::uint32_t> lengths = cycle_lengths_of(model_.images());
  const Permutation inverse = model_.inverse();
  for (Level& level : levels_) {
    level.predecessor = inverse[level.orbit->base_point()];
    level.pattern = pattern_of(model_.images(), lengths, level.orbit->stabilizer().colours());
  }
  find_centralizer();
}

void ConjugacySearch::find_centralizer() {
  std::vector<Permutation> generators;
  std::vector<Point> leaders = orbit_leaders(model_.degree(), generators);
  Attempt attempt(*this, model_.images());
  for (std::size_t level = levels_.size(); level-- > 0;) {
    Level& here = levels_[level];
    if (here.forced) continue;
    const auto add = [&](Permutation element) {
      generators.push_back(std::move(element));
      leaders = orbit_leaders(model_.degree(), generators);
    };
    if (level == 0 && !model_.is_identity()) add(model_);
    attempt.start_at(level);
    const Point base_point = here.orbit->base_point();
    // An earlier point of the same orbit has either failed, or joined the orbit of the base point.
    for (Point point = 0; point < model_.degree(); ++point) {
      if (leaders[point] != point || leaders[base_point] == point) continue;
      if (attempt.lengths()[point] != here.cycle_length || !here.orbit->contains(point)) continue;
      checkpoint();
      if (attempt.extends_with(level, point)) add(attempt.solution());
    }
    here.solutions = std::ranges::count(leaders, leaders[base_point]);
    centralizer_.order *= here.solutions;
  }
  const Permutation from_model = to_model_.inverse();
  for (const Permutation& element : generators) centralizer_.generators.push_back(element.conjugated(from_model));
}

bool ConjugacySearch::is_conjugate(const std::vector<Point>& images) const { return Attempt(*this, images).succeeds(); }

std::optional<Permutation> ConjugacySearch::conjugator(const Permutation& element) const {
  Attempt attempt(*this, element.images());
  if (!attempt.succeeds()) return std::nullopt;
  return to_model_ * attempt.solution().inverse();
}

}  // namespace lozenge::groups
