#include <gtest/gtest.h>

#include "algebras/constructions/checks.hpp"
#include "lozenge/algebras/potential.hpp"
#include "lozenge/homology/regularity.hpp"

namespace lozenge {
namespace {

TEST(SuperpotentialOfRegularAlgebra, GivesTheAlgebraBack) {
  for (const std::string name :
       {"jordan-plane", "heisenberg-cubic", "sklyanin-3-numeric", "quantum-matrices", "as4-commutative"}) {
    SCOPED_TRACE(name);
    const Algebra algebra = read_algebra(name);
    const Polynomial w = regularity(algebra).superpotential.value();
    const auto order = static_cast<std::size_t>(w.degree() - algebra.relations().front().polynomial().degree());
    EXPECT_TRUE(checks::same_ideal(superpotential_algebra(algebra, w, order), algebra));
  }
}

}  // namespace
}  // namespace lozenge
