#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "lozenge/groups/group_structure.hpp"
#include "lozenge/groups/read_group.hpp"
#include "lozenge/text/source_text.hpp"

namespace lozenge {

/// A direct product whose cyclic factors may be infinite, or too large to act on points. It is kept in factors, and its
/// invariants follow from theirs.
class LargeProduct {
 public:
  /// A cyclic group by its order, which is 0 for Z, or any finite group.
  using Factor = std::variant<Integer, FiniteGroup>;

  /// If the product was read from a text, `source` is that text. Throws `DomainError` on a negative order.
  explicit LargeProduct(std::vector<Factor> factors, std::string name = {}, std::optional<SourceText> source = {});

  const std::string& name() const { return name_; }
  std::vector<std::string> generator_names() const;
  GroupOrder order() const;
  bool is_abelian() const { return rest_.is_abelian(); }
  AbelianGroup abelianization() const;
  /// The orders of G, G', G'', ... down to the first perfect term. Throws `DomainError` if the group is infinite, as
  /// does `class_statistics`.
  std::vector<Integer> derived_orders() const;
  ClassStatistics class_statistics() const;

  /// The group in a form that has elements: a presentation if all factors are cyclic, or else permutations. If those
  /// would have too many points, it throws an `InputError` that shows the source, or without one a `LimitError`.
  GroupDefinition definition() const;

 private:
  std::vector<Factor> factors_;
  std::string name_;
  std::optional<SourceText> source_;
  std::vector<Integer> cyclic_orders_;
  PermutationGroup rest_;  // the product of the other factors
};

/// The name, the order and the names of the generators.
Report report(const LargeProduct& group);

using GroupOrProduct = std::variant<GroupDefinition, LargeProduct>;

/// Reads what `read_group` does, but leaves a product such as "C1000000007xS3" in its factors.
GroupOrProduct read_group_or_product(std::string_view path_or_text);

/// The group in a form that has elements. It throws as `LargeProduct::definition` does.
GroupDefinition group_definition(const GroupOrProduct& group);

}  // namespace lozenge
