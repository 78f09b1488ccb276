#include "lozenge/homology/regularity.hpp"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <random>

#include "homology/regularity/finiteness.hpp"
#include "homology/samples.hpp"
#include "lozenge/homology/koszul.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/text/print.hpp"

namespace lozenge {
namespace {

using samples::presented;
using samples::shipped;
using testing::HasSubstr;

Algebra weighted(const std::string& generators, const std::string& weights, const std::string& relations) {
  return parse_algebra("generators: " + generators + "\nweights: " + weights + "\nrelations: " + relations);
}

void expect_nakayama(const Algebra& algebra, std::string_view images, Degree gorenstein_parameter) {
  const Regularity found = regularity(algebra);
  ASSERT_EQ(found.as_regular, Truth::yes) << algebra;
  EXPECT_TRUE(found.validity().is_proved()) << algebra;
  const Homomorphism expected = Homomorphism::parse(algebra, algebra, images);
  EXPECT_EQ(found.nakayama.value().images(), expected.images()) << algebra;
  EXPECT_EQ(found.calabi_yau, truth(expected == Homomorphism::identity(algebra))) << algebra;
  EXPECT_EQ(found.gorenstein_parameter, gorenstein_parameter) << algebra;
}

TEST(Regularity, HasTheKnownNakayamaAutomorphisms) {
  expect_nakayama(presented("x", ""), "x", 1);
  expect_nakayama(shipped("polynomial-2"), "x, y", 2);
  expect_nakayama(shipped("polynomial-3"), "x, y, z", 3);
  expect_nakayama(shipped("quantum-plane"), "x/q, q*y", 2);
  expect_nakayama(shipped("jordan-plane"), "x, y + 2*x", 2);
  expect_nakayama(shipped("quantum-matrices"), "a -> q^2*a, d -> d/q^2", 4);
  expect_nakayama(shipped("heisenberg-cubic"), "x, y", 4);
}

TEST(Regularity, TakesWeightsAndNeedlessGenerators) {
  // For an Ore extension by f(x) d/dx, the automorphism adds f'(x) to y.
  expect_nakayama(weighted("x, y", "1, 3", "y*x = x*y + x^4"), "y -> y + 4*x^3", 4);
  expect_nakayama(weighted("z, x, y", "2, 1, 1", "y*x = x*y - z; z*x = x*z; z*y = y*z"), "z -> z", 4);
  expect_nakayama(weighted("z, x, y", "2, 1, 1", "y*x = 2*x*y; z = x^2"), "x -> x/2, y -> 2*y, z -> z/4", 2);
  expect_nakayama(weighted("x, y, z", "1, 1, 2", "y*x = 2*x*y; z = x^2"), "x -> x/2, y -> 2*y, z -> z/4", 2);
  // The enveloping algebra of the filiform Lie algebra, whose relations have two degrees.
  expect_nakayama(presented("x, y", "[x,[x,[x,y]]]; [y,[x,y]]"), "x, y", 7);
  expect_nakayama(parse_algebra("vertices: 1\narrows:\n x: 1 -> 1\n y: 1 -> 1\nrelations: y*x = 3*x*y"),
                  "x -> x/3, y -> 3*y", 2);
}

TEST(Regularity, RefutesWithAProof) {
  for (const Algebra& algebra :
       {shipped("thesis"), shipped("exterior-2"), presented("x, y", ""), presented("x, y", "y*x"),
        presented("x, y", "y*x = x*y; y^2"), presented("y, x", "x^2*y - x*y*x; x*y^2 - y*x*y"),
        presented("x, y, z", "y*z + z*y + x^2; z*x + x*z + y^2; x*y + y*x + z^2")}) {
    const Regularity found = regularity(algebra);
    EXPECT_EQ(found.as_regular, Truth::no) << algebra;
    EXPECT_EQ(found.calabi_yau, Truth::no) << algebra;
    EXPECT_TRUE(found.validity().is_proved()) << algebra;
    EXPECT_FALSE(found.nakayama) << algebra;
  }
  EXPECT_THROW(regularity(shipped("sl2")), DomainError);
  EXPECT_THROW(regularity(shipped("conifold")), DomainError);
}

TEST(Regularity, NeedsFiniteGrowthWhereCalabiYauDoesNot) {
  const Regularity found = regularity(presented("a, b, c, d", "[a,b] + [c,d]"));
  EXPECT_EQ(found.as_regular, Truth::no);
  EXPECT_EQ(found.calabi_yau, Truth::yes);
}

TEST(Regularity, StatesWhatItCouldNotProve) {
  const Regularity found = regularity(samples::braid_monoid());
  EXPECT_EQ(found.as_regular, Truth::no);
  EXPECT_THAT(found.assumption.value(), HasSubstr("no generator of degree above"));
  EXPECT_EQ(found.global_dimension.dimension.finite, Truth::unknown);
}

TEST(Regularity, ProvesSklyaninAlgebrasRegular) {
  expect_nakayama(shipped("sklyanin-3"), "x, y, z", 3);
  expect_nakayama(presented("x, y", "y^2*x + x*y^2 + 2*y*x*y + 5*x^3; x^2*y + y*x^2 + 2*x*y*x + 5*y^3"), "x, y", 4);
  const Regularity found = regularity(shipped("sklyanin-4"));
  EXPECT_THAT(found.reason, HasSubstr("central regular sequence"));
  EXPECT_EQ(found.global_dimension.dimension.value, Integer(4));
  EXPECT_EQ(found.calabi_yau, Truth::yes);
  EXPECT_TRUE(found.validity().is_proved());
}

TEST(Regularity, SettlesKoszulityAndTheGlobalDimension) {
  const Algebra cubic = presented("x, y", "y^2*x + x*y^2 + 2*y*x*y + 5*x^3; x^2*y + y*x^2 + 2*x*y*x + 5*y^3");
  for (const Algebra& algebra : {shipped("sklyanin-3-numeric"), cubic}) {
    EXPECT_EQ(koszulity(algebra).koszul, Truth::yes) << algebra;
    EXPECT_TRUE(koszulity(algebra).validity().is_proved()) << algebra;
    EXPECT_EQ(global_dimension(algebra).dimension.value, Integer(3)) << algebra;
  }
  EXPECT_NE(koszulity(samples::braid_monoid()).koszul, Truth::yes);
}

TEST(Regularity, FindsACentralSequenceOverAnExtensionOfAFiniteField) {
  homology::Quotient plane(parse_algebra("field: GF(4)\ngenerators: x, y\nrelations: y*x = zeta(3)*x*y"));
  EXPECT_THAT(homology::prove_by_central_sequence(plane, {{0}, {1, 1}, {2}}).value(), HasSubstr("degrees 3, 3"));
}

TEST(Regularity, NondegeneracyAgreesWithTheListOfDegenerateSklyaninAlgebras) {
  constexpr int prime = 7;
  for (int a = 0; a < prime; ++a) {
    for (int b = 0; b < prime; ++b) {
      const Algebra algebra = shipped("sklyanin-3", {.characteristic = prime, .values = {{"a", a}, {"b", b}}});
      const bool is_degenerate = (a == 0 && b == 0) || (a * a * a % prime == 1 && b * b * b % prime == 1);
      detail::NonzeroConditions nonzero;
      EXPECT_NE(
          homology::is_nondegenerate_in_dimension_three(algebra, homology::Quotient(algebra).relations(), nonzero),
          is_degenerate);
    }
  }
}

TEST(Regularity, ACentralSequenceDoesNotProveAWrongResolution) {
  const std::vector<std::vector<Degree>> plane{{0}, {1, 1}, {2}};
  homology::Quotient skew(shipped("skew-plane"));
  EXPECT_TRUE(homology::prove_by_central_sequence(skew, plane));
  // These have the Hilbert series of a plane, or have it up to degree 4.
  for (const char* relations : {"y*x", "y*x = x*y; x^5"}) {
    homology::Quotient other(presented("x, y", relations));
    EXPECT_FALSE(homology::prove_by_central_sequence(other, plane)) << relations;
  }
}

TEST(Regularity, TheSuperpotentialIsCyclicUpToTheNakayamaAutomorphism) {
  for (const Algebra& algebra :
       {shipped("jordan-plane"), shipped("polynomial-3"), shipped("quantum-matrices"), shipped("as4-shelton-tingey"),
        presented("x, y", "x^2*y = 2*x*y*x + 3*y*x^2; x*y^2 = 2*y*x*y + 3*y^2*x")}) {
    const Regularity found = regularity(algebra);
    const Polynomial potential = found.superpotential.value();
    const std::int64_t d = found.global_dimension.dimension.value.value().to_int64().value();
    Polynomial rotated;
    for (const Monomial& term : potential)
      rotated += term.coefficient() * term.slice(1) * found.nakayama.value()(term[0]);
    EXPECT_EQ(rotated, (d % 2 == 1 ? 1 : -1) * potential) << algebra;
    const Polynomial last = koszul_spaces(algebra, potential.degree()).bases.back().at(0);
    EXPECT_EQ(potential, last / last.term(0).coefficient()) << algebra;
  }
}

TEST(Regularity, DoesNotDependOnTheGenerators) {
  std::mt19937 random(7);
  const auto [x, y, z] = generators<3>("x y z");
  for (int trial = 0; trial < 6; ++trial) {
    const auto scalar = [&] { return Coefficient(1 + random() % 5); };
    const Coefficient p = scalar(), q = scalar(), r = scalar();
    const Polynomial u = x + scalar() * y + scalar() * z, v = y + scalar() * z, w = z + u;
    const Algebra algebra({x, y, z},
                          {equation(v * u - p * u * v), equation(w * u - q * u * w), equation(w * v - r * v * w)});
    const Regularity found = regularity(algebra);
    ASSERT_TRUE(found.nakayama && found.validity().is_proved()) << algebra;
    EXPECT_EQ((*found.nakayama)(u), u / (p * q));
    EXPECT_EQ((*found.nakayama)(v), p * v / r);
    EXPECT_EQ((*found.nakayama)(w), q * r * w);
  }
}

}  // namespace
}  // namespace lozenge
