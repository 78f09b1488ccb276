#include <gtest/gtest.h>

#include <array>
#include <random>

#include "homology/samples.hpp"
#include "lozenge/algebras/diamond.hpp"
#include "lozenge/homology/koszul.hpp"
#include "lozenge/homology/pbw.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/text/print.hpp"

namespace lozenge {
namespace {

using samples::presented;
using samples::shipped;
using samples::Sizes;

TEST(HigherKoszul, SpacesLieInEveryShiftOfTheRelations) {
  const Algebra algebra = shipped("heisenberg-cubic");
  const KoszulSpaces spaces = koszul_spaces(algebra, 5);
  EXPECT_EQ(spaces.ranks, (Sizes{1, 2, 4, 2, 1, 0}));
  for (const Monomial& letter : algebra.generators()) {
    Polynomial after;
    Polynomial before;
    for (const Monomial& term : spaces.bases.at(4).at(0)) {
      if (term[0] == letter) after += term.coefficient() * term.slice(1);
      if (term[-1] == letter) before += term.coefficient() * term.slice(0, -1);
    }
    EXPECT_TRUE(!after.is_zero() && algebra.equal(after, 0) && algebra.equal(before, 0));
  }
}

TEST(HigherKoszul, TheDualOfTheDualIsTheAlgebra) {
  const Algebra algebra = presented("x, y", "x*y*x = 2*y^3 + x^2*y; y*x^2 = x*y^2");
  const Algebra dual = homogeneous_dual(algebra);
  EXPECT_EQ(dual.relations().size(), 6);
  const Algebra again = homogeneous_dual(dual);
  EXPECT_EQ(again.relations().size(), 2);
  for (const Relation& relation : again.relations()) EXPECT_TRUE(algebra.equal(relation.polynomial(), 0));
  EXPECT_THROW(quadratic_dual(algebra), DomainError);
  EXPECT_THROW(homogeneous_dual(presented("x, y", "x^2; y^3")), DomainError);
}

TEST(HigherKoszul, HasThreeAnswers) {
  EXPECT_EQ(koszulity(shipped("heisenberg-cubic")).koszul, Truth::yes);
  EXPECT_EQ(koszulity(presented("x", "x^4")).koszul, Truth::yes);
  EXPECT_EQ(koszulity(presented("x, y", "x*y*x")).koszul, Truth::no);
  const Koszulity braid = koszulity(samples::braid_monoid(), 9);
  EXPECT_EQ(braid.koszul, Truth::unknown);
  EXPECT_EQ(braid.checked_degree, 9);
}

TEST(HigherKoszul, ThePbwTestAgreesWithTheDiamondLemma) {
  std::mt19937 random(3);
  const Algebra algebra = shipped("heisenberg-cubic");
  std::array<int, 2> verdicts{};
  for (int trial = 0; trial < 60; ++trial) {
    std::vector<Relation> relations;
    for (const Relation& relation : algebra.relations()) {
      const Polynomial lower = samples::random_element(algebra, random() % 3, random);
      relations.push_back(
          equation(relation.polynomial() - (lower.is_zero() ? Monomial() : lower.term(random() % lower.size()))));
    }
    const Algebra deformed(algebra.generators(), relations);
    const bool is_confluent = check_diamond_lemma(deformed).is_confluent();
    ++verdicts[is_confluent ? 1 : 0];
    EXPECT_EQ(pbw_test(deformed).pbw, truth(is_confluent)) << deformed;
  }
  EXPECT_TRUE(verdicts[0] > 0 && verdicts[1] > 0);
  EXPECT_THROW(pbw_test(presented("x, y", "x^2 = 1; y^3 = 1")), DomainError);
}

}  // namespace
}  // namespace lozenge
