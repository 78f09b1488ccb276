#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <vector>

#include "groups/conjugacy/conjugacy_access.hpp"

namespace lozenge::groups {

/// Products of conjugacy classes. Each costs one pass over the smaller class of the two.
class ClassProducts {
 public:
  explicit ClassProducts(ConjugacyClasses classes);

  const ConjugacyClasses& classes() const { return classes_; }
  /// How often `x * y` lies in each class, as x runs through the smaller of the two classes and y is one element of
  /// the other. Neither is the identity.
  std::vector<std::uint64_t> counts(std::size_t a, std::size_t b);
  /// About how many nanoseconds the products of one class with all the others take.
  std::uint64_t cost(std::size_t c) const;

 private:
  void list_group_if_cheaper(std::size_t products);
  const std::vector<Point>& members(std::size_t c);

  ConjugacyClasses classes_;
  std::shared_ptr<const ClassIndex> index_;
  std::uint64_t product_cost_;               // the cost of classifying one product without an index
  Integer spent_;                            // the cost of all such products so far
  std::vector<std::vector<Point>> members_;  // by class: images of the base if there is an index, else of all points
};

}  // namespace lozenge::groups
