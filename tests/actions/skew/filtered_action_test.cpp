#include <gtest/gtest.h>

#include "lozenge/actions/invariants.hpp"
#include "lozenge/actions/skew_cohomology.hpp"
#include "lozenge/actions/skew_deformation.hpp"
#include "lozenge/actions/skew_group_algebra.hpp"
#include "lozenge/homology/hochschild_table.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge {
namespace {

GroupAction cyclic_action(const Algebra& algebra, const std::string& images) {
  return GroupAction({Homomorphism::parse(algebra, algebra, images)});
}

// By Alev, Farinati, Lambre and Solotar (2000), each class but the identity gives one dimension to HH^2.
TEST(FilteredAction, SkewWeylAlgebrasHaveAClassForEachReflection) {
  const Algebra weyl = parse_algebra("generators: x, d\nrelations: d*x = x*d + 1");
  const std::vector<std::pair<std::string, std::size_t>> samples{
      {"-x, -d", 1}, {"d, -x - d", 2}, {"d, -x", 3}, {"1 - x, -d", 1}};
  for (const auto& [images, reflections] : samples) {
    for (Degree weight = -2; weight <= 1; ++weight) {
      const std::vector<std::size_t> expected{weight == 0 ? 1U : 0U, 0, weight == -2 ? reflections : 0};
      EXPECT_EQ(skew_cohomology(cyclic_action(weyl, images), 2, weight).dimensions, expected) << images;
    }
  }
  const SkewDeformation cherednik = skew_deformation(cyclic_action(weyl, "-x, -d"));
  EXPECT_EQ(cherednik.parameters.size(), 1U);
  EXPECT_EQ(cherednik.pbw.holds, Truth::yes);
}

TEST(FilteredAction, SharesAddUpToTheCohomologyOfTheSkewGroupAlgebra) {
  const Algebra laurent = parse_algebra("generators: x\ninvertible: x");
  for (const GroupAction& action :
       {cyclic_action(laurent, "x^-1"), cyclic_action(read_algebra("heisenberg"), "y, x, -z")}) {
    const Algebra skew = skew_group_algebra(action);
    for (Degree weight = -2; weight <= 1; ++weight)
      EXPECT_EQ(skew_cohomology(action, 2, weight).dimensions, hochschild_cohomology(skew, 2, weight).dimensions);
  }
}

TEST(FilteredAction, InvariantsAreFixedAndHaveTheirDegrees) {
  const Algebra weyl = parse_algebra("generators: x, d\nrelations: d*x = x*d + 1");
  for (const std::string images : {"1 - x, -d", "d, -x"}) {
    const InvariantRing ring(cyclic_action(weyl, images));
    const Homomorphism map = Homomorphism::parse(weyl, weyl, images);
    for (Degree degree = 0; degree <= 4; ++degree) {
      EXPECT_EQ(ring.dimension(degree), ring.basis(degree).size());
      for (const Polynomial& element : ring.basis(degree)) {
        EXPECT_EQ(map(element), element);
        EXPECT_EQ(weyl.degree(element), degree);
      }
    }
    for (const Polynomial& element : ring.generators(4).elements) EXPECT_EQ(map(element), element);
  }
  EXPECT_EQ(InvariantRing(cyclic_action(weyl, "1 - x, -d")).dimension(4), 5);
  EXPECT_THROW(InvariantRing(cyclic_action(weyl, "-x, 2*x^2 - d")), DomainError);
}

}  // namespace
}  // namespace lozenge
