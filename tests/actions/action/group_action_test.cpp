#include <gtest/gtest.h>

#include "actions/samples.hpp"
#include "lozenge/actions/skew_group_algebra.hpp"
#include "lozenge/algebras/diamond.hpp"
#include "lozenge/algebras/hilbert.hpp"
#include "lozenge/representations/irreps.hpp"

namespace lozenge {
namespace {

using namespace action_samples;

TEST(Homomorphism, RespectsProductsAndComposes) {
  const Algebra sl2 = shipped("sl2");
  const Algebra weyl = parse_algebra("generators: x, d\nrelations: d*x = x*d + 1");
  const auto oscillator = Homomorphism::parse(sl2, weyl, "e -> x^2/2, f -> -d^2/2, h -> x*d + 1/2");
  EXPECT_EQ(oscillator(sl2.parse("2*e*f + 2*f*e + h^2")), Coefficient(-3) / 4);
  const Polynomial a = sl2.parse("f^2*e + h");
  const Polynomial b = sl2.parse("h*f - 3*e^2");
  EXPECT_EQ(oscillator(sl2.multiply(a, b)), weyl.multiply(oscillator(a), oscillator(b)));

  const auto fourier = Homomorphism::parse(weyl, weyl, "d, -x");
  EXPECT_EQ((fourier * oscillator)(a), fourier(oscillator(a)));
  EXPECT_NE(fourier * fourier, Homomorphism::identity(weyl));
  EXPECT_EQ(fourier * fourier * fourier * fourier, Homomorphism::identity(weyl));
  EXPECT_THROW(oscillator * fourier, DomainError);
}

TEST(Homomorphism, ReadsWhatItPrintsAndFixesWhatIsNotNamed) {
  const Algebra space = shipped("polynomial-3");
  const auto map = Homomorphism::parse(space, space, "y -> zeta(3)*x - y/2; x ↦ y");
  EXPECT_EQ(map.images().back(), generator("z"));
  EXPECT_EQ(Homomorphism::parse(space, space, formula(map, Style::source).str()), map);
}

TEST(Homomorphism, NamesWhatIsWrong) {
  const Algebra plane = shipped("quantum-plane");
  const auto reading = [&](const char* text) { return [&plane, text] { Homomorphism::parse(plane, plane, text); }; };
  EXPECT_THAT(reading("y, x"), throws_with<InputError>("relation 1, y*x = q*x*y"));
  EXPECT_THAT(reading("y"), throws_with<InputError>("the algebra has 2"));
  EXPECT_THAT(reading(""), throws_with<InputError>("the list has 0"));
  EXPECT_THAT(reading("x -> x, y"), throws_with<InputError>("or of none"));
  EXPECT_THAT(reading("x -> x, x -> y"), throws_with<InputError>("two images"));
  EXPECT_THAT(reading("q -> x"), throws_with<InputError>("not a generator"));
  EXPECT_THAT([&] { Homomorphism::parse(plane, shipped("polynomial-2"), "x -> 0"); },
              throws_with<InputError>("'y' gets no image"));
}

void expect_left_action(const GroupAction& action) {
  const GroupElements& elements = action.group().elements();
  for (std::size_t i = 0; i < elements.size(); ++i) {
    for (const Permutation& h : action.group().generators()) {
      EXPECT_EQ(action(elements[i] * h), action(elements[i]) * action(h));
    }
  }
}

TEST(GroupAction, ActsFromTheLeft) {
  EXPECT_EQ(symmetric_on_four().group().order(), 24);
  expect_left_action(symmetric_on_four());
  const CharacterTable table(finite_group("S4"));
  for (std::size_t row = 2; row < table.size(); ++row) {
    expect_left_action({polynomial_ring(table.degree(row)), irreducible_representation(table, row)});
  }
}

TEST(GroupAction, FindsFiniteGroupsOfEveryKind) {
  const Algebra with_parameter = parse_algebra("parameters: q\ngenerators: x, y");
  EXPECT_EQ(acting(with_parameter, {"q*y, x/q", "-x, y"}).group().order(), 8);
  EXPECT_EQ(acting(polynomial_ring(2, 3), {"x1, x1 + x2", "x2, x1"}).group().order(), 48);
  const Algebra weighted = parse_algebra("generators: x, y\nweights: 1, 2\nrelations: y*x = x*y");
  EXPECT_EQ(acting(weighted, {"x, x^2 - y", "-x, y"}).group().order(), 4);
  EXPECT_EQ(acting(parse_algebra("generators: x, d\nrelations: d*x = x*d + 1"), {"1 - x, -d"}).group().order(), 2);
  EXPECT_EQ(acting(polynomial_ring(2), {"x1, x2"}).group().order(), 1);
}

TEST(GroupAction, RefusesWhatIsNoFiniteGroup) {
  const Algebra free = parse_algebra("parameters: q\ngenerators: x, y");
  const std::vector<std::vector<std::string>> infinite{
      {"x, x + y"}, {"2*x, y"}, {"q*x, y"}, {"y, x", "2*y, x/2"}, {"y, x", "q*y, x/q"}, {"x, y + (q - 2)*x"}};
  for (const auto& maps : infinite) EXPECT_THAT([&] { acting(free, maps); }, throws_with<DomainError>("infinite"));
  EXPECT_THAT([&] { acting(free, {"x, x"}); }, throws_with<DomainError>("not invertible"));
  EXPECT_THAT([&] { acting(free, {"x, y + x^2"}); }, throws_with<DomainError>("degree"));
}

TEST(SkewGroupAlgebra, MultipliesAsItsDefinitionSays) {
  const GroupAction action = acting(shipped("polynomial-3"), {"y, x, z", "y, z, x"});
  const Algebra skew = skew_group_algebra(action);
  EXPECT_TRUE(check_diamond_lemma(skew).is_confluent());
  EXPECT_EQ(skew.grading(), (std::vector<Degree>{1, 1, 1, 0, 0}));
  const Polynomial a = action.algebra().parse("x^2*y + 2*z");
  const Polynomial b = action.algebra().parse("x*z^3 - y");
  const GroupElements& elements = action.group().elements();
  for (std::size_t i = 0; i < elements.size(); ++i) {
    for (std::size_t j = 0; j < elements.size(); ++j) {
      const Permutation g = elements[i];
      const Permutation h = elements[j];
      EXPECT_EQ(skew.reduce(a * action.word(g) * b * action.word(h)),
                action.algebra().multiply(a, action(g)(b)) * action.word(g * h));
    }
  }
  EXPECT_EQ(parse_algebra(alg_file(skew.presentation())), skew);
}

TEST(SkewGroupAlgebra, HasTheProductOfTheDimensions) {
  const GroupAction action = acting(shipped("exterior-2"), {"y, -x"});
  EXPECT_EQ(normal_words(skew_group_algebra(action)).size(), 4 * 4);
}

TEST(SkewGroupAlgebra, ReducesWithoutAFiniteBasis) {
  const Algebra braids = parse_algebra("generators: g, h\nrelations: h*g*h = g*h*g");
  const Algebra skew = skew_group_algebra(acting(braids, {"h, g"}));
  EXPECT_EQ(skew.evaluate("s*g*h^2*g*h*s"), braids.evaluate("h*g^2*h*g"));
}

}  // namespace
}  // namespace lozenge
