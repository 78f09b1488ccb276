// Reduction in the quantum plane, and its multiplication as a map of bimodules.

#include <lozenge/lozenge.hpp>
using namespace lozenge;

int main() {
  const auto [x, y] = generators<2>("x y");
  const auto q = parameter("q");
  const Algebra plane{relation(y * x, q * x * y)};
  std::cout << latex(plane.reduce(pow(y, 2) * x + 2)) << '\n';  // q^{2}xy^{2} + 2

  const auto multiply =
      bimodule_map(TensorAlgebra{plane, plane}, plane, [](const PureTensor& t) { return t[0] * t[1]; });
  std::cout << multiply(tensor(y * x, x) + tensor(x * y, y)) << '\n';  // x*y^2 + q^2*x^2*y
}
