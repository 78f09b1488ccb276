#pragma once

#include <cstddef>
#include <iterator>
#include <optional>
#include <utility>
#include <vector>

#include "lozenge/groups/group_order.hpp"
#include "lozenge/scalars/prime_power.hpp"

namespace lozenge {

/// The type of a finitely generated abelian group.
class AbelianGroup {
 public:
  /// The product of cyclic groups of any orders, such as elementary divisors or invariant factors; 0 stands for Z.
  explicit AbelianGroup(const std::vector<Integer>& cyclic_orders = {});

  /// The invariant factors of the torsion subgroup: each is more than 1 and divides the next.
  const std::vector<Integer>& invariant_factors() const { return invariant_factors_; }
  /// The elementary divisors of the torsion subgroup, which are prime powers, in ascending order.
  std::vector<Integer> elementary_divisors() const;
  /// The elementary divisors in factored form, sorted by prime and then by exponent.
  std::vector<PrimePower> primary_factors() const;
  std::size_t free_rank() const { return free_rank_; }
  /// The invariant factors, then 0 for each copy of Z.
  std::vector<Integer> invariants() const;
  GroupOrder order() const;
  bool is_cyclic() const { return invariant_factors_.size() + free_rank_ <= 1; }

  friend bool operator==(const AbelianGroup& a, const AbelianGroup& b) { return a.invariants() == b.invariants(); }

 private:
  friend class AbelianGroups;

  std::vector<Integer> invariant_factors_;
  std::size_t free_rank_ = 0;
  std::optional<std::vector<PrimePower>> primary_factors_;  // if they are known without factoring
};

/// `Z2 x Z6 x Z`
Formula formula(const AbelianGroup& group, Style style);

/// In JSON: `elementary_divisors`, `invariant_factors`, and `free_rank` unless it is 0.
Report report(const AbelianGroup& group);

/// The abelian groups of one order, one of each type. They are made one at a time, so there may be any number of them.
class AbelianGroups {
 public:
  /// Factors the order, which must be positive.
  explicit AbelianGroups(const Integer& order);

  const std::vector<PrimePower>& factorization() const { return factorization_; }
  /// The product of the partition numbers of the exponents.
  Integer count() const;

  class Iterator {
   public:
    using value_type = AbelianGroup;
    using difference_type = std::ptrdiff_t;

    AbelianGroup operator*() const;
    Iterator& operator++();
    void operator++(int) { ++*this; }
    bool operator==(std::default_sentinel_t /*end*/) const { return finished_; }

   private:
    friend class AbelianGroups;
    std::vector<std::pair<Integer, std::vector<std::int64_t>>> partitions_;  // for each prime, the largest part first
    bool finished_ = false;
  };

  /// The list runs from the group with the most factors to the cyclic one.
  Iterator begin() const;
  static std::default_sentinel_t end() { return {}; }

 private:
  std::vector<PrimePower> factorization_;
};

/// A table with three columns: elementary divisors, invariant factors and the group. In JSON, a list of the groups.
Report report(const AbelianGroups& groups);

}  // namespace lozenge
