// Modules: a Verma module of sl2, and representations of the Kronecker quiver.

#include <iostream>
#include <lozenge/lozenge.hpp>

using namespace lozenge;

namespace {

void verma_module() {
  const Algebra sl2 = read_algebra("sl2");
  const auto [e, f, h] = generators<3>("e f h");
  const Module verma(left_ideal(sl2, {e, h - 2}));
  std::cout << verma.reduce({e * f * f}) << '\n';                 // 2*f
  std::cout << quotient(verma, {{pow(f, 3)}}).matrix(h) << '\n';  // [[2, 0, 0], [0, 0, 0], [0, 0, -2]]

  const Module inner(left_ideal(sl2, {e, h + 4}));
  const ModuleMap embedding(inner, verma, {{pow(f, 3)}});
  std::cout << kernel(embedding).dimension() << ", " << cokernel(embedding).dimension() << '\n';  // 0, 3
}

void kronecker_modules() {
  const Algebra kronecker = read_algebra("kronecker");
  const auto [a, b] = generators<2>("a b");
  const Module module = Module::from_representation(kronecker, {1, 2}, {{a, {{1, 0}}}, {b, {{0, 1}}}});
  std::cout << socle(module).dimension_vector() << '\n';                               // 0, 2
  std::cout << inverse_auslander_reiten_translate(module).dimension_vector() << '\n';  // 3, 4
  std::cout << module_file(module);
}

}  // namespace

int main() {
  verma_module();
  kronecker_modules();
}
