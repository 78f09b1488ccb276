#include <gtest/gtest.h>

#include "lozenge/algebras/diamond.hpp"
#include "lozenge/homology/deformation.hpp"
#include "lozenge/homology/graded_cohomology.hpp"

namespace lozenge {
namespace {

std::vector<Cochain> filtered_tangent(const Resolution& resolution, Degree highest) {
  GradedCohomology second(resolution, 2);
  second.include(deformation_weights(resolution, highest));
  return second.basis();
}

/// Whether each ambiguity of the deformed relations resolves modulo t^(order + 1).
bool resolves_to_order(const Algebra& algebra, const std::vector<DeformedRelation>& relations, std::int64_t order) {
  std::vector<Relation> expanded;
  expanded.reserve(relations.size());
  for (const DeformedRelation& each : relations) expanded.push_back(each.expanded());
  for (const Ambiguity& ambiguity : check_diamond_lemma(Algebra(algebra.generators(), expanded)).unresolved) {
    const Polynomial difference = ambiguity.left_first - ambiguity.right_first;
    for (const auto& term : difference.terms()) {
      const Coefficient quotient = term.coefficient / pow(parameter("t"), order + 1);
      if (quotient.denominator().substitute({{"t", 0}}).is_zero()) return false;
    }
  }
  return true;
}

TEST(FilteredDeformation, TheWeylAlgebraIsRigidAndItsQuantumVersionIsNot) {
  EXPECT_TRUE(filtered_tangent(Resolution(read_algebra("weyl")), 3).empty());
  const std::vector<Cochain> tangent = filtered_tangent(Resolution(read_algebra("q-weyl")), 0);
  ASSERT_EQ(tangent.size(), 1U);
  EXPECT_EQ(lift(tangent.front(), 4).lifts, Truth::yes);
}

TEST(FilteredDeformation, ObstructionsOfTheHeisenbergAlgebraAreThoseOfTheDiamondLemma) {
  const Algebra algebra = read_algebra("heisenberg");
  const std::vector<Cochain> tangent = filtered_tangent(Resolution(algebra), -1);
  ASSERT_EQ(tangent.size(), 7U);
  const Obstructions obstructions = quadratic_obstructions(tangent);
  std::size_t obstructed = 0;
  for (std::size_t i = 0; i < tangent.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      Substitution point;
      for (std::size_t k = 0; k < tangent.size(); ++k)
        point.emplace_back("t" + std::to_string(k + 1), k == i || k == j ? 1 : 0);
      bool vanish = true;
      for (const Coefficient& quadric : obstructions.quadrics) vanish = vanish && quadric.substitute(point).is_zero();
      const Lifting lifting = lift(tangent[i] + tangent[j], 2);
      EXPECT_EQ(lifting.lifts == Truth::yes, vanish);
      EXPECT_EQ(resolves_to_order(algebra, lifting.relations, 2), vanish);
      obstructed += vanish ? 0 : 1;
    }
  }
  EXPECT_GT(obstructed, 0U);
}

TEST(FilteredDeformation, ACocycleIsItsClassesPlusACoboundary) {
  const Resolution resolution(read_algebra("heisenberg"));
  GradedCohomology second(resolution, 2);
  second.include(deformation_weights(resolution));
  const std::vector<Cochain> basis = second.basis();
  const Cochain f = basis.front() + 3 * basis.back() + coboundary(Cochain::parse(resolution, 1, "y^2, x*z, x + 1"));
  const GradedCohomology::Class found = second.decompose({f}).front();
  Cochain sum = coboundary(found.primitive);
  for (const auto& [place, scalar] : found.coordinates) sum = sum + scalar * second.basis()[place];
  EXPECT_EQ(sum, f);
  EXPECT_EQ(second.rank({f, basis.front(), basis.back()}), 2U);
}

}  // namespace
}  // namespace lozenge
