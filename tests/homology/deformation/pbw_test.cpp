#include "lozenge/homology/pbw.hpp"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <map>
#include <random>

#include "homology/samples.hpp"
#include "lozenge/algebras/diamond.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/text/print.hpp"

namespace lozenge {
namespace {

using samples::presented;
using samples::shipped;

Algebra with_lower_terms(const Algebra& algebra, std::mt19937& random) {
  Presentation deformed = algebra.presentation();
  const std::vector<Monomial> letters = algebra.generators();
  for (Relation& each : deformed.relations) {
    if (random() % 3 == 0) each.right += letters[random() % letters.size()];
    if (random() % 4 == 0) each.right += 1;
  }
  return Algebra(deformed);
}

TEST(BravermanGaitsgory, AgreesWithTheDiamondLemma) {
  std::mt19937 random(1);
  for (const Algebra& algebra :
       {shipped("polynomial-3"), shipped("polynomial-3", {.characteristic = 2}), shipped("thesis"),
        shipped("exterior-2"), presented("x, y, z", "y*x = -x*y; z*x = -x*z; z*y = 2*y*z")}) {
    std::map<bool, int> outcomes;
    for (int trial = 0; trial < 40; ++trial) {
      const Algebra deformed = with_lower_terms(algebra, random);
      const bool is_confluent = check_diamond_lemma(deformed).is_confluent();
      EXPECT_EQ(braverman_gaitsgory(deformed).pbw, truth(is_confluent)) << deformed;
      ++outcomes[is_confluent];
    }
    EXPECT_EQ(outcomes.size(), 2U) << algebra;
  }
}

TEST(BravermanGaitsgory, NeedsNoQuadraticGroebnerBasis) {
  // The derivatives of a potential xyz + 2 yxz + (x^3 + y^3 + z^3) + lower terms, after Etingof and Ginzburg.
  const std::string rest = "; z*x + 2*x*z + 3*y^2 = 7*y; x*y + 2*y*x + 3*z^2 = 1";
  const Algebra deformed = presented("x, y, z", "y*z + 2*z*y + 3*x^2 = 5*x + 4" + rest);
  EXPECT_FALSE(check_diamond_lemma(deformed).is_confluent());
  EXPECT_EQ(braverman_gaitsgory(deformed).pbw, Truth::yes);
  EXPECT_EQ(braverman_gaitsgory(presented("x, y, z", "y*z + 2*z*y + 3*x^2 = y" + rest)).pbw, Truth::no);
}

TEST(BravermanGaitsgory, GivesTheConditionsOnParameters) {
  const Algebra family =
      parse_algebra("parameters: a, b, c\ngenerators: x, y, z\nrelations: [z, x] = a*x; [z, y] = b*y; [y, x] = c*z");
  const PbwTest test = braverman_gaitsgory(family);
  EXPECT_EQ(test.pbw, Truth::no);
  EXPECT_THAT(test.conditions, testing::ElementsAre(Coefficient::parse("c*(a + b)")));
}

TEST(BravermanGaitsgory, SeesAHiddenLinearRelation) {
  const Algebra algebra = presented("x, y", "y*x = x*y + x; y*x = x*y + 1");
  const PbwTest test = braverman_gaitsgory(algebra);
  EXPECT_EQ(test.pbw, Truth::no);
  EXPECT_EQ(test.failures.at(0).remainder, algebra.parse("x - 1"));
}

TEST(BravermanGaitsgory, ClaimsNothingWithoutKoszulity) {
  EXPECT_EQ(braverman_gaitsgory(shipped("fk3")).pbw, Truth::unknown);
  EXPECT_THROW(braverman_gaitsgory(shipped("heisenberg-cubic")), DomainError);
}

}  // namespace
}  // namespace lozenge
