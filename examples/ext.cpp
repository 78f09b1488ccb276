// Hom, Ext and Tor between modules, and Hochschild cohomology with coefficients in a bimodule.

#include <iostream>
#include <lozenge/lozenge.hpp>

using namespace lozenge;

int main() {
  const Algebra kronecker = read_algebra("kronecker");
  const Module first = simple_module(kronecker, 0);
  const Module second = simple_module(kronecker, 1);
  std::cout << ext_dimensions(first, second, 2).dimensions << '\n';        // 0, 2, 0
  std::cout << tor_dimensions(first, dual(second), 2).dimensions << '\n';  // 0, 2, 0

  const Ext classes(first, second, 1);
  const Extension sequence = extension(classes, classes.representative({1, 3}));
  std::cout << sequence.middle().dimension_vector() << '\n';                    // 1, 1
  std::cout << hom_basis(sequence.middle(), sequence.middle()).size() << '\n';  // 1

  const Ext pulled_back(sequence.middle(), second, 1);
  std::cout << pullback(sequence.projection, classes, pulled_back).rank() << '\n';  // 1

  const Algebra numbers = parse_algebra("generators: x\nrelations: x^2");
  const Matrix block{{0, 1}, {0, 0}};
  const Bimodule twisted = Bimodule::from_matrices(numbers, {block.transpose()}, {-block});
  std::cout << hochschild_cohomology(twisted, 3).dimensions << '\n';                          // 1, 1, 1, 1
  std::cout << hochschild_homology(Bimodule::regular(numbers).dual(), 3).dimensions << '\n';  // 2, 1, 1, 1
}
