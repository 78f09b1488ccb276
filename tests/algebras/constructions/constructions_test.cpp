#include "lozenge/algebras/constructions.hpp"

#include <gtest/gtest.h>

#include "checks.hpp"
#include "messages.hpp"
#include "random_polynomials.hpp"

namespace lozenge {
namespace {

using checks::dimensions;
using checks::same_ideal;
using checks::Sizes;

const std::vector<std::string>& sample_files() {
  static const std::vector<std::string> files{
      "generators: x, d\ngrading: 1, -1\nrelations: d*x -> x*d + 1",
      "parameters: q\ndefine: s = x*y\ngenerators: x, y\nweights: 1, 2\nrelations: y*x = q*x*y + x^3",
      "generators: x, K\ninvertible: K\nrelations: K*x = 2*x*K",
      "generators: x, x_1\neliminate: x_1\nrelations: x_1 = x^2, x^4",
      "arrows: a: 1 -> 2, x: 2 -> 2\nrelations: x^2, a*x",
      "arrows: a: u -> v, b: v -> u\nrelations: a*b = e_u"};
  return files;
}

Homomorphism endomorphism(const Algebra& algebra, std::string_view images) {
  return Homomorphism::parse(algebra, algebra, images);
}

TEST(Quotient, AddsRelations) {
  const Algebra sl2 = read_algebra("sl2");
  const Algebra matrices = quotient(sl2, {sl2.parse("e^2"), sl2.parse("h^2 - 1")});
  EXPECT_EQ(dimensions(matrices, 2), Sizes({1, 3, 0}));
  checks::expect_reads_back(matrices);
  EXPECT_THROW(quotient(sl2, {pow(generator("h"), -1)}), DomainError);
}

TEST(Opposite, ReversesProductsAndIsAnInvolution) {
  std::mt19937 source(2);
  for (const std::string& file : sample_files()) {
    SCOPED_TRACE(file);
    const Algebra algebra = parse_algebra(file);
    const Algebra other = opposite(algebra);
    EXPECT_TRUE(same_ideal(opposite(other), algebra));
    EXPECT_EQ(opposite(other).quiver(), algebra.quiver());
    checks::expect_reads_back(other);
    for (int i = 0; i < 5; ++i) {
      const Polynomial a = random_polynomial(algebra.alphabet(), 3, source);
      const Polynomial b = random_polynomial(algebra.alphabet(), 3, source);
      EXPECT_TRUE(other.equal(reversed(algebra.multiply(a, b)), reversed(b) * reversed(a)));
    }
  }
}

TEST(Opposite, KeepsTheBasisFinite) {
  // Reversed, y^2 would lead, and its overlaps with itself never end.
  const Algebra algebra = parse_algebra("generators: x, y, z\nrelations: z*x = y^2 + y*z");
  EXPECT_EQ(groebner_summary(opposite(algebra), 8).size, 1U);
  EXPECT_EQ(dimensions(opposite(algebra), 6), dimensions(algebra, 6));
}

TEST(TensorProduct, HilbertSeriesMultiplyAndTheFactorsCommute) {
  for (const std::string& first : sample_files()) {
    for (const std::string& second : sample_files()) {
      SCOPED_TRACE(first + "\nwith\n" + second);
      const Algebra a = parse_algebra(first);
      const Algebra b = parse_algebra(second);
      const auto [left, right] = tensor_inclusions(a, b);
      const Algebra& product = left.target();
      ASSERT_TRUE(groebner_summary(product, 12).complete);
      const Sizes of_a = dimensions(associated_graded(a), 4);
      const Sizes of_b = dimensions(associated_graded(b), 4);
      Sizes expected(5);
      for (std::size_t n = 0; n < expected.size(); ++n) {
        for (std::size_t i = 0; i <= n; ++i) expected[n] += of_a[i] * of_b[n - i];
      }
      EXPECT_EQ(dimensions(associated_graded(product), 4), expected);
      for (const Polynomial& x : left.images()) {
        for (const Polynomial& y : right.images()) EXPECT_TRUE(product.equal(x * y, y * x));
      }
      checks::expect_reads_back(product);
    }
  }
}

TEST(TensorProduct, RenamesOnlyWhatClashes) {
  const Algebra torus = parse_algebra("generators: K, x, x_1\ninvertible: K");
  const Algebra other = parse_algebra("parameters: x\ngenerators: K, y\ninvertible: K");
  EXPECT_THAT(tensor_product(torus, other).alphabet().names(),
              testing::ElementsAre("K_1", "K_1^-1", "x_1'", "x_1", "K_2", "K_2^-1", "y"));
}

TEST(TensorProduct, NeedsOneField) {
  const Algebra nine = parse_algebra("field: GF(3)[w]/(w^2 + 1)\ngenerators: x\nrelations: x^2 = w");
  EXPECT_TRUE(tensor_product(parse_algebra("field: GF(3)\ngenerators: w"), nine).evaluate("w_1*(x^4 + 1)").is_zero());
  EXPECT_THAT([&] { tensor_product(nine, read_algebra("weyl")); }, fails_with<DomainError>("characteristic"));
}

TEST(OreExtension, GivesTheWeylAlgebraAndSl2) {
  const Algebra line = parse_algebra("generators: x");
  EXPECT_TRUE(ore_extension(Derivation::parse(line, "1"), "d") == read_algebra("weyl"));
  const Algebra borel = ore_extension(endomorphism(parse_algebra("generators: h"), "h - 2"), "e");
  const Algebra whole = ore_extension(Derivation::parse(endomorphism(borel, "h -> h + 2"), "e -> -h"), "f");
  EXPECT_TRUE(same_ideal(whole, read_algebra("sl2")));
}

TEST(OreExtension, ChoosesAnOrderWithTheUsualBasis) {
  const Algebra plane = read_algebra("polynomial-2");
  for (const Derivation& delta :
       {Derivation::parse(plane, "x -> y^5"), Derivation::parse(endomorphism(plane, "x -> x + y^3"), "x -> 1")}) {
    const Algebra extension = ore_extension(delta);
    EXPECT_EQ(groebner_basis(extension, 30).size, 3U);
    EXPECT_EQ(extension.evaluate("t*x"), delta.sigma().images()[0] * generator("t") + delta.images()[0]);
    checks::expect_reads_back(extension);
  }
}

TEST(OreExtension, OfEachSampleIsFreeOverIt) {
  for (const std::string& file : sample_files()) {
    SCOPED_TRACE(file);
    const Algebra algebra = parse_algebra(file);
    const Algebra extension = ore_extension(Homomorphism::identity(algebra));
    Sizes sums = dimensions(algebra, 4);
    for (std::size_t d = 1; d < sums.size(); ++d) sums[d] += sums[d - 1];
    EXPECT_EQ(dimensions(extension, 4), sums);
    checks::expect_reads_back(extension);
  }
}

TEST(OreExtension, MayPermuteTheVertices) {
  const Algebra cycle = parse_algebra("arrows: a: 1 -> 2, b: 2 -> 1");
  const Algebra extension = ore_extension(endomorphism(cycle, "e_2, e_1, b, a"));
  EXPECT_TRUE(extension.evaluate("t*(a + 2*e_1) - (b + 2*e_2)*t").is_zero());
  EXPECT_EQ(dimensions(extension, 3), Sizes({2, 4, 6, 8}));
  EXPECT_THAT([&] { ore_extension(Derivation::inner(cycle, generator("a"))); }, fails_with<DomainError>("e_1 goes to"));
}

TEST(ZhangTwist, OfThePolynomialRingIsAQuantumOrJordanPlane) {
  const Algebra plane = parse_algebra("parameters: q\ngenerators: x, y\nrelations: [x,y]");
  EXPECT_TRUE(same_ideal(zhang_twist(endomorphism(plane, "x -> q*x")), read_algebra("quantum-plane")));
  EXPECT_TRUE(zhang_twist(endomorphism(plane, "y -> y + x")).evaluate("x*y - y*x - x^2").is_zero());
}

// Multiplied out by the definition, each relation of the twist is 0, and the dimensions show that there are no more.
TEST(ZhangTwist, HasTheTwistedProduct) {
  for (const auto& [file, images] : std::vector<std::pair<std::string, std::string>>{
           {"generators: x, y\nweights: 1, 2\nrelations: [x,y], y^2*x", "2*x, 3*y"},
           {"generators: x, y, z\nweights: 1, 2, 3\nrelations: [x,y], [y,z], [x,z]", "2*x, y + x^2, z - x*y"},
           {"generators: x, y\nrelations: [x,[x,y]], [y,[x,y]]", "x + y, x - 2*y"},
           {"arrows: a: 1 -> 2, b: 1 -> 2, c: 2 -> 1\nrelations: a*c*b = b*c*a", "a -> b, b -> a + b"}}) {
    SCOPED_TRACE(file);
    const Algebra algebra = parse_algebra(file);
    const Homomorphism sigma = endomorphism(algebra, images);
    const Algebra twist = zhang_twist(sigma);
    for (const Relation& each : twist.relations()) {
      Polynomial total;
      for (const Monomial& term : each.polynomial()) {
        Polynomial product = term.coefficient();
        for (Degree i = 0; i < term.degree(); ++i) {
          Polynomial factor = term[i];
          for (Degree n = algebra.degree(term.slice(0, i)); n > 0; --n) factor = sigma(factor);
          product *= factor;
        }
        total += product;
      }
      EXPECT_TRUE(algebra.reduce(total).is_zero());
    }
    EXPECT_EQ(dimensions(twist, 7), dimensions(algebra, 7));
  }
}

TEST(ZhangTwist, ChecksItsHypotheses) {
  const auto twist = [](const std::string& name, const std::string& images) {
    return [=] { zhang_twist(endomorphism(read_algebra(name), images)); };
  };
  EXPECT_THAT(twist("weyl", "x, d"), fails_with<DomainError>("d*x = x*d + 1 is not homogeneous"));
  EXPECT_THAT(twist("polynomial-2", "x + 1, y"), fails_with<DomainError>("takes x to x + 1"));
  EXPECT_THROW(twist("polynomial-2", "x, x")(), DomainError);
}

}  // namespace
}  // namespace lozenge
