// Finds the Casimir element of U_q(sl2) in the centre, and checks the coproduct.
#include <lozenge/lozenge.hpp>
using namespace lozenge;

int main() {
  const Algebra U = read_algebra("quantum-sl2");
  const auto [K, E, F] = generators<3>("K E F");
  const Polynomial casimir = center(U, 2).generators.at(0);
  std::cout << casimir << '\n';

  // The constructor checks each relation, and throws if one fails.
  const TensorHomomorphism delta(
      U, {{K, tensor(K, K)}, {E, tensor(E, K) + tensor(1, E)}, {F, tensor(F, 1) + tensor(pow(K, -1), F)}});
  bool holds = delta.is_coassociative();
  for (const Tensor& t : delta.images()) holds &= delta.target().equal(delta(casimir) * t, t * delta(casimir));
  std::cout << delta(casimir) << '\n' << (holds ? "commutes" : "fails") << '\n';
  return holds ? 0 : 1;
}
