// U_q(sl2) and a quantum torus, with their inverses, and a unit of a group algebra.

#include <lozenge/lozenge.hpp>
using namespace lozenge;

int main() {
  const auto [K, E, F] = generators<3>("K E F");
  const auto q = parameter("q");
  const Algebra uq{relation(K * E * pow(K, -1), q * q * E), relation(K * F * pow(K, -1), F / (q * q)),
                   relation(E * F - F * E, (K - pow(K, -1)) / (q - 1 / q))};
  std::cout << latex(uq.reduce(E * pow(K, -2))) << '\n';  // q^{4}K^{-2}E

  const Homomorphism cartan(uq, by_name({{K, pow(K, -1)}, {E, F}, {F, E}}));
  std::cout << cartan(pow(K, -3) * E) << '\n';  // K^3*F

  const auto [x, y] = generators<2>("x y");
  const Algebra torus = with_inverses(Algebra{relation(y * x, q * x * y)}, {x, y});
  std::cout << torus.power(x * y, -2) << '\n';  // q^3*x^-2*y^-2

  const auto g = generator("g");
  std::cout << Algebra{relation(pow(g, 3), 1)}.inverse(1 + g) << '\n';  // 1/2*g^2 - 1/2*g + 1/2
}
