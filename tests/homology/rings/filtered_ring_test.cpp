#include <gtest/gtest.h>

#include "lozenge/homology/hochschild_classes.hpp"
#include "lozenge/homology/hochschild_ring.hpp"
#include "lozenge/homology/outer_derivations.hpp"
#include "lozenge/text/print.hpp"

namespace lozenge {
namespace {

/// A polynomial in the classes, multiplied out on cochains by the formula on the bar complex.
Cochain on_cochains(const HochschildRing& ring, const Polynomial& element) {
  std::optional<Cochain> total;
  for (const auto& term : element.terms()) {
    Cochain product(ring.resolution(), 0, {Polynomial(term.coefficient)});
    for (const Letter letter : term.word) product = cup(product, ring.cocycle(ring[element.alphabet().name(letter)]));
    total = total ? *total + product : product;
  }
  return total.value();
}

void expect_tables_agree_with_cochains(const HochschildRing& ring) {
  for (const CohomologyClass& a : ring.classes()) {
    const Cochain f = ring.cocycle(ring[a.name]);
    EXPECT_TRUE(is_coboundary(on_cochains(ring, ring.in_generators(ring[a.name])) - f)) << a.name;
    for (const CohomologyClass& b : ring.classes()) {
      const Cochain g = ring.cocycle(ring[b.name]);
      const auto is_known = [&](std::size_t degree) {
        return degree <= ring.up_to() && a.weight.value() + b.weight.value() <= ring.highest_weight(degree);
      };
      if (is_known(a.degree + b.degree)) {
        EXPECT_EQ(ring.multiply(ring[a.name], ring[b.name]), ring.class_of(cup(f, g))) << a.name << ' ' << b.name;
      }
      if (a.degree + b.degree > 0 && is_known(a.degree + b.degree - 1)) {
        EXPECT_EQ(ring.bracket(ring[a.name], ring[b.name]), ring.class_of(bracket(f, g))) << a.name << ' ' << b.name;
      }
    }
  }
  for (const Polynomial& relation : ring.relations())
    EXPECT_TRUE(is_coboundary(on_cochains(ring, relation))) << relation;
}

TEST(FilteredRing, ProductsBracketsAndRelationsHoldOnCochains) {
  const std::vector<std::pair<std::string, Degree>> samples{
      {"generators: x\ninvertible: x", 3},
      {"generators: a, b\nrelations: a^2 = 1, b^2 = 1", 6},
      {"generators: x, y\nrelations: y*x = -x*y + 1", 2},
      {"generators: x, y\nrelations: y*x = x*y, y^2 = x^3 + x + 1\nweights: 2, 3", 6},
      {"field: GF(2)\ngenerators: x, d\nrelations: d*x = x*d + 1", 2},
      {"generators: x, y, z\nrelations: [x, y] = z, [x, z], [y, z]", -1}};
  for (const auto& [file, weight] : samples) {
    SCOPED_TRACE(file);
    expect_tables_agree_with_cochains(hochschild_ring(parse_algebra(file), 2, weight));
  }
}

TEST(FilteredRing, ALaurentRingKeepsItsLowerTerms) {
  const HochschildRing ring = hochschild_ring(parse_algebra("generators: x\ninvertible: x"), 0, 4);
  EXPECT_TRUE(ring.is_filtered());
  ASSERT_EQ(ring.relations().size(), 1U);
  EXPECT_EQ(ring.relations().front().size(), 2U);
  EXPECT_EQ(ring.multiply(ring["h0_2"], ring["h0_3"]), ring.reduce(1));
}

// HH(U(g)) is the centre times H(g), for a semisimple g.
TEST(FilteredRing, OfSl2IsFreeOnTheCasimirAndAThreeClass) {
  const HochschildRing ring = hochschild_ring(read_algebra("sl2"), 3, 1);
  std::vector<std::pair<std::size_t, Weight>> grades;
  for (const CohomologyClass& each : ring.generators()) grades.emplace_back(each.degree, each.weight);
  EXPECT_EQ(grades, (std::vector<std::pair<std::size_t, Weight>>{{0, 2}, {3, -3}}));
  EXPECT_TRUE(ring.relations().empty());
  EXPECT_TRUE(ring.validity().is_proved());
}

TEST(FilteredRing, DerivationsOfTheHeisenbergAlgebraAreAffine) {
  const Resolution resolution(read_algebra("heisenberg"));
  const OuterDerivations affine = outer_derivations(resolution, WeightRange{-1, 0});
  EXPECT_FALSE(affine.modulo_lower_weights);
  EXPECT_EQ(affine.lie_algebra.value().derived_series(), (std::vector<std::size_t>{6, 5}));
  const OuterDerivations linear = outer_derivations(resolution);
  EXPECT_TRUE(linear.modulo_lower_weights);
  EXPECT_EQ(linear.lie_algebra.value().derived_series(), (std::vector<std::size_t>{4, 3}));
  const OuterDerivations open = outer_derivations(resolution, WeightRange{0, 1});
  EXPECT_FALSE(open.lie_algebra || open.quotient);
}

}  // namespace
}  // namespace lozenge
