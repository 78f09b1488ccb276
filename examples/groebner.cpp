// Gröbner bases: a finite one, an infinite one under a time limit, and a certificate of membership.

#include <iostream>
#include <lozenge/algebras/groebner.hpp>
#include <lozenge/algebras/hilbert.hpp>
#include <lozenge/algebras/membership.hpp>
#include <lozenge/support/error.hpp>
#include <lozenge/support/run.hpp>

using namespace lozenge;

int main() {
  const auto [x, y] = generators<2>("x y");
  const Algebra heisenberg({x, y},
                           {equation(commutator(x, commutator(x, y))), equation(commutator(y, commutator(x, y)))});
  for (const Polynomial& rule : groebner_basis(heisenberg).elements) std::cout << rule << '\n';
  std::cout << *hilbert(heisenberg).series << '\n';

  const Algebra braid({x, y}, {equation(y * x * y, x * y * x)});
  try {
    const RunScope scope({.seconds = 0.1});
    groebner_basis(braid);
  } catch (const Stopped&) {
    std::cout << "stopped with " << known_basis(braid).size << " rules\n";
  }

  const Polynomial element = y * x * x * y * x - x * y * x * x * y;
  const Membership answer = membership(braid, element, {.certificate = true});
  std::cout << answer << '\n';
  return expand_certificate(braid, answer.certificate.value()) == element ? 0 : 1;
}
