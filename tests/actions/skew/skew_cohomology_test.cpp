#include "lozenge/actions/skew_cohomology.hpp"

#include <gtest/gtest.h>

#include "actions/samples.hpp"
#include "lozenge/actions/skew_deformation.hpp"
#include "lozenge/actions/skew_group_algebra.hpp"
#include "lozenge/algebras/diamond.hpp"
#include "lozenge/representations/irreps.hpp"

namespace lozenge {
namespace {

using namespace action_samples;

/// The other side knows nothing of groups: it resolves the skew group algebra as it would any algebra.
void expect_as_computed_directly(const GroupAction& action, const std::vector<Weight>& weights) {
  const Resolution direct(skew_group_algebra(action), {.length = 3});
  for (const Weight weight : weights) {
    EXPECT_EQ(skew_cohomology(action, 2, weight).dimensions, hochschild_cohomology(direct, 2, weight).dimensions)
        << action << " in weight " << Report(weight);
  }
}

TEST(SkewCohomology, IsThatOfTheSkewGroupAlgebra) {
  expect_as_computed_directly(acting(shipped("polynomial-2"), {"y, -x - y", "y, x"}), {-2, -1, 0, 1});
  expect_as_computed_directly(acting(shipped("skew-plane"), {"y, x"}), {-2, -1, 0, 1, 2});
  expect_as_computed_directly(acting(shipped("heisenberg-cubic"), {"y, -x"}), {-3, -2, -1, 0});
  expect_as_computed_directly(acting(shipped("exterior-2"), {"y, -x"}), {all_weights});
  expect_as_computed_directly(acting(shipped("polynomial-2", {.characteristic = 5}), {"y, -x - y"}), {-2, 0});
}

TEST(SkewCohomology, CountsTheKernelOfAnUnfaithfulAction) {
  const CharacterTable table(finite_group("S3"));
  expect_as_computed_directly({polynomial_ring(1), irreducible_representation(table, 1)}, {-1, 0, 1});
}

TEST(SkewCohomology, HasTheCharacterOfPolyvectorFields) {
  const GroupAction action = acting(shipped("polynomial-2"), {"zeta(5)*y, x"});
  const Resolution resolution(action.algebra());
  const ClassFunction on_vectors = character(action, Cohomology(resolution, 1, -1));
  const Cohomology bivectors(resolution, 2, 0);
  const ClassFunction on_bivectors = character(action, bivectors);
  for (std::size_t c = 0; c < action.classes().size(); ++c) {
    const std::vector<Polynomial> g = action.images(action.representative(c));
    const auto [x, y] = generators<2>("x y");
    const Matrix m{{g[0].coefficient(x), g[1].coefficient(x)}, {g[0].coefficient(y), g[1].coefficient(y)}};
    EXPECT_EQ(on_vectors[c], m.inverse().trace());
    EXPECT_EQ(on_bivectors[c], (m.trace() * m.trace() + (m * m).trace()) / 2 / m.determinant());
  }
}

TEST(SkewCohomology, GivesARepresentation) {
  const GroupAction action = acting(shipped("heisenberg-cubic"), {"y, -x - y", "y, x"});
  const Cohomology space(Resolution(action.algebra()), 2, 0);
  ASSERT_GT(space.dimension(), 1);
  const Permutation& g = action.group().generators()[0];
  const Permutation& h = action.group().generators()[1];
  EXPECT_EQ(action_matrix(action, g * h, space), action_matrix(action, g, space) * action_matrix(action, h, space));
}

TEST(SkewCohomology, RefusesTheModularCase) {
  EXPECT_THAT([] { skew_cohomology(symmetric_on_four(3), 2, 0); }, throws_with<DomainError>("divides the order 24"));
}

void expect_flat_with(const GroupAction& action, std::size_t parameter_count) {
  const SkewDeformation family = skew_deformation(action);
  EXPECT_EQ(family.parameters.size(), parameter_count);
  EXPECT_EQ(family.pbw.holds, Truth::yes);
  EXPECT_TRUE(check_diamond_lemma(family.algebra).is_confluent());
}

// One parameter for the symplectic form, and one for each class of symplectic reflections.
TEST(SkewDeformation, HasTheParametersOfEtingofAndGinzburg) {
  expect_flat_with(quaternions(), 5);
  expect_flat_with(quaternions(13), 5);
  expect_flat_with(acting(shipped("polynomial-2"), {"zeta(7)*x, y/zeta(7)"}), 7);
  expect_flat_with(acting(polynomial_ring(4), {"x2, x1, x4, x3", "-x1, x2, -x3, x4"}), 3);
}

TEST(SkewDeformation, HasTheParameterOfRamAndShepler) { expect_flat_with(symmetric_on_four(), 1); }

TEST(SkewDeformation, OfTheQuaternionsAddsTheCentreOfTheGroupAlgebra) {
  const SkewDeformation family = skew_deformation(quaternions());
  EXPECT_EQ(family.algebra.evaluate("[y, x]"),
            family.algebra.evaluate("t1 + t2*g1^2 + t3*(g1 + g1^3) + t4*(g2 + g2^3) + t5*(g1*g2 + g2*g1)"));
}

TEST(SkewDeformation, FindsTheJacobiIdentity) {
  const GroupAction action = acting(shipped("polynomial-3"), {"x, y, z"});
  const SkewDeformation family = skew_deformation(action, -1);
  EXPECT_EQ(family.parameters.size(), 9);
  EXPECT_EQ(family.pbw.holds, Truth::no);
  EXPECT_EQ(family.pbw.conditions.value().size(), 3);
  EXPECT_EQ(quadratic_obstructions(family).quadrics.size(), 3);
}

TEST(SkewDeformation, GivesCocyclesOfTheSkewGroupAlgebra) {
  // Only cocycles have obstructions, and these must be averaged before they are any.
  for (const char* name : {"polynomial-2", "heisenberg-cubic"}) {
    const GroupAction action = acting(shipped(name), {"y, -x - y"});
    const SkewDeformation family = skew_deformation(action, Resolution(action.algebra()), {-1, 0, 1});
    ASSERT_FALSE(family.parameters.empty());
    EXPECT_EQ(family.pbw.holds, Truth::unknown);
    EXPECT_EQ(quadratic_obstructions(family).coordinates, family.parameters);
  }
}

TEST(SlowSkewDeformation, NeedsNoFiniteBasisInTheLowestWeight) {
  const Algebra sklyanin = shipped("sklyanin-3", {.characteristic = 32003, .values = {{"a", 2}, {"b", 3}}});
  const SkewDeformation family = skew_deformation(acting(sklyanin, {"y, z, x"}));
  EXPECT_EQ(family.parameters.size(), 3);
  EXPECT_EQ(family.pbw.holds, Truth::yes);
  EXPECT_TRUE(family.assumption.has_value());
}

TEST(SkewDeformation, IsCheckedByCompletionWhereTheRelationsAreNoBasis) {
  const Algebra plane = parse_algebra("generators: x, y\nrelations: y^2 = -x^2");
  const SkewDeformation family = skew_deformation(acting(plane, {"-x, -y"}));
  EXPECT_FALSE(check_diamond_lemma(family.undeformed).is_confluent());
  EXPECT_EQ(family.parameters.size(), 2);  // x^2 + y^2 = t1 + t2*g
  EXPECT_EQ(family.pbw.holds, Truth::yes);
}

}  // namespace
}  // namespace lozenge
