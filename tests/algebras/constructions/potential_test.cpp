#include "lozenge/algebras/potential.hpp"

#include <gtest/gtest.h>

#include "checks.hpp"
#include "messages.hpp"
#include "random_polynomials.hpp"

namespace lozenge {
namespace {

TEST(Potential, GivesSklyaninAndTheConifold) {
  const Algebra sklyanin = read_algebra("sklyanin-3");
  EXPECT_TRUE(jacobian_algebra(sklyanin, sklyanin.parse("a*x*y*z + b*x*z*y + (x^3 + y^3 + z^3)/3")) == sklyanin);
  const Algebra conifold = read_algebra("conifold");
  const Algebra jacobian = jacobian_algebra(conifold, conifold.parse("a1*b1*a2*b2 - a1*b2*a2*b1"));
  EXPECT_TRUE(checks::same_ideal(jacobian, conifold));
  checks::expect_reads_back(jacobian);
  EXPECT_THAT([&] { jacobian_algebra(conifold, conifold.parse("a1*b1*a2")); }, fails_with<DomainError>("cycles"));
  EXPECT_THAT([&] { jacobian_algebra(conifold, conifold.parse("a1*a2")); }, fails_with<DomainError>("not a path"));
}

TEST(Potential, ALoopAloneKillsOnlyItsVertex) {
  const Algebra paths = parse_algebra("arrows: x: 1 -> 1, a: 1 -> 2");
  EXPECT_EQ(checks::dimensions(jacobian_algebra(paths, generator("x")), 1), checks::Sizes({1, 0}));
}

// The sum of the commutators [x, dW/dx] is 0, also with inverses.
TEST(Potential, CyclicDerivativesSatisfyTheNecklaceIdentity) {
  const Algebra free = parse_algebra("generators: x, y\ninvertible: x");
  std::mt19937 source(5);
  for (int i = 0; i < 20; ++i) {
    const Polynomial w = random_polynomial(free.alphabet(), 5, source);
    Polynomial total;
    for (const Monomial& x : generators("x y")) total += commutator(x, cyclic_derivative(w, x));
    EXPECT_TRUE(free.reduce(total).is_zero()) << w;
  }
  EXPECT_EQ(cyclic_derivative(free.parse("x^-1*y"), generator("x")), free.parse("-x^-1*y*x^-1"));
}

TEST(Superpotential, TheVolumeFormGivesThePolynomialRing) {
  const Algebra ring = read_algebra("as4-commutative");
  Word word{0, 1, 2, 3};
  Polynomial volume;
  do {
    int sign = 1;
    for (std::size_t j = 0; j < word.size(); ++j) {
      for (std::size_t i = 0; i < j; ++i) sign *= word[i] > word[j] ? -1 : 1;
    }
    volume += Monomial(ring.alphabet(), word, sign);
  } while (std::ranges::next_permutation(word).found);
  const Algebra derived = superpotential_algebra(ring, volume, 2);
  EXPECT_EQ(derived.relations().size(), 6U);
  EXPECT_TRUE(checks::same_ideal(derived, ring));
}

TEST(Superpotential, MayBeTwistedButNotArbitrary) {
  const Algebra plane = read_algebra("quantum-plane");
  EXPECT_TRUE(checks::same_ideal(superpotential_algebra(plane, plane.parse("y*x - q*x*y"), 0), plane));
  const auto of = [&](const std::string& w) { return [&plane, w] { superpotential_algebra(plane, plane.parse(w)); }; };
  EXPECT_THAT(of("x*x*y"), fails_with<DomainError>("its derivative by x on the left, x*y,"));
  EXPECT_THAT(of("x^3 + y"), fails_with<DomainError>("one positive length"));
  EXPECT_THAT(of("x"), fails_with<DomainError>("order must be less"));
}

}  // namespace
}  // namespace lozenge
