// The Jordan plane: its cohomology, a bracket, and the chain maps behind it.

#include <iostream>
#include <lozenge/homology/chain_maps.hpp>
#include <lozenge/homology/cohomology.hpp>

using namespace lozenge;

int main() {
  const auto [x, y] = generators<2>("x y");
  const Resolution koszul(Algebra{relation(y * x, x * y + x * x)});
  std::cout << text(hochschild_cohomology(koszul, 2, 0).dimensions) << '\n';

  const Cohomology deformations(koszul, 2, 0);
  const Cohomology derivations(koszul, 1, 0);
  for (const Cochain& f : deformations.basis()) {
    for (const Cochain& d : derivations.basis()) {
      std::cout << d << " takes " << f << " to " << text(deformations.coordinates(bracket(d, f))) << '\n';
    }
  }

  const Cochain exact(koszul, 2, {x * x});
  if (const auto witness = primitive(exact)) std::cout << exact << " is the coboundary of " << *witness << '\n';

  std::cout << latex(from_bar(koszul, 2)(tensor(1, y * y, x, 1))) << '\n';
}
