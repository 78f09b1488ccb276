// The Hochschild cohomology ring of k[x]/(x^3), and its first degree as a Lie algebra.

#include <iostream>
#include <lozenge/homology/hochschild_ring.hpp>
#include <lozenge/homology/outer_derivations.hpp>
#include <lozenge/text/print.hpp>

using namespace lozenge;

int main() {
  const auto [x] = generators<1>("x");
  const Algebra algebra{relation(pow(x, 3))};
  const HochschildRing ring = hochschild_ring(algebra, 4);
  std::cout << ring.relations() << '\n';                           // h0_2^3, h0_2^2*h1_1, h0_2^2*h2_1
  std::cout << ring.multiply(ring["h1_1"], ring["h2_1"]) << '\n';  // h3_1
  std::cout << ring.bracket(ring["h1_1"], ring["h2_1"]) << '\n';   // -3*h2_1
  std::cout << alg_file(ring.presentation());

  const LieAlgebra outer = outer_derivations(algebra).lie_algebra.value();
  std::cout << outer.derived_series() << '\n';  // 2, 1, 0
}
