#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "lozenge/algebras/hilbert.hpp"
#include "lozenge/algebras/normal_form.hpp"
#include "lozenge/homology/deformation.hpp"
#include "lozenge/homology/graded_cohomology.hpp"
#include "lozenge/homology/hochschild_table.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

/// Tries every value of q in GF(p), and compares the share of the bad ones with the least bound that one of them gets.
void expect_bound_above_failure_rate(std::uint64_t prime, const std::string& relations,
                                     const HochschildOptions& options, std::uint64_t least_bad) {
  const Algebra family = parse_algebra("field: GF(" + std::to_string(prime) +
                                       ")\nparameters: q\ngenerators: x, y\nrelations: " + relations);
  const std::vector<std::size_t> generic = hochschild_table(Resolution(family), options).totals();
  std::uint64_t bad = 0;
  Rational least_bound = 1;
  for (std::uint64_t value = 0; value < prime; ++value) {
    const Substitution values{{"q", residue(value, prime)}};
    const Resolution resolution(family.substitute(values), {.length = options.up_to + 1});
    if (hochschild_table(resolution, options).totals() == generic) continue;
    ++bad;
    HochschildOptions at_point = options;
    at_point.point = {family, resolution.algebra(), values};
    least_bound = std::min(least_bound, error_chance(resolution, at_point).value());
  }
  EXPECT_GE(bad, least_bad) << relations;
  EXPECT_LE(Rational(bad, prime), least_bound) << relations;
  EXPECT_LT(least_bound, 1) << relations;
}

TEST(SlowErrorChance, IsAboveTheShareOfBadPoints) {
  // The plane is commutative at q = 1 and at q = -1.
  expect_bound_above_failure_rate(1009, "y*x = q^2*x*y", {.up_to = 2, .weights = {{0}}}, 2);
  expect_bound_above_failure_rate(1009, "y*x = (q - 1)*(q - 2)*(q - 3)*x*y + x^2", {.up_to = 1, .weights = {{-1}}}, 1);
  expect_bound_above_failure_rate(2017, "y*x = q*x*y", {.up_to = 1, .weights = {{3}}, .homology = true}, 1);
}

TEST(GenericPoint, DependsOnlyOnTheSeed) {
  const Algebra family = read_algebra("thesis-q");
  EXPECT_EQ(generic_point(family, 5).algebra, generic_point(family, 5).algebra);
  EXPECT_NE(generic_point(family, 5).values, generic_point(family, 6).values);
  EXPECT_TRUE(generic_point(read_algebra("thesis")).validity().is_proved());

  const GenericPoint point = generic_point_modulo_prime(family, 5);
  EXPECT_GT(point.algebra.characteristic(), std::uint64_t{1} << 61U);
  EXPECT_EQ(point.algebra.relations().back().polynomial(),
            family.relations().back().polynomial().substitute(point.values));
  const HochschildTable table = hochschild_table(Resolution(point.algebra), {.point = point});
  EXPECT_THAT(table.totals(), ElementsAre(1, 2, 4, 9));
  EXPECT_FALSE(table.validity().is_proved());
  EXPECT_LT(table.validity().error_chance.value(), Rational(1, 1'000'000));
}

TEST(GenericPoint, ObstructionsModuloAPrimeAreNoProof) {
  const Cohomology plane(Resolution(read_algebra("polynomial-2")), 2, 0);
  EXPECT_THAT(probable_obstructions(plane.basis()).validity().assumptions, ElementsAre(HasSubstr("the prime")));
  const Cohomology thesis(Resolution(read_algebra("thesis")), 2, 0);
  const Obstructions found = probable_obstructions(thesis.basis());
  EXPECT_EQ(found.quadrics.size(), 5);
  EXPECT_TRUE(found.validity().is_proved());
}

TEST(HochschildTable, ShowsEachRowAsItIsFound) {
  std::vector<std::size_t> seen;
  const HochschildTable table =
      hochschild_table(Resolution(read_algebra("fk3")), {.up_to = 2, .weights = {{-2, -1, 0, 1, 2, 3, 4}}},
                       [&](const HochschildTable& so_far) { seen.push_back(so_far.rows.size()); });
  EXPECT_THAT(seen, ElementsAre(1, 2, 3, 4, 5, 6, 7));
  EXPECT_THAT(table.totals(), ElementsAre(4, 7, 10));
}

TEST(ResultValidity, SaysWhatEachResultIsWorth) {
  const Coefficient q = parameter("q");
  const Algebra plane = parse_algebra("parameters: q\ngenerators: x, y\nrelations: q*y*x = x*y");
  EXPECT_THAT(normal_form(plane, "y*x/(q + 1)").validity().nonzero, testing::UnorderedElementsAre(q, q + 1));

  const Resolution checked(read_algebra("sklyanin-3-numeric"), {.check_degree = 4});
  EXPECT_EQ(Cohomology(checked, 1, 0).validity().certainty, Certainty::exact);
  EXPECT_EQ(Cohomology(checked, 2, 0).validity().certainty, Certainty::upper_bound);
  EXPECT_EQ(Cohomology(checked, 3, 0).validity().certainty, Certainty::assumed);
  EXPECT_EQ(checked.betti_numbers(3).validity().certainty, Certainty::lower_bound);
  EXPECT_EQ(checked.betti_numbers(3).validity().up_to_degree, 4);

  const Algebra endless = parse_algebra("generators: x, y\nrelations: y*x*y = x*y*x + x");
  EXPECT_EQ(known_growth(endless, 2).validity().certainty, Certainty::upper_bound);
}

TEST(GradedCohomology, RanksClassesOfSeveralWeights) {
  const Resolution resolution(read_algebra("polynomial-2"));
  const std::vector<Cochain> cocycles = parse_cocycles(resolution, "x^2\ny\n2*x^2 - y");
  EXPECT_EQ(GradedCohomology(resolution, 2).rank(cocycles), 2);
}

TEST(Twist, TakesAHomomorphism) {
  const Algebra plane = read_algebra("polynomial-2");
  const std::vector<Monomial> x = plane.generators();
  const Homomorphism minus(plane, {-x[0], -x[1]});
  const Resolution resolution(plane);
  // Only the origin is fixed, and it gives one class in degree 2.
  EXPECT_THAT(hochschild_cohomology(resolution, 2, -2, Twist{minus}).dimensions, ElementsAre(0, 0, 1));
  const Cochain f = Cochain::from_relations(resolution, {x[0]});
  EXPECT_THAT(act(minus, {f}), ElementsAre(-f));
  EXPECT_THROW(Cochain::zero(Resolution(read_algebra("skew-plane")), 0, Twist{minus}), DomainError);
}

}  // namespace
}  // namespace lozenge
