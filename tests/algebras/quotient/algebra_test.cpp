#include "lozenge/algebras/algebra.hpp"

#include <gtest/gtest.h>

#include <thread>

#include "lozenge/algebras/diamond.hpp"
#include "lozenge/algebras/reduction.hpp"
#include "lozenge/support/run.hpp"
#include "messages.hpp"
#include "random_polynomials.hpp"

namespace lozenge {
namespace {

Algebra shipped_example(const std::string& name, const ReadOptions& options = {}) {
  return read_algebra("examples/algebras/" + name + ".alg", options);
}

// One reduction at a time: slow, obvious, and sharing no code with the table of products.
Polynomial reduced_step_by_step(const Algebra& algebra, Polynomial element) {
  for (const Reduction& step : reduction_sequence(algebra, element)) element = step.function(algebra)(element);
  return element;
}

TEST(Algebra, ProductsAreAssociativeAndAgreeWithSingleReductions) {
  std::mt19937 source(3);
  for (const char* name : {"thesis", "thesis-q", "sl2", "q-weyl", "quantum-plane-zeta3", "heisenberg-cubic"}) {
    for (const std::uint64_t characteristic : {0U, 7U}) {
      const Algebra algebra = shipped_example(name, {.characteristic = characteristic});
      const auto random = [&] { return random_polynomial(algebra.alphabet(), 3, source, {"", characteristic}); };
      for (int trial = 0; trial < 8; ++trial) {
        const Polynomial a = random();
        const Polynomial b = random();
        const Polynomial c = random();
        EXPECT_EQ(algebra.multiply(algebra.multiply(a, b), c), algebra.multiply(a, algebra.multiply(b, c))) << name;
        EXPECT_EQ(algebra.multiply(a, b), reduced_step_by_step(algebra, a * b)) << name;
        EXPECT_EQ(algebra.power(c, 3), algebra.reduce(pow(c, 3))) << name;
      }
    }
  }
}

TEST(Algebra, HasTheClosedFormOfTheWeylAlgebra) {
  const auto [x, d] = generators<2>("x d");
  const Algebra weyl{relation(d * x, x * d + 1)};
  constexpr int n = 40;
  Polynomial expected;
  Coefficient count = 1;  // k! C(n, k)^2
  for (int k = 0; k <= n; ++k) {
    expected += count * pow(x, n - k) * pow(d, n - k);
    count *= Rational((n - k) * (n - k), k + 1);
  }
  EXPECT_EQ(weyl.reduce(pow(d, n) * pow(x, n)), expected);
}

// Giving q a value before or after must agree; the two run in different rings.
TEST(Algebra, LaurentCoefficientsSpecialise) {
  for (const char* relation : {"y*x = q*x*y + 1", "y*x = x*y/q^2 + (q - 2)*x^2"}) {
    const Algebra family = parse_algebra(std::string("parameters: q\ngenerators: x, y\nrelations: ") + relation);
    const std::string product = "(y - q*x)^15*(x/q + 1)^3";
    EXPECT_EQ(family.evaluate(product).substitute({{"q", 3}}), family.substitute({{"q", 3}}).evaluate(product));
  }
}

TEST(Algebra, ReducesLongWordsWithoutDeepRecursion) {
  const auto [x, y] = generators<2>("x y");
  const Algebra plane{relation(y * x, -x * y)};
  EXPECT_EQ(plane.reduce(pow(y, 5001) * x), -x * pow(y, 5001));
  EXPECT_THROW(pow(x * y, 600'000), LimitError);
}

TEST(Algebra, CompletesAsFarAsNeededOrSaysThatItCannotKnow) {
  const Algebra braids = parse_algebra("generators: x, y\nrelations: y*x*y = x*y*x");
  EXPECT_EQ(braids.evaluate("y*x^3*y*x"), braids.parse("x*y*x^2*y^2"));
  const Algebra ungraded = parse_algebra("generators: x, y, z\nrelations: y*x*y = x*y*x; z^2 = 1");
  EXPECT_TRUE(ungraded.evaluate("y*x^3*y*x - x*y*x^2*y^2*z^2").is_zero());
  EXPECT_THROW(ungraded.evaluate("x"), Undecided);
  EXPECT_TRUE(parse_algebra("generators: x\nrelations: x = 1; x = 2").reduce(5).is_zero());
}

TEST(Algebra, CompletesByDegreeWhereAGeneratorHasDegreeZero) {
  const Algebra skew =
      parse_algebra("generators: x y g\ngrading: 1 1 0\nrelations: yxy = xyx; g^2 = 1; gx = yg; gy = xg");
  EXPECT_EQ(skew.evaluate("g*x*y^3*x*y*g"), skew.parse("x*y*x^2*y^2"));
  EXPECT_EQ(skew.degree(skew.parse("g*x*g")), 1);
}

TEST(Algebra, IsSharedBetweenThreadsAndSurvivesAStop) {
  const Algebra algebra = shipped_example("sl2");
  {
    const RunScope scope({.seconds = 0.02});
    EXPECT_THROW(algebra.evaluate("(e + f + h)^5000"), Stopped);
  }
  std::vector<Polynomial> results(4);
  {
    std::vector<std::jthread> threads;
    threads.reserve(results.size());
    for (Polynomial& result : results) threads.emplace_back([&] { result = algebra.evaluate("(e + f + h)^5"); });
  }
  for (const Polynomial& result : results)
    EXPECT_EQ(result, reduced_step_by_step(algebra, algebra.parse("(e + f + h)^5")));
}

TEST(Termination, FindsTheOrderOfTheThesis) {
  const auto [x1, x2, x3, x4] = generators<4>("x1 x2 x3 x4");
  const Algebra thesis{relation(x3 * x1, x1 * x3), relation(x4 * x2, x2 * x4), relation(x4 * x1, x2 * x3),
                       relation(x1 * x2, x2 * x3), relation(x3 * x2, x1 * x4), relation(x4 * x3, x1 * x4)};
  EXPECT_EQ(thesis.generators(), (std::vector{x2, x1, x3, x4}));
  EXPECT_EQ(thesis, shipped_example("thesis"));
  const std::vector<Reduction> expected{{x4, 0, x2, 1}, {1, 2, x3 * x2, 1}, {x2 * x3, 4, 1, 1}, {x2, 0, x4, 1}};
  EXPECT_EQ(reduction_sequence(thesis, x4 * x3 * x1 * x2), expected);
  EXPECT_EQ(*reductions(thesis, x4 * x3 * x1 * x2).begin(), expected.front());
}

TEST(Termination, FindsWeightsAndKeepsTheGrading) {
  const auto [x, y, z] = generators<3>("x y z");
  const Algebra algebra{relation(x, pow(y, 100)), relation(y * z, pow(z, 3) + z * y)};
  EXPECT_EQ(algebra.reduce(x), pow(y, 100));
  EXPECT_EQ(algebra.reduce(y * z), pow(z, 3) + z * y);
  EXPECT_EQ(algebra.grading(), (std::vector<Degree>{1, 1, 1}));
}

// Whatever weights and order made the rules, the search must find some that do as well.
TEST(Termination, MissesNoOrder) {
  std::mt19937 source(4);
  const Alphabet given = Alphabet::parse("a b c d");
  for (int trial = 0; trial < 100; ++trial) {
    std::vector<std::uint32_t> weights(4);
    for (std::uint32_t& weight : weights) weight = source() % 3 + 1;
    const Alphabet hidden({"c", "a", "d", "b"}, WordOrder(weights));
    std::vector<Relation> rules;
    while (rules.size() < 8) {
      const Polynomial terms = random_polynomial(hidden, 3, source);
      if (!terms.is_scalar()) rules.push_back(relation(terms.term(0), terms - terms.term(0)));
    }
    const Algebra algebra(generators(given), rules);
    for (const Relation& rule : algebra.relations()) EXPECT_EQ(rule.polynomial().term(0), rule.left);
  }
}

TEST(Termination, RefusesRulesAndShowsALoop) {
  const Monomial x = generator("x");
  const Monomial y = generator("y");
  EXPECT_THAT(
      [&] {
        return Algebra({relation(y * x, x * y), relation(x * y, y * x)});
      },
      fails_with<DomainError>("loop y*x -> x*y -> y*x"));
  EXPECT_THAT([&] { return Algebra({relation(x * y, y * y * x * x)}); }, fails_with<DomainError>("loop"));
  EXPECT_THAT([&] { return Algebra({relation(x * y, y * x * x)}); }, fails_with<DomainError>("no weights"));
}

TEST(DiamondLemma, ShowsEachAmbiguityThatFails) {
  EXPECT_TRUE(check_diamond_lemma(shipped_example("thesis-q")).is_pbw());
  const DiamondCheck cubic = check_diamond_lemma(shipped_example("heisenberg-cubic"));
  EXPECT_TRUE(cubic.is_confluent());
  EXPECT_FALSE(cubic.is_pbw());

  // The bracket fails Jacobi's identity by z.
  const Algebra algebra = parse_algebra("generators: x y z\nrelations: yx = xy + z; zx = xz + x; zy = yz");
  const DiamondCheck check = check_diamond_lemma(algebra);
  ASSERT_EQ(check.unresolved.size(), 1U);
  EXPECT_EQ(check.unresolved[0].word, algebra.parse("zyx"));
  EXPECT_EQ(check.unresolved[0].left_first - check.unresolved[0].right_first, algebra.parse("z"));
}

}  // namespace
}  // namespace lozenge
