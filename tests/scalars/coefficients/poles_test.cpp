#include <gtest/gtest.h>

#include <random>

#include "lozenge/scalars/coefficient.hpp"
#include "messages.hpp"

namespace lozenge {
namespace {

TEST(Poles, OfAConjugateAreNoPoles) {
  const Coefficient a = parameter("a");
  const Coefficient b = parameter("b");
  const Coefficient w = zeta(3);
  EXPECT_EQ((1 / (a - w * b)).substitute({{"a", w * w}, {"b", 1}}), 1 / (w * w - w));
  EXPECT_EQ((1 / (a - w * b)).substitute({{"a", w * w * b}, {"b", b}}), 1 / (w * w * b - w * b));
  EXPECT_EQ((1 / (a - w)).substitute({{"a", residue(4, 7)}}), residue(4, 7));  // zeta(3) is 2 there
  const auto pole = fails_with<DomainError>("division by zero");
  EXPECT_THAT([&] { (1 / (a - w * b)).substitute({{"a", w}, {"b", 1}}); }, pole);
  EXPECT_THAT([&] { (1 / (a - w)).substitute({{"a", residue(2, 7)}}); }, pole);
  // It tends to 0 along almost every line, and still has no value.
  EXPECT_THAT([&] { (a * a / (a - w * b)).substitute({{"a", 0}, {"b", 0}}); }, pole);
}

TEST(Poles, AreTheZerosOfTheDenominatorAsWritten) {
  std::mt19937 random(14);
  const Coefficient a = parameter("a");
  const Coefficient b = parameter("b");
  const Coefficient c = parameter("c");
  int poles = 0;
  for (const int order : {3, 4, 5, 7}) {
    const auto root = [&] { return zeta(order, static_cast<std::int64_t>(random() % order)); };
    for (int trial = 0; trial < 12; ++trial) {
      const Coefficient above = a + c + root();
      const Coefficient first = a - root() * b;
      const Coefficient below = first * (b * c - root());
      const Substitution point{{"a", root()}, {"b", root()}, {"c", root()}};
      if (below.substitute(point).is_zero()) {
        ++poles;
        EXPECT_THROW((above / below).substitute(point), DomainError);
      } else {
        EXPECT_EQ((above / below).substitute(point), above.substitute(point) / below.substitute(point));
      }
    }
  }
  EXPECT_GT(poles, 0);
  EXPECT_LT(poles, 40);
}

TEST(Poles, ModuloAPrimeAreThoseOfTheChosenRoot) {
  const Coefficient a = parameter("a");
  const Coefficient b = parameter("b");
  for (const auto& [order, prime] : {std::pair(3, 7), std::pair(4, 5), std::pair(5, 11), std::pair(12, 13)}) {
    for (int shift = 0; shift < prime; ++shift) {
      const Coefficient number = pow(zeta(order) + shift, 3);
      for (const Coefficient& below : {number, number * (a + zeta(order) * b)}) {
        if (number.modulo(prime).is_zero()) {
          EXPECT_THROW((1 / below).modulo(prime), DomainError);
        } else {
          EXPECT_EQ((1 / below).modulo(prime), 1 / below.modulo(prime));
        }
      }
    }
  }
}

}  // namespace
}  // namespace lozenge
