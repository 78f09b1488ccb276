// Quivers with relations, and the usual families of them.

#include <iostream>
#include <lozenge/lozenge.hpp>

using namespace lozenge;

int main() {
  const Quiver quiver = Quiver::parse("a: 1 -> 2, b: 2 -> 3");
  const auto [a, b] = arrows<2>(quiver);
  const Algebra algebra(quiver, {equation(a * b)});
  std::cout << normal_words(algebra) << '\n';    // e_1, e_2, e_3, a, b
  std::cout << algebra.power(1 + a, 5) << '\n';  // 5*a + e_3 + e_2 + e_1

  const Algebra preprojective = preprojective_algebra(dynkin_quiver('E', 6));
  std::cout << hilbert(preprojective).dimension << '\n';  // 156
  std::cout << tikz_picture(*preprojective.quiver());
}
