#include "lozenge/scalars/coefficient.hpp"

#include <gtest/gtest.h>

#include <limits>

#include "messages.hpp"
#include "scalars/coefficients/nonzero.hpp"
#include "scalars/numbers/primes.hpp"

namespace lozenge {
namespace {

TEST(Integer, CrossesTheWordBoundary) {
  const Integer edge = pow(Integer(2), 62);
  EXPECT_EQ(((edge - 1) + 1).str(), "4611686018427387904");
  EXPECT_EQ(edge * edge / edge, edge);
  EXPECT_EQ((-edge + 1).hash(), Integer(-4611686018427387903).hash());
  EXPECT_EQ(Integer(std::numeric_limits<std::uint64_t>::max()) + 1, Integer("18446744073709551616"));
  EXPECT_EQ(Integer(std::numeric_limits<std::int64_t>::min()).to_int64(), std::numeric_limits<std::int64_t>::min());
  EXPECT_EQ(Integer(-7) % 3, 2);
  EXPECT_EQ(json(edge), "4611686018427387904");
}

TEST(Primes, DivisorsAgreeWithASieve) {
  // On both sides of the point where trial division hands over.
  constexpr std::uint64_t first = (1U << 20U) - 500;
  constexpr std::uint64_t last = 1031 * 1033;
  std::vector<std::vector<std::uint64_t>> expected(last + 1 - first);
  std::vector<bool> composite(last + 1);
  for (std::uint64_t p = 2; p <= last; ++p) {
    if (composite[p]) continue;
    for (std::uint64_t multiple = p; multiple <= last; multiple += p) {
      composite[multiple] = true;
      if (multiple >= first) expected[multiple - first].push_back(p);
    }
  }
  for (std::uint64_t n = first; n <= last; ++n) ASSERT_EQ(detail::prime_divisors(n), expected[n - first]) << n;
  EXPECT_TRUE(detail::prime_divisors(1).empty());
  EXPECT_EQ(detail::prime_divisors(std::numeric_limits<std::uint64_t>::max()),
            (std::vector<std::uint64_t>{3, 5, 17, 257, 641, 65537, 6700417}));
}

TEST(Coefficient, MixesWithoutCeremony) {
  const Coefficient q = parameter("q");
  EXPECT_EQ(text(q * zeta(3) / 2), "zeta(3)*q/2");
  EXPECT_EQ(residue(3, 7) / 2 + 1, 6);
  EXPECT_EQ(pow(q + residue(1, 3), 3), pow(q, 3) + 1);
  EXPECT_EQ(pow(zeta(3) * residue(1, 7), 3), 1);
  EXPECT_THAT([] { return residue(1, 5) + residue(1, 7); }, fails_with<DomainError>("do not mix"));
  EXPECT_THAT([] { return residue(1, 5) * zeta(3); }, fails_with<DomainError>("no root of unity of order 3"));
  EXPECT_THAT([] { return residue(1, 6); }, fails_with<DomainError>("not prime"));
}

TEST(Coefficient, LivesInItsSmallestField) {
  EXPECT_EQ(zeta(6).conductor(), 3U);
  EXPECT_EQ(zeta(12) * zeta(12, 2), zeta(4));
  EXPECT_EQ(zeta(15, 5).conductor(), 3U);
  EXPECT_TRUE((1 + zeta(3) + zeta(3, 2)).is_rational());
  EXPECT_TRUE((parameter("a") + parameter("b") - parameter("a")).parameters() == std::vector<std::string>{"b"});
  EXPECT_EQ((parameter("a") + parameter("b") - parameter("a")).hash(), parameter("b").hash());
}

TEST(Coefficient, TakesSquareRootsAndConjugates) {
  for (int n = -30; n <= 30; ++n) {
    const Coefficient root = square_root(Rational(n, 4));
    EXPECT_EQ(root * root, Rational(n, 4));
    EXPECT_EQ(root.conjugate(), n < 0 ? -root : root);
  }
  // These fix the signs: 2 cos(72 degrees), and 2i sin(120 degrees).
  EXPECT_EQ(zeta(5) + zeta(5, 4), (square_root(5) - 1) / 2);
  EXPECT_EQ(zeta(3) - zeta(3, 2), square_root(-3));
  EXPECT_EQ(zeta(12) + zeta(12, -1), square_root(3));
}

TEST(Coefficient, TakesValuesForItsParameters) {
  const Coefficient a = parameter("a");
  const Coefficient b = parameter("b");
  EXPECT_EQ(((a + 1) / b).substitute({{"a", b}, {"b", a}}), (b + 1) / a);
  EXPECT_EQ((a * a + a + 1).substitute({{"a", zeta(3)}}), 0);
  EXPECT_EQ((1 / (a - zeta(3))).substitute({{"a", zeta(3, 2)}}), 1 / (zeta(3, 2) - zeta(3)));
  EXPECT_THAT(
      [&] {
        return (1 / (a - zeta(3))).substitute({{"a", zeta(3)}});
      },
      fails_with<DomainError>("division by zero"));
}

TEST(Coefficient, PrintsInItsSimplestForm) {
  const Coefficient q = parameter("q");
  EXPECT_EQ(latex(zeta(4)), "i");
  EXPECT_EQ(latex(zeta(3, 2)), "\\zeta_{3}^{2}");
  EXPECT_EQ(latex(zeta(15, 7)), "\\zeta_{15}^{7}");
  EXPECT_EQ(latex(-zeta(5, 2) - zeta(5, 3)), "\\frac{1 + \\sqrt{5}}{2}");
  EXPECT_EQ(latex(q - 1 / q), "q - q^{-1}");
  EXPECT_EQ(latex(-2 * parameter("lambda") * q / (q + 1)), "-\\frac{2\\lambda q}{q + 1}");
  EXPECT_EQ(json(square_root(2)), "\"zeta(8) - zeta(8)^3\"");
  EXPECT_EQ(text(residue(32002, 32003)), "-1");
}

TEST(Coefficient, RefusesWhatIsPastTheLimits) {
  EXPECT_EQ(Coefficient::parse("0.25"), Rational(1, 4));
  for (const char* text : {"2^99999999999999999999", "(10^9999)^9999", "zeta(100001)", "zeta(997)*zeta(991)",
                           "((q^9999999)^9999999)^9999999", "(q + 1)^1000000", "(1 + 2*zeta(7))^9999999",
                           "2^9999999*sqrt(3106)", "2^9999999*(q + 1)^1000", "(p + 1)^3000*(q + 1)^3000"}) {
    EXPECT_THAT([&] { Coefficient::parse(text); }, fails_with("limit")) << text;
  }
  EXPECT_EQ(text(Coefficient::parse("(q^9999)^9999")), "q^99980001");
  // Many pairs of terms are no harm where they fall on few monomials.
  EXPECT_EQ(Coefficient::parse("(q + 1)^1500*(q - 1)^1500"), Coefficient::parse("(q^2 - 1)^1500"));
  EXPECT_THAT([] { Coefficient::parse("1/(q - q)"); }, fails_with("scalar:1:2: division by zero"));
  EXPECT_THAT([] { Coefficient::parse("1/2q"); }, fails_with("ambiguous"));
}

std::vector<std::string> nonzero_conditions(std::initializer_list<const char*> divisors) {
  detail::NonzeroConditions conditions;
  for (const char* divisor : divisors) conditions.add(Coefficient::parse(divisor));
  std::vector<std::string> printed;
  for (const Coefficient& polynomial : conditions.polynomials()) printed.push_back(text(polynomial));
  return printed;
}

TEST(NonzeroConditions, AreCoprimeAndSquarefree) {
  EXPECT_THAT(
      nonzero_conditions({"3", "-2*a^2*(a^2 - 1)/(b + 1)", "(a*b - 1)^2*(b + 1)", "1/(a*b - 1)", "2*a - 2*zeta(3)"}),
      testing::UnorderedElementsAre("a", "a - 1", "a + 1", "b + 1", "a*b - 1", "a - zeta(3)"));
}

TEST(NonzeroConditions, SplitHighPowersByTheirMultiplicities) {
  EXPECT_THAT(nonzero_conditions({"q^10000000"}), testing::ElementsAre("q"));
  EXPECT_THAT(nonzero_conditions({"(a + b)^11*(a - b)^6"}), testing::UnorderedElementsAre("a + b", "a - b"));
}

}  // namespace
}  // namespace lozenge
