#include "lozenge/homology/bimodule_cohomology.hpp"

#include <gtest/gtest.h>

#include "lozenge/support/error.hpp"
#include "lozenge/text/print.hpp"
#include "random_modules.hpp"

namespace lozenge {
namespace {

/// The double dual goes through the matrices of a general bimodule, and the algebra itself through its normal words.
void expect_as_for_the_algebra(const Algebra& algebra, const Homomorphism& map, Weight weight) {
  const Resolution resolution(algebra);
  const Bimodule twisted = Bimodule::regular(algebra).twisted(map);
  const auto cohomology = hochschild_cohomology(resolution, 2, weight, Twist{map}).dimensions;
  const auto homology = hochschild_homology(resolution, 2, weight, Twist{map}).dimensions;
  EXPECT_EQ(hochschild_cohomology(resolution, twisted, 2, weight).dimensions, cohomology);
  EXPECT_EQ(hochschild_cohomology(resolution, twisted.dual().dual(), 2, weight).dimensions, cohomology);
  EXPECT_EQ(hochschild_homology(resolution, twisted.dual().dual(), 2, weight).dimensions, homology);
  EXPECT_EQ(hochschild_cohomology(resolution, twisted.dual(), 2, weight ? Weight(-*weight) : weight).dimensions,
            homology);
  EXPECT_EQ(homology_basis(resolution, twisted, 1, weight).representatives.size(), homology[1]);
  EXPECT_EQ(cohomology_basis(resolution, twisted, 2, weight).representatives.size(), cohomology[2]);
  // The map is an isomorphism from the algebra to its twist on both sides.
  EXPECT_EQ(hochschild_cohomology(resolution, twisted.twisted(map, Side::left), 2, weight).dimensions,
            hochschild_cohomology(resolution, 2, weight).dimensions);
}

TEST(BimoduleCohomology, AgreesWithTheAlgebraAndItsTwists) {
  for (const Algebra& algebra : small_basic_algebras()) {
    SCOPED_TRACE(algebra.name());
    expect_as_for_the_algebra(algebra, Homomorphism::identity(algebra), all_weights);
  }
  const Algebra cycle =
      parse_algebra("vertices: 1..3\narrows: a: 1 -> 2, b: 2 -> 3, c: 3 -> 1\nrelations: a*b, b*c, c*a");
  const auto x = cycle.generators();
  expect_as_for_the_algebra(cycle, Homomorphism(cycle, std::vector<Polynomial>{x[1], x[2], x[0], x[4], x[5], x[3]}),
                            all_weights);
  const Algebra plane = parse_algebra("generators: x, y\nrelations: y*x = -x*y");
  for (const Degree weight : {-2, -1, 0, 2, 3}) {
    expect_as_for_the_algebra(plane, Homomorphism::parse(plane, plane, "y, x"), weight);
    expect_as_for_the_algebra(plane, Homomorphism::parse(plane, plane, "zeta(3)*x, zeta(3)^2*y"), weight);
  }
}

/// The dual numbers, with x acting as 0 from the left and as a Jordan block from the right, are free on the right.
TEST(BimoduleCohomology, TakesMatrices) {
  const Algebra algebra = parse_algebra("generators: x\nrelations: x^2");
  const Matrix block{{0, 1}, {0, 0}};
  const Bimodule half = Bimodule::from_matrices(algebra, {Matrix(2, 2)}, {block}, {0, 1});
  EXPECT_EQ(hochschild_cohomology(half, 2).dimensions, (std::vector<std::size_t>{1, 0, 0}));
  EXPECT_EQ(text(report(cohomology_basis(Resolution(algebra), half, 0, 1))), "(1 -> b2)");
  const Bimodule whole = Bimodule::from_matrices(algebra, {block.transpose()}, {block});
  EXPECT_EQ(hochschild_cohomology(whole, 3).dimensions, (std::vector<std::size_t>{2, 1, 1, 1}));
  EXPECT_THROW(hochschild_cohomology(whole, 1, 0), DomainError);
  EXPECT_THROW(hochschild_cohomology(Resolution(small_basic_algebras().front()), whole, 1), DomainError);
}

}  // namespace
}  // namespace lozenge
