#include "groups/catalogue/large_product.hpp"

#include <fmt/core.h>

#include <set>

#include "groups/words/generator_names.hpp"
#include "lozenge/groups/named_groups.hpp"
#include "lozenge/support/limits.hpp"

namespace lozenge::groups {

LargeProduct::LargeProduct(std::vector<Factor> factors, std::string name, detail::Span place)
    : factors_(std::move(factors)), name_(std::move(name)), place_(std::move(place)) {
  std::vector<FiniteGroup> others;
  for (const Factor& factor : factors_) {
    if (const auto* const order = std::get_if<Integer>(&factor)) {
      cyclic_orders_.push_back(*order);
    } else {
      others.push_back(std::get<FiniteGroup>(factor));
    }
  }
  if (!others.empty()) rest_ = direct_product(others).action();
}

std::vector<std::string> LargeProduct::generator_names() const {
  std::vector<std::vector<std::string>> names;
  for (const Factor& factor : factors_) {
    const auto* const group = std::get_if<FiniteGroup>(&factor);
    names.push_back(group != nullptr ? group->generator_names() : default_generator_names(1));
  }
  return product_generator_names(names);
}

GroupOrder LargeProduct::order() const {
  Integer order = rest_.order();
  for (const Integer& factor : cyclic_orders_) order *= factor;
  return order.is_zero() ? GroupOrder::infinite("it has the factor Z") : GroupOrder{order};
}

AbelianGroup LargeProduct::abelianization() const {
  std::vector<Integer> orders = lozenge::abelianization(rest_).invariants();
  orders.insert(orders.end(), cyclic_orders_.begin(), cyclic_orders_.end());
  return AbelianGroup(orders);
}

std::vector<Integer> LargeProduct::derived_series() const {
  std::vector<Integer> series{order().finite.value_or(0)};
  for (const PermutationGroup& term : rest_.derived_subgroup().derived_series()) series.push_back(term.order());
  return series;
}

ClassStatistics LargeProduct::class_statistics() const {
  const ClassStatistics a = lozenge::class_statistics(AbelianGroup(cyclic_orders_));
  const ClassStatistics b = lozenge::class_statistics(rest_);
  ClassStatistics both{a.class_count * b.class_count, a.center_order * b.center_order, lcm(a.exponent, b.exponent)};
  constexpr std::size_t most_pairs = 1'000'000;
  if (!a.element_orders || !b.element_orders || a.element_orders->size() * b.element_orders->size() > most_pairs) {
    return both;
  }
  auto& orders = both.element_orders.emplace();
  for (const auto& [order, count] : *a.element_orders) {
    checkpoint();
    for (const auto& [other, number] : *b.element_orders) orders[lcm(order, other)].add_product(count, number);
  }
  return both;
}

GroupDefinition LargeProduct::definition() const {
  if (cyclic_orders_.size() == factors_.size())
    return product_of_cyclic_groups(generator_names(), cyclic_orders_, true);
  Integer points = rest_.degree();
  for (const Integer& order : cyclic_orders_) points += order;
  if (order().is_infinite() || points > limits::permutation_degree) {
    place_.fail(
        fmt::format("the elements of this product would be permutations of more than {} points, so only its "
                    "order and structure can be found",
                    limits::permutation_degree));
  }
  std::vector<FiniteGroup> groups;
  for (const Factor& factor : factors_) {
    const auto* const order = std::get_if<Integer>(&factor);
    groups.push_back(order != nullptr ? cyclic_group(static_cast<std::size_t>(order->to_int64().value_or(0)))
                                      : std::get<FiniteGroup>(factor));
  }
  return direct_product(groups);
}

PresentedGroup product_of_cyclic_groups(const std::vector<std::string>& generators, const std::vector<Integer>& orders,
                                        bool commuting) {
  const FreeGroup free(generators);
  std::vector<SyllableWord> relators;
  for (std::size_t a = 0; a < orders.size(); ++a) {
    checkpoint();
    relators.push_back(pow(free.generator(a), orders[a]));
    for (std::size_t b = 0; commuting && b < a; ++b) {
      relators.emplace_back(free, std::vector<Syllable>{{b, -1}, {a, -1}, {b, 1}, {a, 1}});
    }
  }
  return PresentedGroup(GroupPresentation(free, relators));
}

std::vector<std::string> product_generator_names(const std::vector<std::vector<std::string>>& factors) {
  std::vector<std::string> names;
  for (const bool numbered : {false, true}) {
    names.clear();
    for (std::size_t f = 0; f < factors.size(); ++f) {
      for (const std::string& name : factors[f]) names.push_back(numbered ? name + std::to_string(f + 1) : name);
    }
    if (std::set(names.begin(), names.end()).size() == names.size()) return names;
  }
  return default_generator_names(names.size());
}

}  // namespace lozenge::groups
