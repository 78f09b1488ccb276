// Coordinates, a linear map on a degree, the kernel and the inverse of a homomorphism, and a normal element.

#include <lozenge/lozenge.hpp>
using namespace lozenge;

int main() {
  const auto [x, y] = generators<2>("x y");
  const Algebra jordan{relation(y * x, x * y + x * x)};
  const LinearSpan quadrics = LinearSpan::of_degree(jordan, 2);
  std::cout << quadrics << '\n';                           // span(x^2, x*y, y^2)
  std::cout << text(quadrics.coordinates(y * x)) << '\n';  // 1, 1, 0

  const LinearMap bracket(quadrics, [a = x](const Polynomial& b) { return commutator(a, b); });
  std::cout << bracket.kernel() << '\n';  // span(x^2)
  std::cout << bracket.image() << '\n';   // span(x^3, x^2*y)
  std::cout << bracket.matrix(LinearSpan::of_degree(jordan, 3)) << '\n';

  const Algebra free(generators("a b"), {});
  const Homomorphism cover = Homomorphism::parse(free, jordan, "x^2, y");
  std::cout << text(kernel(cover, 4).generators) << '\n';

  const Homomorphism shear = normality(jordan, x).automorphism.value();
  std::cout << shear << '\n';           // x -> x, y -> y - x
  std::cout << inverse(shear) << '\n';  // x -> x, y -> y + x
}
