#include "lozenge/groups/permutation_group.hpp"

#include <algorithm>

#include "groups/permutations/giants.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "support/lazy.hpp"

namespace lozenge {

struct PermutationGroup::Data {
  std::size_t degree = 0;
  std::vector<Permutation> generators;
  ChainHints hints;
  bool bound_is_order = false;
  detail::Lazy<std::optional<Integer>> known_order;
  detail::Lazy<StabilizerChain> chain;
  detail::Lazy<PermutationGroup> derived;

  /// The order, where it can be had without a chain.
  const std::optional<Integer>& order_without_chain(const PermutationGroup& group) const {
    return known_order.get([&]() -> std::optional<Integer> {
      if (bound_is_order) return hints.order_bound;
      if (generators.size() == 1) return generators.front().order();
      return hints.base_is_complete ? std::nullopt : groups::order_by_jordan(group);
    });
  }
};

PermutationGroup::PermutationGroup(std::vector<Permutation> generators, ChainHints hints)
    : data_(std::make_shared<Data>()) {
  for (const Permutation& g : generators) data_->degree = std::max(data_->degree, g.degree());
  for (const Point point : hints.base) data_->degree = std::max(data_->degree, std::size_t{point} + 1);
  for (Permutation& g : generators) {
    checkpoint();
    if (g.degree() != data_->degree) g = g.with_degree(data_->degree);
  }
  data_->generators = std::move(generators);
  data_->hints = std::move(hints);
}

PermutationGroup::PermutationGroup(StabilizerChain chain) : PermutationGroup(chain.generators()) {
  data_->degree = chain.degree();
  data_->known_order.get([&] { return chain.order(); });
  data_->chain.get([&] { return std::move(chain); });
}

PermutationGroup PermutationGroup::of_order(std::vector<Permutation> generators, Integer order) {
  PermutationGroup group(std::move(generators), {.order_bound = std::move(order)});
  group.data_->bound_is_order = true;
  return group;
}

std::size_t PermutationGroup::degree() const { return data_->degree; }
const std::vector<Permutation>& PermutationGroup::generators() const { return data_->generators; }
const Integer& PermutationGroup::order() const {
  const std::optional<Integer>& known = data_->order_without_chain(*this);
  return known ? *known : chain().order();
}

const StabilizerChain& PermutationGroup::chain() const {
  return data_->chain.get([&] {
    ChainHints hints = data_->hints;
    if (const std::optional<Integer>& known = data_->order_without_chain(*this)) hints.order_bound = known;
    return StabilizerChain(degree(), generators(), std::move(hints));
  });
}

std::vector<std::vector<Point>> PermutationGroup::orbits() const {
  std::vector<std::vector<Point>> result;
  std::vector<bool> seen(degree());
  for (Point start = 0; start < degree(); ++start) {
    if (seen[start]) continue;
    std::vector<Point>& orbit = result.emplace_back(1, start);
    seen[start] = true;
    for (std::size_t i = 0; i < orbit.size(); ++i) {
      checkpoint();
      for (const Permutation& g : generators()) {
        if (!seen[g[orbit[i]]]) orbit.push_back(g[orbit[i]]);
        seen[g[orbit[i]]] = true;
      }
    }
    std::sort(orbit.begin(), orbit.end());
  }
  return result;
}

bool PermutationGroup::is_abelian() const {
  for (auto a = generators().begin(); a != generators().end(); ++a) {
    for (auto b = generators().begin(); b != a; ++b) {
      checkpoint();
      if (*a * *b != *b * *a) return false;
    }
  }
  return true;
}

ChainHints PermutationGroup::subgroup_hints(const std::vector<Permutation>& generators) const {
  for (const Permutation& g : generators) {
    if (!contains(g)) throw DomainError("the permutation " + text(g) + " is not in the group");
  }
  return {.base = chain().base(), .base_is_complete = true, .order_bound = order()};
}

PermutationGroup PermutationGroup::subgroup(std::vector<Permutation> generators) const {
  ChainHints hints = subgroup_hints(generators);
  for (Permutation& g : generators) g = g.with_degree(degree());
  PermutationGroup result(std::move(generators), std::move(hints));
  result.data_->degree = degree();
  return result;
}

PermutationGroup PermutationGroup::normal_closure(const std::vector<Permutation>& generators) const {
  StabilizerChain closure(degree(), generators, subgroup_hints(generators));
  for (std::size_t i = 0; i < closure.generators().size(); ++i) {
    for (const Permutation& g : chain().generators()) closure.add_generator(closure.generators()[i].conjugated(g));
  }
  return PermutationGroup(std::move(closure));
}

PermutationGroup PermutationGroup::derived_subgroup() const {
  return data_->derived.get([&] {
    if (is_abelian()) return PermutationGroup(StabilizerChain(degree()));
    if (const auto giant = groups::Giant::recognize(*this)) return giant->derived_subgroup(degree());
    std::vector<Permutation> commutators;
    const std::vector<Permutation>& needed = chain().generators();
    for (auto a = needed.begin(); a != needed.end(); ++a) {
      for (auto b = needed.begin(); b != a; ++b) {
        checkpoint();
        Permutation c = commutator(*b, *a);
        if (!c.is_identity()) commutators.push_back(std::move(c));
      }
    }
    return normal_closure(commutators);
  });
}

std::vector<PermutationGroup> PermutationGroup::derived_series() const {
  std::vector<PermutationGroup> series{*this};
  for (;;) {
    PermutationGroup next = series.back().derived_subgroup();
    if (next.order() == series.back().order()) return series;
    series.push_back(std::move(next));
  }
}

Report report(const PermutationGroup& group) {
  return Report::record()
      .set("degree", group.degree())
      .set("order", group.order())
      .set("generators", group.generators());
}

}  // namespace lozenge
