#include <gtest/gtest.h>

#include "homology/quiver_samples.hpp"
#include "lozenge/homology/chain_maps.hpp"
#include "lozenge/homology/deformation.hpp"
#include "lozenge/homology/graded_cohomology.hpp"
#include "lozenge/homology/pbw.hpp"
#include "lozenge/homology/survey.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge::samples {
namespace {

Coefficient minus_one_to(std::size_t exponent) { return exponent % 2 == 0 ? 1 : -1; }

std::string complaint_about(const Resolution& resolution, std::size_t degree, const std::string& values) {
  try {
    Cochain::parse(resolution, degree, values);
  } catch (const InputError& error) {
    return error.what();
  }
  return "";
}

TEST(QuiverCochains, AValueMustLieBetweenTheEndsOfItsGenerator) {
  const Resolution resolution(doubled_kronecker());
  const auto says = [&](std::size_t degree, const std::string& values, const std::string& part) {
    const std::string complaint = complaint_about(resolution, degree, values);
    EXPECT_NE(complaint.find(part), std::string::npos) << complaint;
  };
  says(0, "e_1 + a", "the value on e_1 must be a sum of paths from vertex 1 to vertex 1, but it has a");
  says(0, "e_1, e_2", "one element");
  says(1, "a, c, 0, 0", "the value on b must be a sum of paths from vertex 1 to vertex 2, but it has c");
  says(1, "b -> 1", "the value on b");
  says(1, "e_1 -> e_1", "0 on the vertices");
  says(2, "e_1, 1", "the value on relation 2");
  EXPECT_THROW(Cochain(resolution, 2, {1, 0}), DomainError);
  EXPECT_NE(complaint_about(Resolution(bound_quiver("1, 2", "a: 1 -> 2", "a = a")), 2, "a"), "");
}

TEST(QuiverCochains, AZeroCochainIsOneElement) {
  const Algebra algebra = doubled_kronecker();
  const Cochain unit = Cochain::parse(Resolution(algebra), 0, "1");
  EXPECT_EQ(unit.values(), (std::vector{algebra.parse("e_1"), algebra.parse("e_2")}));
  EXPECT_EQ(unit({}), algebra.parse("e_1 + e_2"));
  EXPECT_EQ(text(unit), text(unit({})));
  EXPECT_TRUE(is_cocycle(unit));
  EXPECT_FALSE(is_cocycle(Cochain::parse(unit.resolution(), 0, "e_1")));
}

TEST(QuiverCochains, PrintedCocyclesReadBack) {
  std::mt19937 random(1);
  for (const auto& [algebra, weight] : quiver_zoo()) {
    const Resolution resolution(algebra);
    for (std::size_t n = 0; n <= 3; ++n) {
      const Cochain f = random_path_cocycle(resolution, n, weight, random);
      EXPECT_EQ(Cochain::parse(resolution, n, text(f)), f) << text(algebra) << ": " << text(f);
    }
  }
}

TEST(QuiverCochains, ACocycleIsOneOnTheBarComplexOverTheField) {
  std::mt19937 random(2);
  for (const auto& [algebra, weight] : quiver_zoo()) {
    SCOPED_TRACE(text(algebra));
    const auto element = [&, &own = algebra, &graded = weight] {
      return random_element(own, graded ? Weight(1) : graded, random) +
             random_element(own, graded ? Weight(0) : graded, random);
    };
    const Cochain f = random_path_cocycle(Resolution(algebra), 2, weight, random);
    const Polynomial a = element();
    const Polynomial b = element();
    const Polynomial c = element();
    EXPECT_TRUE(algebra.equal(a * f({b, c}) + f({a, b * c}), f({a * b, c}) + f({a, b}) * c));
  }
}

TEST(QuiverCochains, GerstenhabersIdentitiesHoldOnClasses) {
  std::mt19937 random(3);
  std::size_t nontrivial = 0;
  for (const auto& [algebra, weight] : quiver_zoo()) {
    SCOPED_TRACE(text(algebra));
    const Resolution resolution(algebra);
    for (const Sizes& degrees : std::vector<Sizes>{{0, 0, 1}, {1, 0, 1}, {1, 1, 1}, {2, 0, 2}, {1, 2, 1}, {2, 1, 2}}) {
      const Cochain f = random_path_cocycle(resolution, degrees[0], weight, random);
      const Cochain g = random_path_cocycle(resolution, degrees[1], weight, random);
      const Cochain h = random_path_cocycle(resolution, degrees[2], weight, random);
      EXPECT_TRUE(is_cocycle(cup(f, g)) && is_cocycle(bracket(f, h)));
      EXPECT_TRUE(is_coboundary(cup(f, g) - minus_one_to(f.degree() * g.degree()) * cup(g, f)));
      const Cochain left = bracket(cup(f, g), h);
      EXPECT_TRUE(is_coboundary(left - cup(bracket(f, h), g) -
                                minus_one_to(f.degree() * (h.degree() + 1)) * cup(f, bracket(g, h))));
      nontrivial += is_coboundary(left) ? 0 : 1;
      if (f.degree() == 0 || g.degree() + h.degree() + f.degree() < 3) continue;
      EXPECT_TRUE(is_coboundary(bracket(f, bracket(g, h)) - bracket(bracket(f, g), h) -
                                minus_one_to((f.degree() + 1) * (g.degree() + 1)) * bracket(g, bracket(f, h))));
    }
  }
  EXPECT_GT(nontrivial, 5);
}

TEST(QuiverCochains, TheOuterDerivationsOfTheKroneckerQuiverAreSl2) {
  const Resolution resolution(kronecker_quiver());
  const Cochain e = Cochain::parse(resolution, 1, "0, a");
  const Cochain f = Cochain::parse(resolution, 1, "b, 0");
  const Cochain h = Cochain::parse(resolution, 1, "a, -b");
  EXPECT_EQ(bracket(e, f), h);
  EXPECT_EQ(bracket(h, e), 2 * e);
  EXPECT_EQ(bracket(h, f), -2 * f);
  EXPECT_EQ(GradedCohomology(resolution, 1).rank({e, f, h}), 3);
  EXPECT_EQ(Cohomology(resolution, 1, all_weights).dimension(), 3);
  EXPECT_TRUE(is_coboundary(Cochain::parse(resolution, 1, "a, b")));
}

TEST(QuiverCochains, AnAutomorphismThatMovesTheVerticesActs) {
  const Algebra algebra = doubled_kronecker();
  const Homomorphism swap =
      Homomorphism::parse(algebra, algebra, "e_1 -> e_2, e_2 -> e_1, a -> c, c -> a, b -> d, d -> b");
  for (const ResolutionKind kind : {ResolutionKind::koszul, ResolutionKind::anick}) {
    const Resolution resolution(algebra, {.kind = kind});
    const auto moved = [&](std::size_t n, const std::string& values) {
      return act(swap, {Cochain::parse(resolution, n, values)}).front();
    };
    EXPECT_EQ(moved(0, "e_1 + a*c"), Cochain::parse(resolution, 0, "e_2 + c*a"));
    EXPECT_EQ(moved(1, "b, 0, 0, -c"), Cochain::parse(resolution, 1, "0, -a, d, 0"));
    EXPECT_EQ(moved(2, "e_1, 3*e_2"), Cochain::parse(resolution, 2, "3*e_1, e_2"));
  }
}

TEST(QuiverCochains, TensorsOverTheFieldAreRefused) {
  const Resolution resolution(kronecker_quiver());
  EXPECT_THROW(differential(resolution, 1), DomainError);
  EXPECT_THROW(bar_differential(resolution.algebra(), 1), DomainError);
}

TEST(QuiverDeformations, ADeformedPreprojectiveAlgebraIsPbw) {
  EXPECT_EQ(braverman_gaitsgory(doubled_kronecker("2*e_1", "5*e_2")).pbw, Truth::yes);
  const Algebra algebra = doubled_kronecker();
  const Resolution resolution(algebra);
  const Cohomology tangent(resolution, 2, -2);
  EXPECT_EQ(tangent.dimension(), 2);
  EXPECT_TRUE(quadratic_obstructions(tangent.basis()).quadrics.empty());
  const Lifting lifting = lift(Cochain::parse(resolution, 2, "2*e_1, 5*e_2"), 3);
  EXPECT_EQ(lifting.lifts, Truth::yes);
  EXPECT_EQ(lifting.relations[1].expanded().right, 5 * deformation_parameter(algebra) * algebra.parse("e_2"));
}

// From ab = s and ba = t follows sa = aba = ta.
TEST(QuiverDeformations, VertexTermsMustAgreeAlongAnOverlap) {
  const PbwTest test = braverman_gaitsgory(parse_algebra(
      "parameters: s, t\nvertices: 1, 2\narrows: a: 1 -> 2, b: 2 -> 1\nrelations: a*b = s*e_1; b*a = t*e_2"));
  EXPECT_EQ(test.pbw, Truth::no);
  ASSERT_EQ(test.conditions.size(), 1);
  EXPECT_TRUE((test.conditions.front() / (parameter("s") - parameter("t"))).is_constant());
  EXPECT_EQ(braverman_gaitsgory(bound_quiver("1, 2", "a: 1 -> 2, b: 2 -> 1", "a*b = e_1; b*a = e_2")).pbw, Truth::yes);
}

TEST(QuiverDeformations, LiftedRelationsAreFlat) {
  std::mt19937 random(4);
  std::size_t lifted = 0;
  for (const auto& [algebra, weight] : quiver_zoo()) {
    if (weight || !algebra.parameters().empty()) continue;
    SCOPED_TRACE(text(algebra));
    const Cochain f = random_path_cocycle(Resolution(algebra), 2, weight, random);
    const Lifting lifting = lift(f, 2);
    EXPECT_EQ(lifting.lifts == Truth::yes, quadratic_obstructions({f}).quadrics.empty());
    if (lifting.lifts != Truth::yes) continue;
    EXPECT_EQ(dimension_over_truncation(without_quiver(algebra), lifting),
              3 * basis_words(algebra, all_weights).size());
    lifted += is_coboundary(f) ? 0 : 1;
  }
  EXPECT_GT(lifted, 4);
}

TEST(QuiverSurvey, SaysWhatHoldsOverTheVertices) {
  const Survey found = survey(shipped("beilinson-p2"));
  const std::string document = found.document.str();
  EXPECT_TRUE(found.omissions.empty());
  for (const char* const part :
       {"be the path algebra", "\\otimes_{E}", "on the same quiver", "of dimension $10$", "\\begin{tikzpicture}"}) {
    EXPECT_NE(document.find(part), std::string::npos) << part;
  }
  EXPECT_EQ(document.find("We leave out"), std::string::npos);
}

}  // namespace
}  // namespace lozenge::samples
