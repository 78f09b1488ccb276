#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <vector>

#include "lozenge/groups/permutation_group.hpp"
#include "lozenge/support/limits.hpp"

namespace lozenge {

namespace groups {
struct ClassAccess;
}

/// The conjugacy classes of a finite group, numbered by element order and then by size, so that the identity is first.
///
/// A large group is not listed: seeded random elements suggest the classes, a backtrack search tells them apart and
/// finds their centralisers, and the class equation proves that none is missing.
class ConjugacyClasses {
 public:
  /// Throws `LimitError` as soon as it is clear that there are more than `max_classes` classes.
  explicit ConjugacyClasses(const PermutationGroup& group, std::size_t max_classes = limits::conjugacy_classes);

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
  std::size_t first_galois_conjugate(std::size_t c) const;

  /// Throws `DomainError` unless the group has `element`.
  std::size_t class_of(const Permutation& element) const;

 private:
  friend struct groups::ClassAccess;
  struct Data;
  std::shared_ptr<const Data> data_;
};

}  // namespace lozenge
