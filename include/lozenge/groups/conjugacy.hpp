#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <vector>

#include "lozenge/groups/permutation_group.hpp"

namespace lozenge {

namespace groups {
class ClassIndex;
class ClassProducts;
}  // namespace groups

namespace limits {
inline constexpr std::size_t conjugacy_classes = 1U << 20U;  ///< of one group
}

/// The conjugacy classes of a finite group, numbered by element order and then by size, so that the identity is first.
///
/// A large group is not listed: seeded random elements suggest the classes, a backtrack search tells them apart and
/// finds their centralisers, and the class equation proves that none is missing.
class ConjugacyClasses {
 public:
  /// Throws `LimitError` as soon as it is clear that there are more than `most` classes.
  explicit ConjugacyClasses(const PermutationGroup& group, std::size_t most = limits::conjugacy_classes);
  explicit ConjugacyClasses(const StabilizerChain& chain) : ConjugacyClasses(PermutationGroup(chain)) {}

  const PermutationGroup& group() const;
  /// The number of classes.
  std::size_t size() const;

  const Permutation& representative(std::size_t c) const;
  const Integer& class_size(std::size_t c) const;
  std::uint64_t element_order(std::size_t c) const;
  /// The least common multiple of the element orders.
  Integer exponent() const;

  /// The class of the `k`-th powers of the elements of class `c`.
  std::size_t power(std::size_t c, std::int64_t k) const;
  std::vector<std::size_t> power_map(std::int64_t k) const;
  /// Whether the class holds every generator of the cyclic groups that it meets, so that characters are integers on it.
  bool is_rational(std::size_t c) const;
  /// The first class whose elements generate the same cyclic subgroups as those of `c`.
  std::size_t first_conjugate(std::size_t c) const;

  /// Throws `DomainError` unless the group has `element`.
  std::size_t class_of(const Permutation& element) const;
  /// The same for an element that is known to lie in the group, by its images of all the points.
  std::size_t class_of_member(const std::vector<Point>& images) const;

 private:
  friend class groups::ClassProducts;
  /// The class of every element, if the group was listed.
  std::shared_ptr<const groups::ClassIndex> index() const;
  /// How many other classes only a backtrack search tells from class `c`.
  std::size_t look_alikes(std::size_t c) const;

  struct Data;
  std::shared_ptr<const Data> data_;
};

}  // namespace lozenge
