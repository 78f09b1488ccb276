// An octahedral complex: how its d orbitals split when it is stretched along z, and with spin-orbit coupling.

#include <iostream>
#include <lozenge/groups/group_algebra.hpp>
#include <lozenge/representations/idempotents.hpp>
#include <lozenge/representations/level_splitting.hpp>
#include <lozenge/representations/mulliken.hpp>
#include <lozenge/representations/point_group_operations.hpp>
#include <lozenge/text/print.hpp>

using namespace lozenge;

int main() {
  const PointGroup cube = find_point_group("Oh").value();
  const PointGroup prism = find_point_group("D4h").value();
  const CharacterTable table(cube.group()), small(prism.group());

  const auto d = parse_representation(table, "Sym^2(vector) - 1", named_representations(cube, table));
  const Embedding along_z = embeddings(prism, cube).front();
  const LazyRepresentation stretched = restricted(d, along_z, small);
  std::cout << label_sum(mulliken_labels(prism, small), stretched.multiplicities()) << '\n';
  std::cout << symmetric_power(vector_representation(cube), 2) << '\n';
  std::cout << split_level(cube, "T2g x spin") << '\n';

  const Polynomial e = central_idempotent(small, 1).polynomial();
  std::cout << (group_algebra(prism.group()).multiply(e, e) == e) << '\n';  // 1
}
