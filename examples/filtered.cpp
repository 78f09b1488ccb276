// The cohomology of an algebra that is only filtered: dx + xd = 1.

#include <iostream>
#include <lozenge/homology/cohomology.hpp>
#include <lozenge/text/print.hpp>

using namespace lozenge;

int main() {
  const auto [x, d] = generators<2>("x d");
  const Resolution weyl(Algebra{relation(d * x, -x * d + 1)});

  const Cohomology derivations = Cohomology::up_to_weight(weyl, 1, 2);
  std::cout << text(derivations.basis_weights()) << '\n';                                // 0, 2, 2, 2, 2
  std::cout << text(derivations.validity().qualified(derivations.dimension())) << '\n';  // <=5

  const PrimitiveSearch search = find_primitive(Cochain::from_relations(weyl, {x}));
  std::cout << text(search.primitive.value()) << '\n';
}
