#pragma once

#include <string>

#include "lozenge/algebras/algebra.hpp"

// Finite-dimensional algebras whose generators do not generate the radical.
namespace lozenge {

inline Algebra symmetric_four_modulo(int prime) {
  return parse_algebra("field: GF(" + std::to_string(prime) +
                       ")\ngenerators: a, b, c\nrelations: a^2 = 1, b^2 = 1, c^2 = 1, a*b*a = b*a*b, b*c*b = c*b*c, "
                       "a*c = c*a");
}

/// Its simple module of dimension 2 has GF(4) as its endomorphisms.
inline Algebra alternating_four_modulo_two() {
  return parse_algebra("field: GF(2)\ngenerators: a, b\nrelations: a^2 = 1, b^3 = 1, (a*b)^3 = 1");
}

inline Algebra quaternion_group_modulo_two() {
  return parse_algebra("field: GF(2)\ngenerators: a, b\nrelations: a^4 = 1, b^2 = a^2, a*b*a = b");
}

/// At a primitive root of unity of this odd order. K comes first.
inline Algebra small_quantum_sl2(int order) {
  const std::string n = std::to_string(order);
  return parse_algebra("define: q = zeta(" + n + ")\ngenerators: K, E, F\nrelations: K^" + n + " = 1, E^" + n + ", F^" +
                       n + ", K*E = q^2*E*K, K*F = q^-2*F*K, E*F - F*E = (K - K^(" + n + " - 1))/(q - q^-1)");
}

/// Sweedler's Hopf algebra, graded with g in degree 0.
inline Algebra sweedler_algebra() {
  return parse_algebra("generators: g, x\ngrading: 0, 1\nrelations: g^2 = 1, x^2, x*g = -g*x");
}

}  // namespace lozenge
