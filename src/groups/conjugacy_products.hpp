#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <vector>

#include "groups/conjugacy_access.hpp"

namespace lozenge::groups {

/// Products of conjugacy classes. Each costs one pass over the smaller class of the two.
class ClassProducts {
 public:
  explicit ClassProducts(ConjugacyClasses classes);

  /// How often `x * y` lies in each class, as x runs through the smaller of the two classes and y is one element of
  /// the other. Neither is the identity.
  std::vector<std::uint64_t> counts(std::size_t a, std::size_t b);

 private:
  void list_group_if_cheaper(std::size_t products);
  const std::vector<Point>& members(std::size_t c);

  ConjugacyClasses classes_;
  std::shared_ptr<const ClassIndex> index_;
  Integer searches_;  // that finding the class of every element could take
  Integer spent_;     // on products without an index, in the time that it takes to list one element
  std::vector<std::vector<Point>> members_;  // by class: images of the base if there is an index, else of all points
};

}  // namespace lozenge::groups
