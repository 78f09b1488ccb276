#pragma once

#include <string>
#include <variant>
#include <vector>

#include "lozenge/groups/group_structure.hpp"
#include "lozenge/groups/read_group.hpp"
#include "text/characters/source.hpp"

namespace lozenge::groups {

/// A factor in a product of names: a cyclic group by its order, which is 0 for Z, or any finite group.
using Factor = std::variant<Integer, FiniteGroup>;

/// A direct product whose cyclic factors are too large to act on points. Its invariants follow from its factors'.
class LargeProduct {
 public:
  LargeProduct(std::vector<Factor> factors, std::string name, detail::Span place);

  const std::string& name() const { return name_; }
  std::vector<std::string> generator_names() const;
  GroupOrder order() const;
  bool is_abelian() const { return rest_.is_abelian(); }
  AbelianGroup abelianization() const;
  /// The orders of G, G', G'', ..., for a finite group that is not abelian.
  std::vector<Integer> derived_series() const;
  ClassStatistics class_statistics() const;

  /// The group in a form that has elements: a presentation if all factors are cyclic, or else permutations. Fails if
  /// those would have too many points.
  GroupDefinition definition() const;

 private:
  std::vector<Factor> factors_;
  std::string name_;
  detail::Span place_;
  std::vector<Integer> cyclic_orders_;
  PermutationGroup rest_;  // the product of the other factors
};

/// The free product, or with `commuting` the direct product, of cyclic groups on these generators.
PresentedGroup product_of_cyclic_groups(const std::vector<std::string>& generators, const std::vector<Integer>& orders,
                                        bool commuting);

/// The factors' own names where those all differ; otherwise each with the number of its factor.
std::vector<std::string> product_generator_names(const std::vector<std::vector<std::string>>& factors);

}  // namespace lozenge::groups
