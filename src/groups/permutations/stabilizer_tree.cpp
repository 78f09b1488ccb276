#include "groups/permutations/stabilizer_tree.hpp"

#include <algorithm>
#include <utility>

#include "lozenge/support/run.hpp"
#include "support/hash.hpp"

namespace lozenge::groups {

std::vector<Point> orbit_leaders(std::size_t degree, const std::vector<Permutation>& generators) {
  std::vector<Point> leaders(degree, StabilizerChain::absent);
  std::vector<Point> pending;
  for (Point start = 0; start < degree; ++start) {
    if (leaders[start] != StabilizerChain::absent) continue;
    leaders[start] = start;
    for (pending.push_back(start); !pending.empty();) {
      const Point point = pending.back();
      pending.pop_back();
      for (const Permutation& generator : generators) {
        if (std::exchange(leaders[generator[point]], start) != start) pending.push_back(generator[point]);
      }
    }
  }
  return leaders;
}

StabilizerTree::StabilizerTree(PermutationGroup owner, std::size_t level)
    : owner_(std::move(owner)), level_(level), orbit_numbers_(owner_.degree(), StabilizerChain::absent) {
  checkpoint();
  const StabilizerChain& chain = owner_.chain();
  const std::vector<Permutation> none;
  const std::vector<Point> leaders =
      orbit_leaders(chain.degree(), level < chain.length() ? chain.generators(level) : none);
  std::uint32_t count = 0;
  colours_.reserve(leaders.size());
  for (Point point = 0; point < leaders.size(); ++point) {
    colours_.push_back(static_cast<std::uint32_t>(detail::hash_combine(1, leaders[point])));
    if (leaders[point] == point) continue;
    std::uint32_t& number = orbit_numbers_[leaders[point]];
    if (number == StabilizerChain::absent) number = count++;
    orbit_numbers_[point] = number;
  }
  orbits_ = decltype(orbits_)(count);
}

StabilizerTree::~StabilizerTree() = default;

const StabilizerTree::Orbit& StabilizerTree::orbit_of(Point point) const {
  const std::uint32_t number = orbit_numbers_[point];
  return *orbits_[number].get([&] {
    const StabilizerChain& chain = owner_.chain();
    if (orbit_numbers_[chain.base_point(level_)] == number) return std::make_unique<const Orbit>(owner_, level_);
    const auto first = static_cast<Point>(std::ranges::find(orbit_numbers_, number) - orbit_numbers_.begin());
    Integer order = 1;
    for (std::size_t level = level_; level < chain.length(); ++level) order *= chain.orbit(level).size();
    // The first generator decides the first base point.
    std::vector<Permutation> generators = chain.generators(level_);
    std::iter_swap(generators.begin(), std::ranges::find_if(generators, [&](auto& g) { return g[first] != first; }));
    StabilizerChain rebased(chain.degree(), generators, {.base = {first}, .order_bound = std::move(order)});
    return std::make_unique<const Orbit>(PermutationGroup(std::move(rebased)), 0);
  });
}

}  // namespace lozenge::groups
