// From words in a free group to the group that some of them define, its subgroups and its regular representation.

#include <iostream>
#include <lozenge/groups/cosets.hpp>
#include <lozenge/groups/group_algebra.hpp>
#include <lozenge/groups/group_structure.hpp>
#include <lozenge/groups/regular_representation.hpp>

using namespace lozenge;

int main() {
  const FreeGroup free = FreeGroup::on("a b");
  const SyllableWord a = free.generator(0);
  const SyllableWord b = free.generator(1);
  const SyllableWord word = pow(b * a * b.inverse(), 1'000'000'000'000);
  std::cout << word << '\n';                       // b*a^1000000000000*b^-1
  std::cout << word.cyclically_reduced() << '\n';  // a^1000000000000

  const PresentedGroup tetrahedral(GroupPresentation(free, {pow(a, 2), pow(b, 3), pow(a * b, 3)}));
  std::cout << tetrahedral.order() << '\n';                             // 12
  std::cout << tetrahedral.normal_form(free.parse("(a*b)^2")) << '\n';  // b^-1*a
  for (const CosetTable& cosets : low_index_subgroups(tetrahedral.presentation(), 3)) {
    const SubgroupPresentation subgroup(tetrahedral.presentation(), cosets);
    std::cout << subgroup.presentation().abelianization() << '\n';  // Z3, then Z2 x Z2
  }

  const FiniteGroup group = tetrahedral.finite_group();
  std::cout << class_statistics(group.action()).class_count << '\n';  // 4
  const RegularRepresentation regular(group);
  std::cout << regular.element(regular.matrix("b") * regular.matrix("b")) << '\n';  // b^-1
  std::cout << group_algebra(group).evaluate("(1 + b + b^2)^2") << '\n';            // 3*b^2 + 3*b + 3
}
