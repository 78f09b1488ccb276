// Yoneda algebras and the cohomology of groups: the code of docs/yoneda.md.
#include <iostream>
#include <lozenge/lozenge.hpp>

using namespace lozenge;

namespace {

void fomin_kirillov() {
  const Module field = trivial_module(read_algebra("fk3"), Side::right);
  const CohomologyRing ring = yoneda_algebra(field, 6);
  std::cout << ring.dimensions() << '\n';       // 1, 3, 5, 6, 7, 9, 11
  std::cout << ring.indecomposables() << '\n';  // 3, 0, 0, 1, 0, 0
  std::cout << alg_file(ring.presentation());
}

void product_of_two_extensions() {
  const Algebra line = parse_algebra("vertices: 1, 2, 3\narrows: a: 1 -> 2, b: 2 -> 3\nrelations: a*b");
  const Module first = simple_module(line, 0);
  const Module middle = simple_module(line, 1);
  const Module last = simple_module(line, 2);
  const ExtCocycle a{ModuleResolution(first), middle, 1, {middle.element({1})}};
  const ExtCocycle b{ModuleResolution(middle), last, 1, {last.element({1})}};
  std::cout << yoneda_product(a, b).values << '\n';  // [e_3]
}

void symmetric_group_cohomology() {
  const FiniteGroup group = finite_group("S4");
  std::cout << group_cohomology_dimensions(group, 2, 6) << '\n';              // 1, 1, 2, 3, 3, 4, 5
  std::cout << group_cohomology_ring(group, 2, 6).indecomposables() << '\n';  // 1, 1, 1, 0, 0, 0
  const Module points = group_module(Representation::on_points(group), 3);
  std::cout << yoneda_algebra(points, 4).dimensions() << '\n';  // 2, 0, 0, 1, 1
}

}  // namespace

int main() {
  fomin_kirillov();
  product_of_two_extensions();
  symmetric_group_cohomology();
}
