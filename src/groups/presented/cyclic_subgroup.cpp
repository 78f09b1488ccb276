#include "groups/presented/cyclic_subgroup.hpp"

#include <fmt/core.h>

#include <map>

#include "lozenge/support/run.hpp"

namespace lozenge::groups {
namespace {

/// How often a relator runs along each edge, from one coset. A power goes round its cycle, so it is not spelt out.
IntegerRow edges_crossed(const SyllableWord& relator, const CosetTable& cosets, Point coset) {
  checkpoint();
  std::map<std::size_t, Integer> counts;
  for (const auto& [generator, exponent] : relator.syllables()) {
    const Permutation& g = cosets.action[generator];
    std::vector<Point> cycle{coset};
    while (g[cycle.back()] != coset) cycle.push_back(g[cycle.back()]);
    const Integer laps = exponent / cycle.size();
    const std::size_t rest = exponent.residue(cycle.size());
    for (std::size_t i = 0; i < cycle.size(); ++i) {
      const Integer count = i < rest ? laps + 1 : laps;
      if (!count.is_zero()) counts[generator * cosets.index + cycle[i]] += count;
    }
    coset = cycle[rest];
  }
  std::erase_if(counts, [](const auto& count) { return count.second.is_zero(); });
  return {counts.begin(), counts.end()};
}

}  // namespace

CyclicSubgroup::CyclicSubgroup(const GroupPresentation& group, CosetTable cosets) : cosets_(std::move(cosets)) {
  std::vector<IntegerRow> rows;
  std::vector<bool> seen(cosets_.index);
  seen[0] = true;
  std::vector<Point> reached{0};
  for (std::size_t next = 0; next < reached.size(); ++next) {
    const Point coset = reached[next];
    for (const SyllableWord& relator : group.relators()) rows.push_back(edges_crossed(relator, cosets_, coset));
    for (std::size_t g = 0; g < group.rank(); ++g) {
      const Point image = cosets_.action[g][coset];
      if (seen[image]) continue;
      seen[image] = true;
      reached.push_back(image);
      rows.push_back({{g * cosets_.index + coset, 1}});  // an edge of the spanning tree
    }
  }
  edges_ = cyclic_cokernel(std::move(rows), group.rank() * cosets_.index);
}

GroupOrder CyclicSubgroup::group_order() const {
  if (edges_.order.is_zero())
    return GroupOrder::infinite(fmt::format("a subgroup of index {} maps onto Z", cosets_.index));
  return {edges_.order * cosets_.index, "by coset enumeration"};
}

PermutationGroup CyclicSubgroup::regular_action() const {
  const auto order = static_cast<std::size_t>(edges_.order.to_int64().value());
  std::vector<Permutation> action;
  for (std::size_t g = 0; g < cosets_.action.size(); ++g) {
    checkpoint();
    std::vector<Point> images;
    images.reserve(cosets_.index * order);
    for (Point coset = 0; coset < cosets_.index; ++coset) {
      const std::size_t shift = edges_.images[g * cosets_.index + coset].residue(order);
      for (std::size_t h = 0; h < order; ++h) {
        images.push_back(static_cast<Point>(cosets_.action[g][coset] * order + (h + shift) % order));
      }
    }
    action.emplace_back(std::move(images));
  }
  return PermutationGroup(std::move(action), {{0}, true, cosets_.index * order});
}

}  // namespace lozenge::groups
