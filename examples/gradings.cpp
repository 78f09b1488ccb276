// A grading by Z^2 of the enveloping algebra of the Heisenberg Lie algebra, and one multidegree of its cohomology.

#include <iostream>
#include <lozenge/lozenge.hpp>
using namespace lozenge;

int main() {
  const auto [x, y, z] = generators<3>("x y z");
  const Algebra plain{relation(y * x, x * y - z), relation(z * x, x * z), relation(z * y, y * z)};
  const Algebra heisenberg = with_multigrading(plain, {{1, 0}, {0, 1}, {1, 1}});
  std::cout << multidegree(heisenberg, y * x * z) << '\n';  // 2, 2

  const HochschildOptions options{.up_to = 2, .multidegree = Multidegree{1, -1}};
  std::cout << hochschild_table(Resolution(heisenberg), options).totals() << '\n';  // 0, 1, 1
}
