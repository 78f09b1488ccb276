#include "lozenge/groups/group_products.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <numeric>
#include <set>

#include "groups/catalogue/listed_group.hpp"
#include "groups/words/generator_names.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge {
namespace {

using groups::ElementMap;
using groups::ListedGroup;
using groups::SearchBudget;
using ElementNumber = ListedGroup::Element;

std::string product_name(const FiniteGroup& left, const char* mark, const FiniteGroup& right) {
  const auto operand = [](const std::string& name) {
    const bool is_product = name.find_first_of("x: ") != std::string::npos;
    return is_product ? "(" + name + ")" : name;
  };
  return left.name().empty() || right.name().empty() ? "" : operand(left.name()) + mark + operand(right.name());
}

ElementMap generator_numbers(const FiniteGroup& group) {
  ElementMap numbers;
  numbers.reserve(group.generators().size());
  for (const Permutation& g : group.generators())
    numbers.push_back(static_cast<ElementNumber>(group.elements().index_of(g)));
  return numbers;
}

ListedGroup with_cayley_table(const FiniteGroup& group) {
  const GroupElements& elements = group.elements();
  std::vector<ElementMap> table(elements.size());
  for (std::size_t i = 0; i < table.size(); ++i) table[i] = elements.row(i);
  return {elements.size(), static_cast<ElementNumber>(elements.identity()),
          [table = std::move(table)](ElementNumber a, ElementNumber b) { return table[a][b]; },
          generator_numbers(group)};
}

ElementMap images_under(const ElementMap& map, ElementMap elements) {
  for (ElementNumber& x : elements) x = map[x];
  return elements;
}

/// The word for an element in the generators with these names.
std::string word_in(const std::vector<std::string>& names, const std::vector<std::size_t>& letters) {
  std::string word;
  for (auto run = letters.begin(); run != letters.end();) {
    const auto end = std::find_if(run, letters.end(), [&](std::size_t letter) { return letter != *run; });
    word += (word.empty() ? "" : "*") + names[*run] + (end - run > 1 ? fmt::format("^{}", end - run) : "");
    run = end;
  }
  return word;
}

/// Finds the actions of H on N. An action gives the number of an automorphism of N for each element of H.
class ActionsOnGroup {
 public:
  ActionsOnGroup(const FiniteGroup& normal, const FiniteGroup& top)
      : normal_(normal), top_(top), n_(with_cayley_table(normal)), h_(with_cayley_table(top)) {
    groups::find_homomorphism(n_, n_, {.bijective = true}, budget_, [&](const ElementMap& map) {
      if (automorphisms_.size() == limits::automorphisms) {
        throw LimitError(
            fmt::format("the normal factor may have at most {} automorphisms; give a presentation or permutations",
                        limits::automorphisms));
      }
      numbers_.emplace(images_under(map, n_.generators), automorphisms_.size());
      automorphisms_.push_back(map);
      return false;
    });
  }

  /// One nontrivial action for each isomorphism type of product.
  std::vector<ElementMap> with_distinct_products() {
    std::vector<ElementMap> actions = up_to_conjugacy();
    std::stable_sort(actions.begin(), actions.end(),
                     [&](const ElementMap& a, const ElementMap& b) { return kernel_order(a) < kernel_order(b); });
    std::vector<ElementMap> distinct;
    std::vector<ListedGroup> products;
    for (const ElementMap& action : actions) {
      if (kernel_order(action) == h_.size()) continue;
      ListedGroup product = listed_product(action);
      if (std::any_of(products.begin(), products.end(),
                      [&](const ListedGroup& known) { return are_isomorphic(known, product, budget_); })) {
        continue;
      }
      products.push_back(std::move(product));
      distinct.push_back(action);
    }
    return distinct;
  }

  /// The product acts on the elements of N, and also on the points of H if the action has a kernel.
  SemidirectProduct product(const ElementMap& action) const {
    const ElementMap of_normal = generator_numbers(normal_);
    const ElementMap of_top = generator_numbers(top_);
    const std::vector<std::string> names = groups::default_generator_names(of_normal.size() + of_top.size());
    std::vector<Permutation> generators;
    for (const ElementNumber g : of_normal) {
      ElementMap images(n_.size());
      for (ElementNumber x = 0; x < images.size(); ++x) images[x] = n_.times(x, g);
      generators.emplace_back(std::move(images));
    }
    std::string relations;
    for (std::size_t t = 0; t < of_top.size(); ++t) {
      const ElementMap& map = automorphisms_[action[of_top[t]]];
      const Permutation beside = kernel_order(action) > 1 ? top_.generators()[t] : Permutation();
      generators.push_back(direct_sum(Permutation(map), n_.size(), beside));
      for (std::size_t s = 0; s < of_normal.size(); ++s) {
        if (map[of_normal[s]] == of_normal[s]) continue;
        relations += fmt::format("{}{}^{} = {}", relations.empty() ? "" : ", ", names[s], names[of_normal.size() + t],
                                 word_in(names, normal_.elements().word(map[of_normal[s]])));
      }
    }
    const PermutationGroup group = PermutationGroup::of_order(std::move(generators), n_.size() * h_.size());
    return {FiniteGroup(group, {product_name(normal_, ":", top_)}), relations};
  }

