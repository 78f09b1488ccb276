// Mulliken's labels for a molecule, and the labels of a little group.

#include <iostream>
#include <lozenge/representations/little_characters.hpp>
#include <lozenge/text/print.hpp>

using namespace lozenge;

int main() {
  const PointGroup fullerene = find_point_group("Ih").value();
  const CharacterTable table(fullerene.group());
  ClassFunction vector;
  for (std::size_t c = 0; c < table.size(); ++c) {
    vector.push_back(fullerene.cartesian(table.classes().representative(c)).trace());
  }
  write(std::cout, label_sum(mulliken_labels(fullerene, table), table.multiplicities(vector)), Format::text);  // T1u

  const SpaceGroup silicon(227);
  const LittleCharacters at_x(silicon, LittleGroup(silicon, {0, 1, 0}, Spin::half));
  std::cout << at_x.labels().front() << '\n';  // Xbar5
}
