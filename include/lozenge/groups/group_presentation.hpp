#pragma once

#include <string_view>
#include <vector>

#include "lozenge/groups/abelian_group.hpp"
#include "lozenge/groups/free_group.hpp"

namespace lozenge {

/// Generators and relators. `PresentedGroup` answers questions about the group that they define.
class GroupPresentation {
 public:
  /// Relators that reduce freely to the identity are dropped.
  explicit GroupPresentation(FreeGroup generators, const std::vector<SyllableWord>& relators = {});
  GroupPresentation(const FreeGroup& generators, const std::vector<GroupExpression>& relators);
  /// Reads "<a, b | a^2, b^3 = 1, (a*b)^5>".
  static GroupPresentation parse(std::string_view text);

  const FreeGroup& free_group() const { return free_group_; }
  std::size_t rank() const { return free_group_.rank(); }
  const std::vector<SyllableWord>& relators() const { return relators_; }

  /// For each generator, the gcd of the exponents in the relators that are conjugate to its powers; 0 if there are
  /// none.
  std::vector<Integer> generator_exponents() const;
  /// G/G', from the Smith form of the exponent sums.
  AbelianGroup abelianization() const;

 private:
  FreeGroup free_group_;
  std::vector<SyllableWord> relators_;
};

Formula formula(const GroupPresentation& presentation, Style style);

}  // namespace lozenge
