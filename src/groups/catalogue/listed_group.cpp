#include "groups/catalogue/listed_group.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>

#include "lozenge/groups/group_products.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge::groups {
namespace {

using ListedElement = ListedGroup::Element;

/// Extends an orbit, whose points are marked as `reached`, until the generators preserve it.
void close_listed_orbit(std::vector<ListedElement>& orbit, std::vector<bool>& reached,
                        const std::vector<ListedElement>& generators, const ListedGroup::Product& act) {
  for (std::size_t i = 0; i < orbit.size(); ++i) {
    checkpoint();
    for (const ListedElement g : generators) {
      const ListedElement image = act(orbit[i], g);
      if (!reached[image]) orbit.push_back(image);
      reached[image] = true;
    }
  }
}

void find_orders_and_inverses(ListedGroup& group) {
  for (ListedElement g = 0; g < group.size(); ++g) {
    if (group.order_of(g) != 0) continue;
    checkpoint();
    std::vector<ListedElement> powers{group.one};
    for (ListedElement power = g; power != group.one; power = group.times(power, g)) powers.push_back(power);
    const std::size_t order = powers.size();
    for (std::size_t k = 0; k < order; ++k) {
      group.profiles[powers[k]][0] = static_cast<ListedElement>(order / std::gcd(order, k));
      group.inverses[powers[k]] = powers[(order - k) % order];
    }
  }
}

void find_classes_and_roots(ListedGroup& group) {
  std::vector<bool> reached(group.size());
  for (ListedElement g = 0; g < group.size(); ++g) {
    ++group.profiles[group.times(g, g)][2];
    if (reached[g]) continue;
    reached[g] = true;
    group.is_first_of_class[g] = true;
    std::vector<ListedElement> conjugates{g};
    close_listed_orbit(conjugates, reached, group.generators,
                       [&](ListedElement x, ListedElement by) { return group.conjugate(x, by); });
    for (const ListedElement x : conjugates) group.profiles[x][1] = static_cast<ListedElement>(conjugates.size());
  }
}

struct ImageBacktrack {
  const ListedGroup& source;
  const ListedGroup& target;
  bool bijective;
  SearchBudget& budget;
  const std::function<bool(const ElementMap&)>& accept;
  std::vector<std::vector<ListedElement>> candidates{};
  std::vector<ListedElement> images{};
  ElementMap map{};
  std::vector<ListedElement> domain{};

  static constexpr ListedElement unset = ~ListedElement{0};

  /// Makes `map` the homomorphism with the images chosen so far, if there is one.
  bool extend() {
    map.resize(source.size(), unset);
    for (const ListedElement x : domain) map[x] = unset;
    domain.assign(1, source.one);
    map[source.one] = target.one;
    for (std::size_t i = 0; i < domain.size(); ++i) {
      budget.spend(images.size());
      for (std::size_t s = 0; s < images.size(); ++s) {
        const ListedElement x = source.times(domain[i], source.generators[s]);
        const ListedElement y = target.times(map[domain[i]], images[s]);
        if (map[x] == y) continue;
        // Only the identity has the order 1, so a map that keeps the profiles is injective.
        if (map[x] != unset || (bijective && source.profiles[x] != target.profiles[y])) return false;
        map[x] = y;
        domain.push_back(x);
      }
    }
    return true;
  }

  bool search() {
    if (!extend()) return false;
    if (images.size() == candidates.size()) return accept(map);
    for (const ListedElement image : candidates[images.size()]) {
      images.push_back(image);
      if (search()) return true;
      images.pop_back();
    }
    return false;
  }
};

}  // namespace

void SearchBudget::spend(std::size_t steps) {
  checkpoint();
  if ((spent_ += steps) <= limits::homomorphism_steps) return;
  throw LimitError(
      fmt::format("the actions could not be listed and compared in {} steps; give a presentation or permutations",
                  limits::homomorphism_steps));
}

ListedGroup::ListedGroup(std::size_t order, Element identity, Product product, const std::vector<Element>& generating)
    : one(identity), times(std::move(product)), inverses(order), profiles(order), is_first_of_class(order) {
  std::vector<Element> subgroup{one};
  std::vector<bool> reached(order);
  reached[one] = true;
  for (const Element g : generating) {
    if (reached[g]) continue;
    generators.push_back(g);
    close_listed_orbit(subgroup, reached, generators, times);
  }
  find_orders_and_inverses(*this);
  find_classes_and_roots(*this);
}

bool find_homomorphism(const ListedGroup& source, const ListedGroup& target, HomomorphismSearch search,
                       SearchBudget& budget, const std::function<bool(const ElementMap&)>& accept) {
  ImageBacktrack backtrack{source, target, search.bijective, budget, accept};
  for (const ListedElement g : source.generators) {
    std::vector<ListedElement>& candidates = backtrack.candidates.emplace_back();
    for (ListedElement y = 0; y < target.size(); ++y) {
      if (search.up_to_conjugacy && g == source.generators.front() && !target.is_first_of_class[y]) continue;
      if (search.bijective ? source.profiles[g] == target.profiles[y] : source.order_of(g) % target.order_of(y) == 0) {
        candidates.push_back(y);
      }
    }
  }
  return backtrack.search();
}

bool are_isomorphic(const ListedGroup& a, const ListedGroup& b, SearchBudget& budget) {
  budget.spend(a.size() + b.size());
  const auto sorted = [](std::vector<ListedGroup::Profile> profiles) {
    std::sort(profiles.begin(), profiles.end());
    return profiles;
  };
  return sorted(a.profiles) == sorted(b.profiles) &&
         find_homomorphism(a, b, {.bijective = true, .up_to_conjugacy = true}, budget,
                           [](const ElementMap&) { return true; });
}

}  // namespace lozenge::groups
