// The minimal resolution of a module over a quantum space.

#include <iostream>
#include <lozenge/lozenge.hpp>

using namespace lozenge;

int main() {
  const auto [x, y, z] = generators<3>("x y z");
  const Algebra space{relation(y * x, 2 * x * y), relation(z * x, 3 * x * z), relation(z * y, 5 * y * z)};
  const ModuleResolution resolution(Module(left_ideal(space, {z - x, y - x})));
  write(std::cout, resolution.betti_numbers(4).totals(), Format::text);  // 1, 2, 2, 1, 0
  const ModuleMatrix d2 = resolution.differential(2);
  std::cout << resolution.preimages(2, {resolution.term(1).act(x, d2[0])})[0][0] << '\n';  // x
}
