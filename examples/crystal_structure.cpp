// From a structure, and from a list of operations, to the degeneracies at a wave vector.

#include <iostream>
#include <lozenge/representations/crystal_structure.hpp>
#include <lozenge/text/print.hpp>

int main() {
  using namespace lozenge;
  const Rational half(1, 2);

  const CrystalStructure silicon{.cell = {{{0, 2.7155, 2.7155}, {2.7155, 0, 2.7155}, {2.7155, 2.7155, 0}}},
                                 .atoms = {{"Si", {0, 0, 0}}, {"Si", {0.25, 0.25, 0.25}}}};
  const SpaceGroup diamond = find_symmetry(silicon).group;
  std::cout << diamond.symbol() << ": " << irrep_degrees(LittleGroup(diamond, {half, 0, half})) << '\n';

  const SpaceGroup screw = SpaceGroup::from_operations(parse_operations("-x, y+1/2, -z; -x, -y, -z"));
  std::cout << screw.symbol() << ": " << irrep_degrees(LittleGroup(screw, {0, half, 0})) << '\n';
}
