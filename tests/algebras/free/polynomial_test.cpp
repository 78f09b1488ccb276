#include "lozenge/algebras/polynomial.hpp"

#include <gtest/gtest.h>

#include <unordered_set>

#include "lozenge/algebras/algebra.hpp"
#include "messages.hpp"
#include "random_polynomials.hpp"

namespace lozenge {
namespace {

template <class T>
concept HasCaret = requires(T x) {
  x ^ 2;
};
template <class T>
concept TakesCharacter = requires(T x) {
  'q' * x;
};
static_assert(!HasCaret<Monomial> && !HasCaret<Polynomial> && !HasCaret<Coefficient> && !TakesCharacter<Monomial>);

template <SumOf<Monomial> Sum>
std::vector<Monomial> third_letters(const Sum& sum) {
  std::vector<Monomial> letters;
  for (const Monomial& term : sum) letters.push_back(term[2]);
  return letters;
}

TEST(Polynomial, SharesAnInterfaceWithMonomial) {
  const auto [x, y, z] = generators<3>("x y z");
  EXPECT_EQ(third_letters(x * y * z + z * x * x), (std::vector{x, z}));
  EXPECT_EQ(third_letters(2 * x * y * z), std::vector{z});
  EXPECT_EQ((3 * x * y * z).slice(0, 2), x * y);
  EXPECT_EQ((x * y * z).slice(-2), y * z);
  EXPECT_EQ((x * y * z)[-1], z);
  EXPECT_EQ((x * y + 1).degree(), 2);
  EXPECT_EQ((x - x).degree(), -1);
  EXPECT_EQ(pow(x + y, 3).coefficient(y * x * y), 1);
  EXPECT_THROW(x[1], DomainError);
  EXPECT_THROW(pow(x + y, 40), LimitError);
}

TEST(Polynomial, EqualityAndHashingGoByName) {
  const auto [x, y] = generators<2>("x y");
  const auto [y2, z, x2] = generators<3>("y z x");
  EXPECT_EQ(x * y + 2 * y * y, x2 * y + 2 * y2 * y2 + z - z);
  const std::unordered_set<Polynomial> set{x * y + y * x, y2 * x2 + x2 * y2, x * y};
  EXPECT_EQ(set.size(), 2U);
  EXPECT_EQ((3 * x * y).hash(), Polynomial(3 * x2 * y2).hash());
}

TEST(Polynomial, PrintsAsAnAuthorWould) {
  const auto [x, x10] = generators<2>("x x10");
  const Coefficient q = parameter("q");
  EXPECT_EQ(latex(q * q * x * x10 * x10 + 2), "q^{2}xx_{10}^{2} + 2");
  EXPECT_EQ(latex((1 - q) * x - x10 / 2), "-\\frac{1}{2}x_{10} + (-q + 1)x");
  EXPECT_EQ(text(zeta(3) * x * x - x / q), "zeta(3)*x^2 - q^-1*x");
  EXPECT_EQ(json(x / (q + 1)), "\"1/(q + 1)*x\"");
}

TEST(Polynomial, ReadsBackWhatItPrintsInEveryStyle) {
  std::mt19937 source(2);
  for (const TestField& field : all_test_fields()) {
    const Algebra free(Presentation{.characteristic = field.characteristic,
                                    .parameters = field.parameters,
                                    .generators = Alphabet::parse("x x10 y' μ e_1_2"),
                                    .extension = field.extension});
    for (int trial = 0; trial < 30; ++trial) {
      const Polynomial element = random_polynomial(free.alphabet(), 4, source, field);
      for (const Style style : {Style::source, Style::text, Style::latex}) {
        const std::string printed = formula(element, style).str();
        EXPECT_EQ(free.parse(printed), element) << printed;
      }
    }
  }
}

}  // namespace
}  // namespace lozenge
