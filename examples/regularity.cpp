// The Nakayama automorphism, the superpotential and the point scheme of a skew polynomial ring.
#include <iostream>
#include <lozenge/lozenge.hpp>

using namespace lozenge;

int main() {
  const auto [x, y, z] = generators<3>("x y z");
  const auto q = parameter("q");
  const Algebra skew{relation(y * x, q * x * y), relation(z * x, x * z), relation(z * y, y * z)};
  const Regularity found = regularity(skew);
  std::cout << found.as_regular << ", " << found.calabi_yau << '\n';  // yes, no
  std::cout << found.nakayama.value()(y) << '\n';                     // q*y
  std::cout << point_scheme(skew).equations.at(0) << '\n';
}
