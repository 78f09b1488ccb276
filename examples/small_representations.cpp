// Three regular representations split exactly: of a point group, and of two little co-groups with their factor systems.

#include <iostream>
#include <lozenge/representations/decomposition.hpp>
#include <lozenge/representations/space_group.hpp>

using namespace lozenge;

namespace {

void show(const std::string& title, const LittleGroup& little) {
  std::cout << title << ": the little co-group has order " << little.operations().size() << '\n';
  for (const Irrep& irrep : irreps(little)) {
    std::cout << "  degree " << irrep.degree << ": " << little.operations()[1] << " -> " << irrep.matrices[1] << '\n';
  }
}

}  // namespace

int main() {
  // The point group 3m of P3m1: the regular representation is A1 + A2 + 2E.
  const FiniteGroup point_group = finite_group("[[0,-1,0],[1,-1,0],[0,0,1]], [[0,-1,0],[-1,0,0],[0,0,1]]");
  const Decomposition regular = decompose(Representation::regular(point_group), CharacterTable(point_group));
  std::cout << "3m: " << character_sum(regular.multiplicities) << '\n';

  const Rational half(1, 2);
  show("P4_2/mnm at X", LittleGroup(SpaceGroup(136), {0, half, 0}));

  // Degrees 2, 2, 2 and 6, whose squares add up to 48.
  const SpaceGroup garnet(230);
  show("Ia-3d at H", LittleGroup(garnet, garnet.conventional_wave_vector({half, -half, half})));
}
