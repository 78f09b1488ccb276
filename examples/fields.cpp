// Quantum planes over a number field and over GF(9).

#include <iostream>
#include <lozenge/lozenge.hpp>
using namespace lozenge;

int main() {
  const auto [x, y] = generators<2>("x y");

  const FieldExtension cubic(pow(parameter("a"), 3) - 2);
  const Coefficient a = cubic.generator();
  std::cout << 1 / (a + 1) << '\n';  // (a^2 - a + 1)/3
  const Algebra plane{relation(y * x, a * zeta(3) * x * y)};
  std::cout << plane.reduce(pow(y, 3) * x) << '\n';  // 2*x*y^3
  std::cout << plane.field() << '\n';                // QQ[a]/(a^3 - 2)(zeta(3))

  const GroundField nine = galois_field(9);
  const Coefficient g = nine.root_of_unity(8);
  std::cout << g * g << '\n';  // zeta(8) + 1
  const Algebra finite = read_algebra("quantum-plane", {.values = {{"q", g}}, .field = nine});
  std::cout << finite.evaluate("y^4*x") << '\n';  // -x*y^4
}
