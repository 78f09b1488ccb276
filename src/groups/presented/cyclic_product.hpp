#pragma once

#include <optional>
#include <vector>

#include "lozenge/groups/group_presentation.hpp"

namespace lozenge::groups {

/// Whether the commutator of each pair of generators is among the relators.
bool is_plainly_abelian(const GroupPresentation& presentation);

/// Whether it is <a, b | a^l, b^m, (ab)^n> with 1/l + 1/m + 1/n <= 1. That group tiles the Euclidean or the hyperbolic
/// plane, so it is infinite (von Dyck), though for large exponents it has no subgroup of small index to show that.
bool is_infinite_triangle_group(const GroupPresentation& presentation);

/// A free or direct product of the cyclic groups on the generators. Its word problem is solved on syllables, so orders
/// and exponents may have any size.
class CyclicProduct {
 public:
  /// Succeeds if the relators are powers of generators, with or without all their commutators.
  static std::optional<CyclicProduct> recognize(const GroupPresentation& presentation);

  bool is_abelian() const { return direct_; }
  /// The least word in the shortlex order.
  SyllableWord normal_form(const SyllableWord& word) const;
  GroupOrder element_order(const SyllableWord& word) const;

 private:
  Integer least_residue(const Syllable& syllable) const;

  std::vector<Integer> orders_;  // 0 for infinite
  bool direct_ = false;
};

}  // namespace lozenge::groups
