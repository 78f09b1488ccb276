#include "groups/conjugacy_search.hpp"

#include <algorithm>
#include <boost/container/small_vector.hpp>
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

StabilizerChain chain_along_cycles(const PermutationGroup& group, const Permutation& element) {
  std::vector<std::vector<Point>> cycles = element.cycles();
  std::stable_sort(cycles.begin(), cycles.end(), [](const auto& a, const auto& b) { return a.size() > b.size(); });
  ChainHints hints{.order_bound = group.order()};
  for (const auto& cycle : cycles) hints.base.insert(hints.base.end(), cycle.begin(), cycle.end());
  return StabilizerChain(group.degree(), group.chain().generators(), std::move(hints));
}

}  // namespace

OrbitLabels orbit_labels(std::size_t degree, const std::vector<Permutation>& generators) {
  OrbitLabels labels(degree);
  std::vector<Point> pending;
  for (Point start = 0; start < degree; ++start) {
    if (labels[start] != 0) continue;
    labels[start] = start + 1;
    for (pending.push_back(start); !pending.empty();) {
      const Point point = pending.back();
      pending.pop_back();
      for (const Permutation& generator : generators) {
        if (std::exchange(labels[generator[point]], start + 1) == 0) pending.push_back(generator[point]);
      }
    }
  }
  return labels;
}

std::uint64_t cycle_fingerprint(const std::vector<Point>& images, const OrbitLabels& labels) {
  constexpr std::uint64_t radix = 0x9e3779b97f4a7c15ULL;
  PointMarks seen(images.size());
  std::uint64_t fingerprint = 0;
  for (Point start = 0; start < images.size(); ++start) {
    if (seen[start] != 0) continue;
    std::uint64_t word = 0;
    std::uint64_t weight = 1;
    for (Point point = start; seen[point] == 0; point = images[point]) {
      seen[point] = 1;
      word = word * radix + labels[point];
      weight *= radix;
    }
    // The sum over all rotations of the word does not depend on where the cycle was entered.
    Point point = start;
    do {
      fingerprint += detail::hash_combine(weight >> 7U, word);
      word = word * radix - labels[point] * (weight - 1);
      point = images[point];
    } while (point != start);
  }
  return fingerprint;
}

ConjugacySearch::ConjugacySearch(const PermutationGroup& group, Permutation target)
    : target_(std::move(target)),
      cycle_lengths_(cycle_lengths_of(target_.images())),
      chain_(chain_along_cycles(group, target_)) {
  const Permutation inverse = target_.inverse();
  const std::vector<Permutation> none;
  for (std::size_t i = 0; i < chain_.length(); ++i) {
    OrbitLabels labels = orbit_labels(chain_.degree(), i + 1 < chain_.length() ? chain_.generators(i + 1) : none);
    const std::uint64_t fingerprint = cycle_fingerprint(target_.images(), labels);
    const Point predecessor = inverse[chain_.base_point(i)];
    const bool forced = std::all_of(chain_.generators(i).begin(), chain_.generators(i).end(),
                                    [&](const Permutation& g) { return g[predecessor] == predecessor; });
    levels_.push_back({std::move(labels), fingerprint, predecessor, forced});
  }
}

ConjugacySearch::Branch ConjugacySearch::branch_from(std::size_t level, const std::vector<Point>& images) const {
  Branch branch{std::vector<std::vector<Point>>(levels_.size() + 1), std::vector<std::uint32_t>(levels_.size())};
  branch.images[level] = images;
  return branch;
}

bool ConjugacySearch::try_point(std::size_t level, Point point, Branch& branch) const {
  const std::uint32_t position = chain_.position(level, point);
  if (position == StabilizerChain::absent) return false;
  checkpoint();
  const std::vector<Point>& back = chain_.inverse_transversal(level, position).images();
  const std::vector<Point>& images = branch.images[level];
  std::vector<Point>& conjugate = branch.images[level + 1];
  conjugate.resize(images.size());
  for (std::size_t p = 0; p < images.size(); ++p) conjugate[back[p]] = back[images[p]];
  branch.positions[level] = position;

  if (level + 1 == levels_.size()) return conjugate == target_.images();
  // A forced step costs less than a fingerprint.
  return (levels_[level + 1].forced ||
          cycle_fingerprint(conjugate, levels_[level].labels) == levels_[level].fingerprint) &&
         search(level + 1, branch);
}

bool ConjugacySearch::search(std::size_t level, Branch& branch) const {
  const std::vector<Point>& images = branch.images[level];
  if (levels_[level].forced) return try_point(level, images[levels_[level].predecessor], branch);

  std::vector<std::uint32_t> lengths = cycle_lengths_of(images);
  for (const Point point : chain_.orbit(level)) {
    if (lengths[point] != cycle_lengths_[chain_.base_point(level)]) continue;
    if (try_point(level, point, branch)) return true;
    // At the top the element lies in the group and centralises itself, so one point of each of its cycles will do.
    for (Point p = point; level == 0 && lengths[p] != 0; p = images[p]) lengths[p] = 0;
  }
  return false;
}

bool ConjugacySearch::is_conjugate(const std::vector<Point>& images) const {
  if (levels_.empty()) return true;
  Branch branch = branch_from(0, images);
  return search(0, branch);
}

Permutation ConjugacySearch::product_of_choices(std::size_t level, const Branch& branch) const {
  Permutation product = Permutation::identity(chain_.degree());
  for (std::size_t i = levels_.size(); i-- > level;) product *= chain_.transversal(i, branch.positions[i]);
  return product;
}

std::optional<Permutation> ConjugacySearch::conjugator(const Permutation& element) const {
  Branch branch = branch_from(0, element.images());
  if (!levels_.empty() && !search(0, branch)) return std::nullopt;
  return product_of_choices(0, branch);
}

ConjugacySearch::Centralizer ConjugacySearch::centralizer() const {
  Centralizer result;
  for (std::size_t level = levels_.size(); level-- > 0;) {
    if (levels_[level].forced) continue;
    const Point base_point = chain_.base_point(level);
    Branch branch = branch_from(level, target_.images());
    OrbitLabels orbits = orbit_labels(chain_.degree(), result.generators);
    std::vector<Point> settled{base_point};
    for (const Point point : chain_.orbit(level)) {
      if (cycle_lengths_[point] != cycle_lengths_[base_point] ||
          std::any_of(settled.begin(), settled.end(), [&](Point p) { return orbits[p] == orbits[point]; })) {
        continue;
      }
      if (!try_point(level, point, branch)) {
        settled.push_back(point);
        continue;
      }
      result.generators.push_back(product_of_choices(level, branch));
      orbits = orbit_labels(chain_.degree(), result.generators);
    }
    result.order *= std::count(orbits.begin(), orbits.end(), orbits[base_point]);
  }
  return result;
}

}  // namespace lozenge::groups
