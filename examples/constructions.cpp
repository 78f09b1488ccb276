// Derivations, new algebras from old, matrices over an algebra, and a coproduct.

#include <lozenge/lozenge.hpp>
using namespace lozenge;

namespace {

void weyl_algebra() {
  const auto [x, d] = generators<2>("x d");
  const Derivation by_x(Algebra({x}, {}), by_name({{x, 1}}));
  const Algebra weyl = ore_extension(by_x, "d");
  std::cout << weyl.reduce(d * d * x) << '\n';   // x*d^2 + 2*d
  std::cout << associated_graded(weyl) << '\n';  // k<x, d>/(d*x - x*d)
}

bool quantum_matrices() {
  const auto [a, b, c, d] = generators<4>("a b c d");
  const auto q = parameter("q");
  const Algebra m2{relation(b * a, a * b / q), relation(c * a, a * c / q),
                   relation(d * b, b * d / q), relation(d * c, c * d / q),
                   relation(c * b, b * c),     relation(d * a, a * d - (q - 1 / q) * b * c)};

  const AlgebraMatrix t(m2, {{a, b}, {c, d}});
  const AlgebraMatrix t1 = kronecker(t, Matrix::identity(2));
  const AlgebraMatrix t2 = kronecker(Matrix::identity(2), t);
  const Matrix r{{q, 0, 0, 0}, {0, 1, 0, 0}, {0, q - 1 / q, 1, 0}, {0, 0, 0, q}};
  const bool satisfies_rtt = r * t1 * t2 == t2 * t1 * r;

  const TensorHomomorphism delta(m2, {{a, tensor(a, a) + tensor(b, c)},
                                      {b, tensor(a, b) + tensor(b, d)},
                                      {c, tensor(c, a) + tensor(d, c)},
                                      {d, tensor(c, b) + tensor(d, d)}});
  const Polynomial determinant = a * d - q * b * c;
  const bool is_grouplike = delta.target().equal(delta(determinant), tensor(determinant, determinant));

  return satisfies_rtt && is_grouplike && delta.is_coassociative();
}

}  // namespace

int main() {
  weyl_algebra();
  return quantum_matrices() ? 0 : 1;
}
