// Deformations of the polynomial ring in three variables that lower degrees: Lie algebras.

#include <iostream>
#include <lozenge/homology/deformation.hpp>
#include <lozenge/homology/pbw.hpp>
#include <lozenge/homology/survey.hpp>
#include <lozenge/text/print.hpp>

using namespace lozenge;

int main() {
  const auto [x, y, z] = generators<3>("x y z");
  const Algebra ring{relation(y * x, x * y), relation(z * x, x * z), relation(z * y, y * z)};
  const Resolution koszul(ring);

  const Cohomology tangent(koszul, 2, -1);
  std::cout << text(first_order_relations(ring, tangent.basis())) << '\n';
  std::cout << text(quadratic_obstructions(tangent.basis()).quadrics) << '\n';  // the Jacobi identity

  const Lifting lifting = lift(Cochain::from_relations(koszul, {z, -y, x}), 3);
  std::vector<Relation> relations;
  for (const DeformedRelation& each : lifting.relations) relations.push_back(each.expanded());
  std::cout << braverman_gaitsgory(Algebra(relations)).pbw << '\n';  // yes

  survey(Algebra{relation(y * x, x * y + x * x)}).document.save("jordan-plane.tex");
}
