// From the relations of a PBW algebra to a LaTeX document with its second cohomology and brackets.

#include <lozenge/lozenge.hpp>
using namespace lozenge;

int main() {
  const auto [x, y, z] = generators<3>("x y z");
  const auto q = parameter("q");
  const Algebra algebra{relation(y * x, q * x * y), relation(z * x, x * z / q), relation(z * y, q * y * z)};
  const Cohomology second(Resolution(algebra), /*degree=*/2, /*weight=*/0);
  std::vector<Cochain> squares;
  for (const Cochain& f : second.basis()) squares.push_back(bracket(f, f));

  Document document("A quantum affine space");
  document.add(algebra.relations()).paragraph({"A basis of cocycles, by their values on the relations:"});
  document.add(second.basis()).paragraph({"The bracket of each with itself:"}).add(squares);
  document.save("own_algebra.tex");
  std::cout << second.dimension() << " deformations to first order\n";
}
