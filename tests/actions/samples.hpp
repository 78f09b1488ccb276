#pragma once

#include <gmock/gmock.h>

#include <string>
#include <vector>

#include "lozenge/actions/group_action.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/text/print.hpp"

namespace lozenge::action_samples {

inline Algebra shipped(const std::string& name, const ReadOptions& options = {}) {
  return read_algebra("examples/algebras/" + name + ".alg", options);
}

/// Commutative polynomials in x1, x2, ...
inline Algebra polynomial_ring(std::size_t count, std::uint64_t prime = 0) {
  std::string names;
  for (std::size_t i = 1; i <= count; ++i) names += " x" + std::to_string(i);
  const std::vector<Monomial> x = generators(names);
  Presentation presentation{.characteristic = prime, .generators = Alphabet::parse(names)};
  for (std::size_t j = 0; j < count; ++j) {
    for (std::size_t i = 0; i < j; ++i) presentation.relations.push_back(equation(x[j] * x[i], x[i] * x[j]));
  }
  return Algebra(presentation);
}

inline GroupAction acting(const Algebra& algebra, const std::vector<std::string>& automorphisms) {
  std::vector<Homomorphism> maps;
  maps.reserve(automorphisms.size());
  for (const std::string& images : automorphisms) maps.push_back(Homomorphism::parse(algebra, algebra, images));
  return GroupAction(maps);
}

inline GroupAction quaternions(std::uint64_t prime = 0) {
  return acting(shipped("polynomial-2", {.characteristic = prime}), {"zeta(4)*x, -zeta(4)*y", "y, -x"});
}

inline GroupAction symmetric_on_four(std::uint64_t prime = 0) {
  return acting(polynomial_ring(4, prime), {"x2, x1, x3, x4", "x2, x3, x4, x1"});
}

template <class Failure>
auto throws_with(const std::string& phrase) {
  return testing::ThrowsMessage<Failure>(testing::HasSubstr(phrase));
}

}  // namespace lozenge::action_samples
