#include <gtest/gtest.h>

#include "checks.hpp"
#include "lozenge/algebras/constructions.hpp"
#include "messages.hpp"

namespace lozenge {
namespace {

using checks::dimensions;
using checks::Sizes;

TEST(AssociatedGraded, OfAnEnvelopingAlgebraIsThePolynomialRing) {
  const Algebra graded = associated_graded(read_algebra("sl2"));
  EXPECT_TRUE(checks::same_ideal(graded, parse_algebra("generators: e, f, h\nrelations: [e,f], [e,h], [f,h]")));
  checks::expect_reads_back(graded);
}

TEST(AssociatedGraded, SeesWhatTheTopPartsOfTheRelationsMiss) {
  // Jacobi's identity fails, so that x, y and z are 0; the top parts alone give a polynomial ring.
  const Algebra collapsed = parse_algebra("generators: x, y, z\nrelations: [x,y] = x, [y,z] = y, [z,x] = z");
  EXPECT_EQ(dimensions(associated_graded(collapsed), 2), Sizes({1, 0, 0}));
  EXPECT_EQ(dimensions(associated_graded(read_algebra("group-algebra-s3")), 4),
            dimensions(read_algebra("group-algebra-s3"), 4));
}

TEST(AssociatedGraded, FollowsTheGradingAndNotTheOrder) {
  const Algebra parabola = parse_algebra("generators: x, y\nweights: 1, 3\ngrading: 1, 1\nrelations: y = x^2");
  EXPECT_TRUE(
      checks::same_ideal(associated_graded(parabola), parse_algebra("generators: x, y\nrelations: x^2, [x,y]")));
  const Algebra by_order = parse_algebra("generators: x, d\ngrading: 0, 1\nrelations: [d,x] = x^3");
  const Algebra symbols = associated_graded(by_order);
  EXPECT_TRUE(symbols.evaluate("[d,x]").is_zero());
  EXPECT_FALSE(symbols.evaluate("x^3").is_zero());
}

TEST(AssociatedGraded, KeepsAnInverseOnlyInDegreeZero) {
  const std::string laurent = "generators: K, E\ninvertible: K\nrelations: K*E = 2*E*K + K\n";
  EXPECT_TRUE(associated_graded(parse_algebra(laurent)).evaluate("K*K_inv").is_zero());
  const Algebra kept = associated_graded(parse_algebra(laurent + "grading: 0, 1"));
  EXPECT_TRUE(kept.evaluate("K*E*K^-1 - 2*E").is_zero());
  checks::expect_reads_back(kept);
}

TEST(SlowAssociatedGraded, IsUndecidedWithoutAFiniteBasis) {
  const Algebra endless = parse_algebra("field: GF(7)\ngenerators: x, y\nrelations: y*x*y = x*y*x + x");
  EXPECT_THAT([&] { associated_graded(endless); }, fails_with<Undecided>("no finite Gröbner basis"));
}

// The Rees algebra has F_d in degree d, and its basis stays finite.
TEST(Homogenization, HasThePartialSumsAsItsDimensions) {
  for (const std::string file :
       {"generators: x, d\nrelations: [d,x] = 1", "generators: x, y, z\nrelations: [x,y] = x, [y,z] = y, [z,x] = z",
        "generators: x, y\nweights: 1, 3\ngrading: 1, 1\nrelations: y = x^2", "generators: t\ninvertible: t",
        "generators: x, y\nweights: 1, 2\ngrading: 1, 1\nrelations: y*x = x*y + y, x^3 = 1",
        "field: GF(5)\nparameters: q\ngenerators: x, y\nrelations: y*x = q*x*y",
        "arrows: a: 1 -> 2, b: 2 -> 1, c: 1 -> 1\nrelations: a*b = e_1 + c, c^2 = c"}) {
    SCOPED_TRACE(file);
    const Algebra algebra = parse_algebra(file);
    const Algebra rees = homogenization(algebra);
    Sizes sums = dimensions(associated_graded(algebra), 5);
    for (std::size_t d = 1; d < sums.size(); ++d) sums[d] += sums[d - 1];
    EXPECT_TRUE(rees.is_graded());
    EXPECT_EQ(dimensions(rees, 5), sums);
    EXPECT_TRUE(groebner_summary(rees, 12).complete);
    checks::expect_reads_back(rees);
  }
}

TEST(Homogenization, NamesItsVariable) {
  EXPECT_TRUE(homogenization(read_algebra("weyl"), "h").evaluate("[d,x] - h^2").is_zero());
  EXPECT_THAT([] { homogenization(read_algebra("sl2"), "h"); }, fails_with<DomainError>("has the name 'h' already"));
}

}  // namespace
}  // namespace lozenge
