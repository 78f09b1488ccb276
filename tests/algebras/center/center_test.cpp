#include "lozenge/algebras/center.hpp"

#include <gtest/gtest.h>

#include <algorithm>

#include "lozenge/algebras/structure.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/text/print.hpp"

namespace lozenge {
namespace {

using CenterDimensions = std::vector<std::size_t>;

std::vector<Degree> generator_degrees(const Algebra& algebra, const Truncation& found) {
  std::vector<Degree> degrees;
  degrees.reserve(found.generators.size());
  for (const Polynomial& generator : found.generators) degrees.push_back(algebra.degree(generator));
  return degrees;
}

/// Imposes each commutator in turn on the whole space, with no blocks.
LinearSpan plain_centralizer(const Algebra& algebra, const std::vector<Polynomial>& elements, Degree degree) {
  LinearSpan span = LinearSpan::up_to_degree(algebra, degree);
  for (const Polynomial& element : elements) {
    span = LinearMap(span, [&](const Polynomial& a) { return commutator(element, a); }).kernel();
  }
  return span;
}

TEST(Center, AgreesWithThePlainMethod) {
  for (const std::string name : {"sl2", "heisenberg", "q-weyl", "quantum-matrices", "quantum-plane-zeta3", "conifold",
                                 "sklyanin-3-numeric", "jordan-plane", "preprojective-a3", "thesis"}) {
    const Algebra algebra = read_algebra(name);
    const std::vector<Monomial> letters = algebra.generators();
    EXPECT_EQ(center(algebra, 4).basis, plain_centralizer(algebra, {letters.begin(), letters.end()}, 4).basis())
        << name;
    const Polynomial mixed = letters.back() + letters.back() * letters.front();
    EXPECT_EQ(centralizer(algebra, {mixed}, 3).basis, plain_centralizer(algebra, {mixed}, 3).basis()) << name;
  }
}

TEST(Center, OfAnEnvelopingAlgebraHasTheDegreesOfTheWeylGroup) {
  const Algebra sl3 = read_algebra("sl3");
  const Truncation found = center(sl3, 5);
  EXPECT_EQ(found.dimensions, (CenterDimensions{1, 0, 1, 1, 1, 1}));
  EXPECT_EQ(generator_degrees(sl3, found), (std::vector<Degree>{2, 3}));
  EXPECT_TRUE(is_central(sl3, found.generators.back()));
  EXPECT_FALSE(is_central(sl3, found.generators.back() + sl3.generators().front()));
  EXPECT_EQ(found.validity().up_to_degree, 5);
}

TEST(Center, GrowsInPositiveCharacteristic) {
  const Algebra sl2 = read_algebra("sl2", {.characteristic = 3});
  EXPECT_EQ(generator_degrees(sl2, center(sl2, 6)), (std::vector<Degree>{2, 3, 3, 3}));
  EXPECT_EQ(text(center(read_algebra("weyl", {.characteristic = 5}), 10).generators), "x^5, d^5");
}

TEST(Center, OfQuantumSl2NamesTheRootsOfUnity) {
  const Algebra algebra = parse_algebra(
      "parameters: q\ngenerators: K, E, F\ninvertible: K\nrelations:\nK*E = q^2*E*K\nK*F = q^-2*F*K\n"
      "E*F - F*E = (K - K^-1)/(q - q^-1)\n");
  const Truncation found = center(algebra, 4);
  EXPECT_EQ(found.dimensions, (CenterDimensions{1, 0, 1, 0, 1}));
  EXPECT_EQ(found.generators, std::vector{algebra.evaluate("E*F + (q^-1*K + q*K^-1)/(q - q^-1)^2")});
  EXPECT_EQ(std::ranges::count(found.nonzero, Coefficient::parse("q^2 + q + 1")), 1);
  EXPECT_EQ(center(algebra.substitute({{"q", zeta(3)}}), 3).dimensions, (CenterDimensions{1, 0, 1, 4}));
}

TEST(Center, IsWholeInFiniteDimension) {
  for (const std::string name : {"group-algebra-s3", "preprojective-a3", "fk3", "kronecker", "temperley-lieb-6"}) {
    const Algebra algebra = read_algebra(name);
    const Truncation found = center(algebra);
    EXPECT_TRUE(found.is_whole) << name;
    EXPECT_EQ(found.basis.size(), AlgebraStructure(algebra).center_dimension()) << name;
  }
  // The sum of the transpositions separates the three characters.
  const Algebra s3 = parse_algebra("generators: a, b, c\nrelations:\na^2 = 1\nb^2 = 1\nc = a*b*a\nc = b*a*b\n");
  EXPECT_EQ(text(center(s3).generators), "c + b + a");
}

TEST(Center, UsesTheFiltrationWhateverTheOrder) {
  const std::string relations = "relations:\ny*x = x*y\nz = x^3\n";
  const Algebra algebra = parse_algebra("generators: x, y, z\nweights: 1, 1, 4\ngrading: 1, 1, 1\n" + relations);
  EXPECT_EQ(center(algebra, 2).dimensions, (CenterDimensions{1, 3, 6}));
}

TEST(Center, OfDegenerateAlgebras) {
  EXPECT_EQ(center(parse_algebra("generators: x\nrelations:\nx = 1\nx = 2\n")).dimensions, CenterDimensions{0});
  EXPECT_EQ(center(Algebra()).dimensions, CenterDimensions{1});
  EXPECT_THROW(center(read_algebra("sl2"), -1), InputError);
}

}  // namespace
}  // namespace lozenge
