#include "lozenge/algebras/linear.hpp"

#include <gtest/gtest.h>

#include <random>

#include "lozenge/algebras/hilbert.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/text/print.hpp"

namespace lozenge {
namespace {

using KernelDimensions = std::vector<std::size_t>;

TEST(LinearSpan, HasTheNormalWordsAsCoordinates) {
  const Algebra plane = read_algebra("quantum-plane");
  const LinearSpan quadrics = LinearSpan::of_degree(plane, 2);
  const std::vector<Monomial> words = normal_words(plane, 2);
  EXPECT_EQ(quadrics.basis(), std::vector<Polynomial>(words.begin(), words.end()));
  const Polynomial square = plane.parse("(x + y)^2");
  EXPECT_EQ(quadrics.coordinates(square), (std::vector<Coefficient>{1, parameter("q") + 1, 1}));
  EXPECT_EQ(quadrics.element(quadrics.coordinates(square)), plane.reduce(square));
  EXPECT_THROW(quadrics.coordinates(plane.parse("x*y + x")), DomainError);
  EXPECT_THROW(quadrics.element({1, 2}), DomainError);
  EXPECT_EQ(LinearSpan::up_to_degree(plane, 2).dimension(), 6U);
}

TEST(LinearSpan, ReportsWhatItDividesBy) {
  const Algebra plane = read_algebra("quantum-plane");
  const LinearSpan span(plane, {plane.parse("x*y + y*x"), plane.parse("x^2")});
  EXPECT_EQ(text(span), "span(x^2, x*y)");
  EXPECT_EQ(span.validity().nonzero, std::vector{parameter("q") + 1});
}

TEST(LinearSpan, SumsAndIntersectionsHaveComplementaryDimensions) {
  std::mt19937 source(1);
  for (const std::uint64_t characteristic : {0, 2, 101}) {
    const Algebra weyl = read_algebra("weyl", {.characteristic = characteristic});
    const LinearSpan whole = LinearSpan::up_to_degree(weyl, 2);
    const auto random_span = [&] {
      std::vector<Polynomial> elements(source() % 6);
      for (Polynomial& element : elements) {
        for (const Polynomial& word : whole.basis()) element += static_cast<int>(source() % 3) * word;
      }
      return LinearSpan(weyl, elements);
    };
    for (int trial = 0; trial < 20; ++trial) {
      const LinearSpan a = random_span();
      const LinearSpan b = random_span();
      const LinearSpan common = intersection(a, b);
      EXPECT_EQ((a + b).dimension() + common.dimension(), a.dimension() + b.dimension());
      EXPECT_EQ(a + common, a);
      EXPECT_EQ(b + common, b);
    }
  }
}

TEST(LinearMap, AgreesWithItsMatrix) {
  const Algebra sl2 = read_algebra("sl2");
  const Polynomial e = sl2.parse("e");
  const LinearSpan cubics = LinearSpan::up_to_degree(sl2, 3);
  const LinearMap raise(cubics, [&](const Polynomial& a) { return commutator(e, a); });
  const Matrix matrix = raise.matrix(cubics);
  // Each simple summand of S^0 + S^1 + S^2 + S^3 has one highest weight vector.
  EXPECT_EQ(raise.kernel().dimension(), 6U);
  EXPECT_EQ(raise.image().dimension(), matrix.rank());
  EXPECT_TRUE(pow(matrix, 7).is_zero());
  EXPECT_FALSE(pow(matrix, 6).is_zero());
  const Polynomial value = raise(sl2.parse("f*h*f + h"));
  EXPECT_EQ(raise(raise.preimage(value).value()), value);
  EXPECT_EQ(raise.preimage(1), std::nullopt);
  EXPECT_THROW(raise.matrix(LinearSpan::of_degree(sl2, 3)), DomainError);
}

TEST(HomomorphismKernel, FindsTheRelationsOfASubalgebra) {
  const Algebra plane = read_algebra("quantum-plane");
  const Algebra free = parse_algebra("generators: a, b, c\nparameters: q\nrelations:\n");
  const Homomorphism veronese = Homomorphism::parse(free, plane, "x^2, x*y, y^2");
  const Truncation found = kernel(veronese, 4);
  EXPECT_EQ(found.dimensions, (KernelDimensions{0, 0, 9 - 5, 27 - 7, 81 - 9}));
  ASSERT_EQ(found.generators.size(), 4U);
  for (const Polynomial& relation : found.generators) EXPECT_TRUE(veronese(relation).is_zero());
  EXPECT_EQ(veronese(preimage(veronese, plane.parse("y^3*x"), 2).value()), plane.evaluate("y^3*x"));
  EXPECT_EQ(preimage(veronese, plane.parse("x"), 3), std::nullopt);
}

TEST(HomomorphismKernel, OfSl2InTheWeylAlgebraIsGeneratedByAShiftedCasimirElement) {
  const Algebra sl2 = read_algebra("sl2");
  const Algebra weyl = parse_algebra("generators: x, d\nrelations:\nd*x = x*d + 1\n");
  const Truncation found = kernel(Homomorphism::parse(sl2, weyl, "e -> x^2/2, f -> -d^2/2, h -> x*d + 1/2"), 4);
  EXPECT_EQ(found.dimensions, (KernelDimensions{0, 0, 1, 3, 6}));
  EXPECT_EQ(found.generators, std::vector{sl2.evaluate("2*e*f + 2*f*e + h^2 + 3/4")});
}

TEST(HomomorphismInverse, UndoesAnAutomorphism) {
  const std::vector<std::pair<std::string, std::string>> samples{
      {"generators: x, d\nrelations:\nd*x = x*d + 1\n", "x + (d + x^2)^2, d + x^2"},
      {"generators: x, y\ninvertible: x, y\ngrading: 0, 0\nrelations:\ny*x = 2*x*y\n", "x -> x*y^2, y -> y"},
      {"vertices: 1, 2\narrows:\n a: 1 -> 2\n b: 2 -> 1\nrelations:\n", "e_2, e_1, 2*b, a"},
      {"field: GF(5)\ngenerators: x\nrelations:\nx^7\n", "x + x^2"}};
  for (const auto& [file, images] : samples) {
    const Algebra algebra = parse_algebra(file);
    const Homomorphism map = Homomorphism::parse(algebra, algebra, images);
    EXPECT_EQ(map * inverse(map), Homomorphism::identity(algebra)) << images;
  }
}

TEST(HomomorphismInverse, TellsAProofFromAFailedSearch) {
  const Algebra plane = read_algebra("polynomial-2");
  const Algebra line = parse_algebra("generators: t\nrelations:\n");
  EXPECT_THROW(inverse(Homomorphism::parse(plane, plane, "x + y, x + y")), DomainError);
  EXPECT_THROW(inverse(Homomorphism::parse(line, plane, "x")), DomainError);
  EXPECT_THROW(inverse(Homomorphism::parse(plane, line, "t, t^5")), DomainError);
  EXPECT_THROW(inverse(Homomorphism::parse(line, line, "t^2")), Undecided);
}

}  // namespace
}  // namespace lozenge
