// The thesis algebra in twenty lines: its cohomology, the brackets of its deformations, and a comparison map.

#include <iostream>
#include <lozenge/homology/chain_maps.hpp>
#include <lozenge/homology/cohomology.hpp>

using namespace lozenge;

int main() {
  const auto [x1, x2, x3, x4] = generators<4>("x1 x2 x3 x4");
  const Resolution koszul(Algebra{relation(x3 * x1, x1 * x3), relation(x4 * x2, x2 * x4), relation(x4 * x1, x2 * x3),
                                  relation(x1 * x2, x2 * x3), relation(x3 * x2, x1 * x4), relation(x4 * x3, x1 * x4)});
  std::cout << text(hochschild_cohomology(koszul, 4, 0).dimensions) << '\n';  // 1, 2, 8, 13, 6

  const Cohomology deformations(koszul, 2, 0);
  const Cohomology obstructions(koszul, 3, 0);
  for (const Cochain& f : deformations.basis()) {
    const Cochain product = bracket(deformations.basis().front(), f);
    if (const auto witness = primitive(product)) {
      std::cout << latex(product) << " is the coboundary of " << latex(*witness) << '\n';
    } else {
      std::cout << latex(product) << " has the class " << text(obstructions.coordinates(product)) << '\n';
    }
  }

  std::cout << from_bar(koszul, 2)(tensor(1, x3 * x4, x2, 1)) << '\n';
}
