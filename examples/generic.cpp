// What a result about a family assumes, with symbolic parameters and at a random point.

#include <iostream>
#include <lozenge/lozenge.hpp>
using namespace lozenge;

int main() {
  const Algebra family = read_algebra("quantum-plane");
  const NormalForm form = normal_form(family, "y*x/(q - 1)");
  std::cout << form.validity().nonzero << '\n';  // q - 1

  const GenericPoint point = generic_point_modulo_prime(family, 7);
  const HochschildTable table = hochschild_table(Resolution(point.algebra), {.up_to = 2, .point = point});
  std::cout << table.totals() << '\n';                                        // 1, 2, 1
  std::cout << merge(form.validity(), table.validity()).is_proved() << '\n';  // 0
}
