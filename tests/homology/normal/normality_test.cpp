#include "lozenge/homology/normality.hpp"

#include <gtest/gtest.h>

#include <random>

#include "lozenge/algebras/hilbert.hpp"
#include "lozenge/algebras/linear.hpp"
#include "lozenge/text/print.hpp"

namespace lozenge {
namespace {

/// Also checks the automorphism, if there is one.
Normality checked_normality(const Algebra& algebra, const Polynomial& a) {
  Normality found = normality(algebra, a);
  for (const Monomial& x : algebra.generators()) {
    if (!found.automorphism) break;
    EXPECT_TRUE(algebra.equal(a * x, (*found.automorphism)(x)*a)) << a;
  }
  return found;
}

void expect_normal(const Algebra& algebra, Truth expected, const std::vector<std::string>& elements) {
  for (const std::string& element : elements) {
    EXPECT_EQ(checked_normality(algebra, algebra.parse(element)).normal, expected) << element;
  }
}

TEST(Normality, InGAlgebras) {
  expect_normal(read_algebra("quantum-plane"), Truth::yes, {"x*y^2", "0", "3"});
  expect_normal(read_algebra("quantum-plane"), Truth::no, {"x + y", "1 + x", "x + x^2"});
  expect_normal(read_algebra("quantum-plane-zeta3"), Truth::yes, {"x + x^4", "x*y^3 + x"});
  expect_normal(read_algebra("quantum-matrices"), Truth::yes, {"b + 2*c", "a*d - q*b*c"});
  expect_normal(read_algebra("quantum-matrices"), Truth::no, {"a", "a*d"});
  expect_normal(read_algebra("sl2"), Truth::no, {"e", "h"});
  const Algebra weyl = read_algebra("q-weyl");
  const Normality found = checked_normality(weyl, weyl.parse("d*x - x*d"));
  EXPECT_FALSE(found.central);
  EXPECT_EQ(found.regular, Truth::yes);
  EXPECT_EQ(found.automorphism, Homomorphism::parse(weyl, weyl, "q*x, d/q"));
}

TEST(Normality, WithInverses) {
  const Algebra torus = parse_algebra("parameters: q\ngenerators: x, y\ninvertible: x, y\nrelations:\ny*x = q*x*y\n");
  expect_normal(torus, Truth::yes, {"x^-2*y"});
  expect_normal(torus, Truth::no, {"x + y", "1 + x", "x + x^-1"});
  const Algebra quantum = parse_algebra(
      "parameters: q\ngenerators: K, E, F\ninvertible: K\nrelations:\nK*E = q^2*E*K\nK*F = q^-2*F*K\n"
      "E*F - F*E = (K - K^-1)/(q - q^-1)\n");
  expect_normal(quantum, Truth::yes, {"K^-1", "K*E*F + (q^-1*K^2 + q)/(q - q^-1)^2"});
  expect_normal(quantum, Truth::no, {"K*E", "K + 1"});
}

TEST(Normality, AUnitMayRaiseDegrees) {
  const Algebra algebra = parse_algebra("generators: x, y\nrelations:\nx^2\n");
  const Normality found = checked_normality(algebra, algebra.parse("1 + x"));
  EXPECT_EQ(found.automorphism, Homomorphism::parse(algebra, algebra, "x, (1 + x)*y*(1 - x)"));
}

TEST(Normality, NeedsBothInclusions) {
  for (const auto& [relation, side] : {std::pair("x*y", Side::right), std::pair("y*x", Side::left)}) {
    const Algebra algebra = parse_algebra(std::string("generators: x, y\nrelations:\n") + relation);
    const Normality found = normality(algebra, algebra.parse("x"));
    EXPECT_EQ(found.normal, Truth::no);
    EXPECT_EQ(found.witness.value().side, side);
  }
}

TEST(Normality, ANoSaysWhereItFails) {
  const Algebra plane = read_algebra("quantum-plane");
  const std::vector<Coefficient> nonzero = normality(plane, plane.parse("x + y")).nonzero;
  EXPECT_EQ(std::ranges::count(nonzero, parameter("q") - 1), 1);
}

TEST(Normality, WithAnEndlessBasis) {
  const Algebra sklyanin = read_algebra("sklyanin-3-numeric");
  expect_normal(sklyanin, Truth::no, {"x", "x^2 + y*z", "x + y^2", "1 + x"});
  const Algebra down_up =
      parse_algebra("generators: u, d\nrelations:\nd^2*u = 5*d*u*d - 6*u*d^2 + 2*d\nd*u^2 = 5*u*d*u - 6*u^2*d + 2*u\n");
  expect_normal(down_up, Truth::yes, {"d*u - 2*u*d + 1", "d*u - 3*u*d + 2"});
  expect_normal(down_up, Truth::no, {"d*u - 2*u*d", "u"});
  expect_normal(read_algebra("group-algebra-heisenberg"), Truth::yes, {"x^2*y^-1"});
}

TEST(Normality, AgreesWithTheSpansOfAllMultiplesInFiniteDimension) {
  std::mt19937 source(2);
  for (const std::string name : {"preprojective-a3", "fk3", "group-algebra-s3", "exterior-2", "kronecker"}) {
    const Algebra algebra = read_algebra(name, {.characteristic = 3});
    const std::vector<Monomial> words = normal_words(algebra);
    const LinearSpan whole(algebra, {words.begin(), words.end()});
    for (int trial = 0; trial < 25; ++trial) {
      Polynomial a;
      for (int term = 0; term <= trial % 5; ++term) a += words[source() % words.size()];
      const LinearSpan left = LinearMap(whole, [&](const Polynomial& y) { return y * a; }).image();
      const LinearSpan right = LinearMap(whole, [&](const Polynomial& y) { return a * y; }).image();
      const Normality found = checked_normality(algebra, a);
      EXPECT_EQ(found.normal, truth(left == right)) << name << ": " << a;
      if (left != right) continue;
      EXPECT_EQ(found.regular, truth(left == whole)) << name << ": " << a;
    }
  }
}

}  // namespace
}  // namespace lozenge
