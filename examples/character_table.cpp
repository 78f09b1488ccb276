// The icosahedral group: its character table, a tensor square, and the basis that splits it.

#include <iostream>
#include <lozenge/representations/decomposition.hpp>
#include <lozenge/representations/irreps.hpp>

using namespace lozenge;

int main() {
  const CharacterTable table(finite_group("A5"));
  std::cout << latex(table) << '\n';

  const Representation rotations = irreducible_representation(table, 1);
  const Decomposition square = decompose(tensor_product(rotations, rotations), table);
  std::cout << character_sum(square.multiplicities) << '\n';  // chi1 + chi2 + chi5
  std::cout << square.basis << '\n';

  if (const auto orthogonal = unitary_form(rotations)) std::cout << *orthogonal << '\n';
}
