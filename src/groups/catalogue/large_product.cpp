#include "lozenge/groups/large_product.hpp"

#include <fmt/core.h>

#include <set>

#include "groups/catalogue/products.hpp"
#include "groups/words/generator_names.hpp"
#include "lozenge/groups/named_groups.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "text/characters/source.hpp"

namespace lozenge {

LargeProduct::LargeProduct(std::vector<Factor> factors, std::string name, std::optional<SourceText> source)
    : factors_(std::move(factors)), name_(std::move(name)), source_(std::move(source)) {
  std::vector<FiniteGroup> others;
  for (const Factor& factor : factors_) {
    if (const auto* const order = std::get_if<Integer>(&factor)) {
      if (order->sign() < 0) throw DomainError("a cyclic group cannot have the order " + order->str());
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
    names.push_back(group != nullptr ? group->generator_names() : groups::default_generator_names(1));
  }
  return groups::product_generator_names(names);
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

std::vector<Integer> LargeProduct::derived_orders() const {
  const std::optional<Integer> whole = order().finite;
  if (!whole) throw DomainError("the group is infinite");
  std::vector<Integer> series{*whole};
  for (const PermutationGroup& term : rest_.derived_subgroup().derived_series()) {
    if (term.order() != series.back()) series.push_back(term.order());
  }
  return series;
}

ClassStatistics LargeProduct::class_statistics() const {
  const ClassStatistics cyclic = lozenge::class_statistics(AbelianGroup(cyclic_orders_));
  return product_statistics(cyclic, lozenge::class_statistics(rest_));
}

GroupDefinition LargeProduct::definition() const {
  if (cyclic_orders_.size() == factors_.size())
    return groups::product_of_cyclic_groups(generator_names(), cyclic_orders_, true);
  Integer points = rest_.degree();
  for (const Integer& order : cyclic_orders_) points += order;
  if (order().is_infinite() || points > limits::permutation_degree) {
    const std::string message = fmt::format(
        "the elements of this product would be permutations of more than {} points, so only its "
        "order and structure can be found",
        limits::permutation_degree);
    if (source_) source_->span().fail(message);
    throw LimitError(message);
  }
  std::vector<FiniteGroup> finite;
  for (const Factor& factor : factors_) {
    const auto* const order = std::get_if<Integer>(&factor);
    finite.push_back(order != nullptr ? cyclic_group(static_cast<std::size_t>(order->to_int64().value_or(0)))
                                      : std::get<FiniteGroup>(factor));
  }
  return direct_product(finite);
}

GroupDefinition group_definition(const GroupOrProduct& group) {
  const auto* const product = std::get_if<LargeProduct>(&group);
  return product != nullptr ? product->definition() : std::get<GroupDefinition>(group);
}

PresentedGroup groups::product_of_cyclic_groups(const std::vector<std::string>& generators,
                                                const std::vector<Integer>& orders, bool commuting) {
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

std::vector<std::string> groups::product_generator_names(const std::vector<std::vector<std::string>>& factors) {
  std::vector<std::string> names;
  for (const bool numbered : {false, true}) {
    names.clear();
    for (std::size_t f = 0; f < factors.size(); ++f) {
      for (const std::string& name : factors[f]) names.push_back(numbered ? name + std::to_string(f + 1) : name);
    }
    if (std::set(names.begin(), names.end()).size() == names.size()) return names;
  }
  return groups::default_generator_names(names.size());
}

}  // namespace lozenge
