// A tour of coefficients, polynomials, reductions and tensors, with Polygnome's introductory examples among them.

#include <lozenge/lozenge.hpp>
using namespace lozenge;

namespace {

void coefficients() {
  const Coefficient q = parameter("q");
  std::cout << (q * q - 1) / (q - 1) << '\n';                     // q + 1
  std::cout << (q * q + q).substitute({{"q", zeta(3)}}) << '\n';  // -1
  std::cout << latex(zeta(5) + zeta(5).conjugate()) << '\n';      // \frac{-1 + \sqrt{5}}{2}
  std::cout << pow(q + residue(1, 3), 3) << '\n';                 // q^3 + 1
}

void polynomials() {
  const auto [x, y, z] = generators<3>("x y z");
  const Polynomial element = x * y * z + z * x * x;
  for (const Monomial& term : element) std::cout << term[2] << '\n';  // x, then z
  std::cout << (x * y * z).slice(0, 2) << '\n';                       // x*y
}

void algebras() {
  const auto [x, y, z] = generators<3>("x y z");
  const Algebra commutative{relation(y * x, x * y), relation(z * x, x * z), relation(z * y, y * z)};
  const Monomial word = z * y * x;
  std::cout << commutative.reduce(word) << '\n';                                          // x*y*z
  for (const Reduction& step : reductions(commutative, word)) std::cout << step << '\n';  // (z, r1, 1), ...
  std::cout << check_diamond_lemma(commutative).is_pbw() << '\n';                         // 1
}

void images() {
  const auto [x, y] = generators<2>("x y");
  const Algebra skew({x, y}, {relation(x * y, -y * x)});
  std::cout << skew.generators() << '\n';  // y, x
  const Homomorphism reflection(skew, by_name({{x, -x}, {y, y}}));
  std::cout << reflection(x + y) << '\n';  // -x + y
}

void lists() {
  const Algebra plane = read_algebra("polynomial-2");
  std::cout << hochschild_cohomology(plane, 2, 0).dimensions << '\n';  // 1, 4, 3
  std::cout << Resolution(plane).global_dimension() << '\n';           // 2
}

void tensors() {
  const auto [x, y] = generators<2>("x y");
  const Algebra plane{relation(y * x, 2 * x * y)};
  const TensorAlgebra middle_free{plane, Algebra{}, plane};
  std::cout << middle_free.reduce(tensor(y * x, y * x, x + 1)) << '\n';  // 2*x*y|y*x|x + 2*x*y|y*x|1

  const TensorAlgebra koszul{plane, relation_space(plane), plane};
  std::cout << koszul.reduce(tensor(x, plane.relations()[0], y)) << '\n';  // x|r1|y
}

void limits_on_a_run() {
  const Algebra sl2 = parse_algebra("generators: e, f, h\nrelations: [e, f] = h; [h, e] = 2e; [h, f] = -2f");
  try {
    const RunScope scope({.seconds = 0.05});
    std::cout << sl2.evaluate("(e + f + h)^10000") << '\n';
  } catch (const Stopped& stop) {
    std::cout << stop.what() << '\n';  // stopped at the time limit
  }
}

}  // namespace

int main() {
  coefficients();
  polynomials();
  algebras();
  images();
  lists();
  tensors();
  limits_on_a_run();
}
