#include <gtest/gtest.h>

#include "homology/samples.hpp"
#include "linalg/sparse/chinese_remainder.hpp"
#include "lozenge/support/run.hpp"
#include "scalars/numbers/primes.hpp"

namespace lozenge {
namespace {

using samples::presented;
using samples::Sizes;

/// The plane yx = qxy has a large cohomology in weight 2 if q is 1, and none if q is no root of unity.
TEST(Complex, IsNotMisledByThePrimeThatItTriesFirst) {
  const std::string prime = std::to_string(linalg::lifting_prime(0));
  const std::string split = std::to_string(detail::prime_below(std::uint64_t{1} << 31U, 4));
  ASSERT_EQ(hochschild_cohomology(presented("x, y", "y*x = x*y"), 2, 2).dimensions, (Sizes{3, 8, 5}));
  // These are 1, 1, 1, 0 and infinite modulo the prime.
  for (const std::string& q : {"(1 + " + prime + ")", "(1 + " + prime + "/2)", "(1 + " + split + "*zeta(4))",
                               "(" + prime + "/2)", "(1/" + prime + ")"}) {
    const Algebra plane = presented("x, y", "y*x = " + q + "*x*y");
    EXPECT_EQ(hochschild_cohomology(plane, 2, 2).dimensions, (Sizes{0, 0, 0})) << q;
    EXPECT_EQ(hochschild_cohomology(plane, 2, 0).dimensions, (Sizes{1, 2, 1})) << q;
    EXPECT_EQ(hochschild_homology(plane, 2, 2).dimensions, (Sizes{2, 2, 0})) << q;
    EXPECT_TRUE(Cohomology(Resolution(plane), 1, 2).basis().empty()) << q;
  }
}

/// The cohomology is free over the centre, which one cubic generates, so it repeats after three weights.
TEST(Complex, LiftsTheCocyclesOfASklyaninAlgebra) {
  const Resolution resolution(samples::numeric_sklyanin());
  for (const Degree weight : {3, 4, 6}) {
    const Sizes expected = weight % 3 == 0 ? Sizes{1, 1, 2} : Sizes{0, 0, 3};
    EXPECT_EQ(hochschild_cohomology(resolution, 2, weight).dimensions, expected);
    for (std::size_t n = 0; n <= 2; ++n) {
      const Cohomology space(resolution, n, weight);
      EXPECT_EQ(space.basis().size(), expected[n]);
      for (const Cochain& f : space.basis()) EXPECT_TRUE(coboundary(f).is_zero());
    }
  }
}

/// The twist makes the multidegrees of the two arrows equal. The algebra is hereditary, so its complex has two terms:
/// the vertex that is fixed, and then the paths from the source of each arrow to the image of its target.
TEST(Complex, KeepsApartPathsThatOnlyTheirSourcesDistinguish) {
  const Algebra algebra = parse_algebra("vertices: 1, 2, 3\narrows:\n a: 1 -> 3\n b: 2 -> 3\n");
  const auto e = algebra.generators();
  const Twist swap{std::vector<Polynomial>{e[1], e[0], e[2], e[4], e[3]}};
  const HochschildDimensions found = hochschild_cohomology(Resolution(algebra), 1, std::nullopt, swap);
  EXPECT_EQ(found.chains, (Sizes{1, 2, 0}));
  EXPECT_EQ(found.dimensions, (Sizes{0, 1}));
}

TEST(Complex, GivesOneBasisOnAnyNumberOfThreads) {
  const auto basis = [](const std::string& name, Degree weight, unsigned threads) {
    const RunScope scope({.threads = threads});
    const Cohomology space(Resolution(samples::shipped(name)), 2, weight);
    std::vector<std::vector<Polynomial>> values;
    for (const Cochain& f : space.basis()) values.push_back(f.values());
    return values;
  };
  for (const auto& [name, weight] : {std::pair("thesis", 8), std::pair("sklyanin-3-numeric", 3)}) {
    const auto alone = basis(name, weight, 1);
    EXPECT_FALSE(alone.empty());
    EXPECT_TRUE(alone == basis(name, weight, 4)) << name;
  }
}

}  // namespace
}  // namespace lozenge