 private:
  std::size_t kernel_order(const ElementMap& action) const {
    return static_cast<std::size_t>(std::count(action.begin(), action.end(), action[h_.one]));
  }

  ListedGroup automorphism_group() {
    const auto compose = [this](ElementNumber a, ElementNumber b) {
      constexpr std::size_t steps_per_look_up = 8;
      budget_.spend(steps_per_look_up);
      return numbers_.at(images_under(automorphisms_[b], images_under(automorphisms_[a], n_.generators)));
    };
    ElementMap all(automorphisms_.size());
    std::iota(all.rbegin(), all.rend(), 0);
    return {all.size(), numbers_.at(n_.generators), compose, all};
  }

  /// Actions that are conjugate in Aut(N) give isomorphic products, so one of each class is enough.
  std::vector<ElementMap> up_to_conjugacy() {
    const ListedGroup aut = automorphism_group();
    std::vector<ElementMap> actions;
    std::set<ElementMap> seen;
    groups::find_homomorphism(h_, aut, {.up_to_conjugacy = true}, budget_, [&](const ElementMap& action) {
      const ElementMap images = images_under(action, h_.generators);
      if (!seen.insert(images).second) return false;
      budget_.spend(action.size());
      actions.push_back(action);
      for (ElementNumber by = 0; images.size() > 1 && by < aut.size(); ++by) {
        if (aut.conjugate(images[0], by) != images[0]) continue;
        ElementMap conjugates = images;
        for (ElementNumber& x : conjugates) x = aut.conjugate(x, by);
        seen.insert(std::move(conjugates));
      }
      return false;
    });
    return actions;
  }

  /// The element h*n has the number h |N| + n.
  ListedGroup listed_product(const ElementMap& action) {
    const auto size = static_cast<ElementNumber>(n_.size());
    const auto times = [this, action, size](ElementNumber a, ElementNumber b) {
      budget_.spend(1);
      return h_.times(a / size, b / size) * size + n_.times(automorphisms_[action[b / size]][a % size], b % size);
    };
    ElementMap generators;
    generators.reserve(h_.generators.size() + n_.generators.size());
    for (const ElementNumber h : h_.generators) generators.push_back(h * size + n_.one);
    for (const ElementNumber n : n_.generators) generators.push_back(h_.one * size + n);
    return {n_.size() * h_.size(), h_.one * size + n_.one, times, generators};
  }

  const FiniteGroup& normal_;
  const FiniteGroup& top_;
  ListedGroup n_, h_;
  SearchBudget budget_;
  std::vector<ElementMap> automorphisms_;
  std::map<ElementMap, ElementNumber> numbers_;  // of the automorphisms, by the images of the generators
};

}  // namespace

FiniteGroup wreath_product(const FiniteGroup& base, const FiniteGroup& top) {
  const std::size_t block = std::max<std::size_t>(base.action().degree(), 1);
  const std::size_t copies = top.action().degree();
  if (block * copies > limits::wreath_points) {
    throw LimitError(fmt::format("a wreath product may act on at most {} points", limits::wreath_points));
  }
  std::vector<Permutation> generators;
  for (const std::vector<Point>& orbit : top.action().orbits()) {
    for (const Permutation& g : base.generators()) generators.push_back(direct_sum({}, orbit.front() * block, g));
  }
  for (const Permutation& g : top.generators()) {
    std::vector<Point> images(block * copies);
    for (Point point = 0; point < images.size(); ++point) {
      images[point] = static_cast<Point>(g[static_cast<Point>(point / block)] * block + point % block);
    }
    generators.emplace_back(std::move(images));
  }
  const Integer order = pow(base.order(), static_cast<std::int64_t>(copies)) * top.order();
  return FiniteGroup(PermutationGroup::of_order(std::move(generators), order), {product_name(base, " wr ", top)});
}

std::vector<SemidirectProduct> semidirect_products(const FiniteGroup& normal, const FiniteGroup& top) {
  if (std::max(normal.order(), top.order()) > limits::semidirect_factor_order ||
      normal.order() * top.order() > limits::semidirect_order) {
    throw LimitError(fmt::format("a semidirect product may have the order {} at most, and each factor the order {}",
                                 limits::semidirect_order, limits::semidirect_factor_order));
  }
  ActionsOnGroup actions(normal, top);
  const std::vector<ElementMap> distinct = actions.with_distinct_products();
  std::vector<SemidirectProduct> products;
  products.reserve(distinct.size());
  for (const ElementMap& action : distinct) products.push_back(actions.product(action));
  return products;
}

}  // namespace lozenge
