#include <gtest/gtest.h>

#include "lozenge/homology/hochschild_table.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge {
namespace {

using Dimensions = std::vector<std::size_t>;

// By Hochschild, Kostant and Rosenberg, a polyvector field x^a y^b times derivatives has the multidegree (a, b) less
// those derivatives.
TEST(Multidegrees, OfPolyvectorFieldsOnThePlane) {
  const Resolution plane(read_algebra("polynomial-2"));
  const auto in = [&](Multidegree wanted, bool homology = false) {
    return hochschild_table(plane, {.up_to = 2, .homology = homology, .multidegree = std::move(wanted)}).totals();
  };
  EXPECT_EQ(in({3, 2}), (Dimensions{1, 2, 1}));
  EXPECT_EQ(in({2, -1}), (Dimensions{0, 1, 1}));
  EXPECT_EQ(in({-1, -1}), (Dimensions{0, 0, 1}));
  EXPECT_EQ(in({5, -2}), (Dimensions{0, 0, 0}));
  EXPECT_EQ(in({2, 0}, true), (Dimensions{1, 1, 0}));
  EXPECT_THROW(in({1}), DomainError);
}

void expect_parts_agree(const Resolution& resolution, HochschildOptions options) {
  options.by_multidegree = true;
  const HochschildDimensions whole = hochschild_table(resolution, options).rows.front().second;
  const Weight weight = options.weights.value().front();
  Dimensions sums(options.up_to + 1);
  for (const auto& [key, part] : whole.by_multidegree) {
    options.multidegree = key;
    const HochschildDimensions alone = hochschild_table(resolution, options).rows.front().second;
    EXPECT_EQ(alone.dimensions, part.dimensions);
    EXPECT_LE(alone.matrix_entries, whole.matrix_entries);
    for (std::size_t n = 0; n <= options.up_to; ++n) {
      sums[n] += part.dimensions[n];
      std::size_t in_basis = options.homology ? 0 : Cohomology(resolution, n, weight).in_multidegree(key).dimension();
      if (options.homology) {
        for (const auto& cycle : homology_basis(resolution, n, weight))
          in_basis += multidegree(resolution, n, cycle) == key ? 1 : 0;
      }
      EXPECT_EQ(in_basis, part.dimensions[n]);
    }
  }
  EXPECT_EQ(sums, whole.dimensions);
  EXPECT_FALSE(whole.by_multidegree.empty());
}

TEST(Multidegrees, PartsAgreeWithSingleBlocksAndWithBases) {
  const Algebra coarse = with_multigrading(read_algebra("polynomial-3"), {{1}, {-1}, {0}});
  for (const Algebra& algebra : {coarse, read_algebra("heisenberg"), read_algebra("exterior-2")}) {
    for (const bool homology : {false, true}) {
      const std::vector<Weight> weights{homology ? 3 : 0};
      expect_parts_agree(Resolution(algebra), {.up_to = 2, .weights = weights, .homology = homology});
    }
  }
  expect_parts_agree(Resolution(read_algebra("kronecker")), {.up_to = 1, .weights = std::vector{Weight()}});
}

TEST(Multidegrees, ATwistMustKeepThem) {
  const Algebra plane = read_algebra("polynomial-2");
  const Twist swap{Homomorphism::parse(plane, plane, "y, x")};
  EXPECT_THROW(hochschild_table(Resolution(plane), {.twist = swap, .by_multidegree = true}), DomainError);
}

}  // namespace
}  // namespace lozenge
