#include "lozenge/actions/group_cohomology.hpp"

#include <gtest/gtest.h>

#include "lozenge/homology/yoneda.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge {
namespace {

using GroupCounts = std::vector<std::size_t>;

GroupCounts cohomology_of_group(const char* group, std::uint64_t prime, std::size_t up_to) {
  return group_cohomology_dimensions(finite_group(group), prime, up_to);
}

/// The series of a polynomial ring on generators of these degrees, modulo a regular sequence of those.
GroupCounts complete_intersection_series(const GroupCounts& generators, const GroupCounts& relations,
                                         std::size_t up_to) {
  GroupCounts series(up_to + 1);
  series[0] = 1;
  for (const std::size_t degree : generators) {
    for (std::size_t n = degree; n <= up_to; ++n) series[n] += series[n - degree];
  }
  for (const std::size_t degree : relations) {
    for (std::size_t n = up_to; n >= degree; --n) series[n] -= series[n - degree];
  }
  return series;
}

void expect_complete_intersection(const char* group, const GroupCounts& generators, const GroupCounts& relations) {
  SCOPED_TRACE(group);
  constexpr std::size_t up_to = 8;
  const CohomologyRing ring = group_cohomology_ring(finite_group(group), 2, up_to);
  EXPECT_EQ(ring.dimensions(), complete_intersection_series(generators, relations, up_to));
  GroupCounts degrees;
  for (const CohomologyClass& generator : ring.generators()) degrees.push_back(generator.degree);
  EXPECT_EQ(degrees, generators);
  EXPECT_EQ(ring.relations().size(), relations.size());
}

TEST(GroupCohomology, HasTheKnownRingsModuloTwo) {
  expect_complete_intersection("C2^3", {1, 1, 1}, {});
  expect_complete_intersection("C8", {1, 2}, {2});
  expect_complete_intersection("D4", {1, 1, 2}, {2});
  expect_complete_intersection("Q8", {1, 1, 4}, {2, 3});
  expect_complete_intersection("S4", {1, 2, 3}, {4});
  expect_complete_intersection("A4", {2, 3, 3}, {6});
  expect_complete_intersection("A5", {2, 3, 3}, {6});
  // The extraspecial group of order 32 and plus type, by Quillen (1971).
  expect_complete_intersection("(3,8)(6,7), (2,4)(6,7), (1,2)(3,7)(4,5)(6,8), (1,3)(2,6)(4,7)(5,8)", {1, 1, 1, 1, 4},
                               {2, 3});
}

TEST(GroupCohomology, HasTheKnownDimensionsAtOddPrimes) {
  EXPECT_EQ(cohomology_of_group("S3", 3, 8), (GroupCounts{1, 0, 0, 1, 1, 0, 0, 1, 1}));
  EXPECT_EQ(cohomology_of_group("A5", 5, 8), (GroupCounts{1, 0, 0, 1, 1, 0, 0, 1, 1}));
  EXPECT_EQ(cohomology_of_group("C3xC9", 3, 5), (GroupCounts{1, 2, 3, 4, 5, 6}));
}

TEST(GroupCohomology, PassesToTheNormalizerOfAnAbelianSylowSubgroup) {
  // Modulo 5, S7 has the cohomology of S5: one class in each degree that is 7 or 0 modulo 8.
  EXPECT_EQ(cohomology_of_group("S7", 5, 8), (GroupCounts{1, 0, 0, 0, 0, 0, 0, 1, 1}));
  EXPECT_EQ(cohomology_of_group("S6", 3, 8), (GroupCounts{1, 0, 0, 1, 1, 0, 0, 2, 2}));
  expect_complete_intersection("PSL(2,11)", {2, 3, 3}, {6});
  // The generators of the normalizer mean nothing to the user.
  const CohomologyRing ring = group_cohomology_ring(finite_group("S5xC3"), 3, 1);
  EXPECT_FALSE(ring.generators().at(0).representative);
}

TEST(SlowGroupCohomology, TakesGroupsOfSomeHundredElements) {
  expect_complete_intersection("PSL(2,7)", {2, 3, 3}, {6});
  expect_complete_intersection("A6", {2, 3, 3}, {6});
  expect_complete_intersection("D128", {1, 1, 2}, {2});
}

TEST(GroupCohomology, VanishesIfTheOrderIsInvertible) {
  EXPECT_EQ(cohomology_of_group("M24", 0, 3), (GroupCounts{1, 0, 0, 0}));
  EXPECT_EQ(cohomology_of_group("S12", 13, 3), (GroupCounts{1, 0, 0, 0}));
  EXPECT_TRUE(group_cohomology_ring(finite_group("S4"), 5, 4).generators().empty());
}

TEST(GroupCohomology, RefusesLargeGroupsAndBadFields) {
  EXPECT_THROW(cohomology_of_group("M24", 2, 3), LimitError);
  EXPECT_THROW(cohomology_of_group("S3", 4, 3), DomainError);
}

// By Shapiro's lemma and Mackey's formula, Ext of the permutation module of S4 is H(S3) + H(S2).
TEST(GroupModule, IsAModuleOverTheGroupAlgebra) {
  const Representation points = Representation::on_points(finite_group("S4"));
  EXPECT_EQ(group_module(points).matrices(), points.matrices());
  EXPECT_EQ(yoneda_algebra(group_module(points), 2).dimensions(), (GroupCounts{2, 0, 0}));
  EXPECT_EQ(yoneda_algebra(group_module(points, 2), 3).dimensions(), (GroupCounts{2, 2, 2, 2}));
  EXPECT_EQ(yoneda_algebra(group_module(points, 3), 4).dimensions(), (GroupCounts{2, 0, 0, 1, 1}));
}

}  // namespace
}  // namespace lozenge
