#include "lozenge/actions/invariants.hpp"

#include <gtest/gtest.h>

#include <random>

#include "actions/power_series.hpp"
#include "lozenge/support/run.hpp"
#include "samples.hpp"

namespace lozenge {
namespace {

using namespace action_samples;

std::vector<Degree> generator_degrees(const InvariantRing& ring, Degree up_to) {
  std::vector<Degree> degrees;
  for (const Polynomial& f : ring.generators(up_to).elements) degrees.push_back(ring.action().algebra().degree(f));
  return degrees;
}

/// Compares each series with the traces on normal words, and with fixed spaces found by linear algebra.
void expect_true_series(const GroupAction& action, Degree up_to) {
  const InvariantRing ring(action);
  for (std::size_t c = 0; c < action.classes().size(); ++c) {
    const Homomorphism g = action(action.representative(c));
    const std::vector<Coefficient> claimed = ring.trace_series(action.representative(c)).value().expansion(up_to);
    for (Degree degree = 0; degree <= up_to; ++degree) {
      Coefficient trace;
      for (const Monomial& word : normal_words(action.algebra(), degree)) trace += g(word).coefficient(word);
      EXPECT_EQ(claimed[degree], trace) << g << " in degree " << degree;
    }
  }
  const HilbertSeries molien = ring.molien_series().value();
  const std::vector<Coefficient> claimed = TraceSeries{
      {molien.numerator.begin(), molien.numerator.end()},
      {molien.denominator.begin(),
       molien.denominator.end()}}.expansion(up_to);
  for (Degree degree = 0; degree <= up_to; ++degree) {
    EXPECT_EQ(claimed[degree], ring.basis(degree).size());
    EXPECT_EQ(ring.dimension(degree), ring.basis(degree).size());
  }
  EXPECT_EQ(ring.assumption(), std::nullopt);
}

TEST(TraceSeries, OfPolynomialRings) {
  expect_true_series(quaternions(), 8);
  expect_true_series(acting(shipped("polynomial-3"), {"y, z, x", "zeta(7)*x, zeta(7)^2*y, zeta(7)^4*z"}), 8);
}

TEST(TraceSeries, OfFiniteGlobalDimension) {
  expect_true_series(acting(shipped("skew-plane"), {"y, x", "zeta(3)*x, y"}), 8);
  expect_true_series(acting(shipped("heisenberg-cubic"), {"y, -x - y", "y, x"}), 7);
  expect_true_series(acting(parse_algebra("generators: x, y"), {"y, -x - y"}), 6);
  const Algebra weighted = parse_algebra("generators: x, y\nweights: 1, 2\nrelations: y*x = x*y");
  expect_true_series(acting(weighted, {"x, x^2 - y"}), 9);
}

TEST(TraceSeries, OfFiniteDimension) { expect_true_series(acting(shipped("exterior-2"), {"y, -x - y"}), 4); }

TEST(TraceSeries, OfInfiniteGlobalDimension) {
  expect_true_series(acting(parse_algebra("generators: x, y\nrelations: x*y, y*x"), {"y, x", "zeta(3)*x, y/zeta(3)"}),
                     9);
  expect_true_series(acting(parse_algebra("generators: x, y\nweights: 2, 3\nrelations: x^3, y*x*y"), {"-x, zeta(5)*y"}),
                     16);
}

TEST(TraceSeries, SaysWhatItAssumes) {
  const Algebra sklyanin = shipped("sklyanin-3", {.values = {{"a", 2}, {"b", 3}}});
  const InvariantRing ring(acting(sklyanin, {"y, z, x"}));
  EXPECT_EQ(ring.molien_series().value().function(), Coefficient::parse("(1/(1 - t)^3 + 2/(1 - t^3))/3"));
  EXPECT_THAT(ring.assumption().value(), testing::HasSubstr("Koszul"));
  EXPECT_EQ(ring.dimension(6), ring.basis(6).size());
}

TEST(TraceSeries, IsRecoveredFromEnoughTerms) {
  std::mt19937 random(7);
  for (int trial = 0; trial < 30; ++trial) {
    TraceSeries series{{1}, {1}};
    for (std::size_t i = random() % 6; i > 0; --i) series.numerator.push_back(zeta(3, random() % 3) * (random() % 3));
    for (std::size_t i = random() % 6; i > 0; --i) series.denominator.push_back(zeta(3, random() % 3) * (random() % 3));
    EXPECT_EQ(actions::simplest_series(series.expansion(11)).function(), series.function());
  }
}

TEST(Invariants, OfTheSymmetricGroupAreChevalleys) {
  const InvariantRing ring(symmetric_on_four());
  EXPECT_EQ(ring.molien_series().value().function(), Coefficient::parse("1/((1-t)*(1-t^2)*(1-t^3)*(1-t^4))"));
  EXPECT_EQ(generator_degrees(ring, 1000), (std::vector<Degree>{1, 2, 3, 4}));
  EXPECT_TRUE(ring.generators(7).generate_all);
  EXPECT_FALSE(ring.generators(6).generate_all);  // the coinvariants reach degree 6
  EXPECT_EQ(generator_degrees(ring, 2), (std::vector<Degree>{1, 2}));
}

TEST(Invariants, OfBinaryPolyhedralGroupsAreKleins) {
  EXPECT_EQ(generator_degrees(InvariantRing(quaternions()), 30), (std::vector<Degree>{4, 4, 6}));
  const GroupAction tetrahedral =
      acting(shipped("polynomial-2"), {"y, -x", "(1 + zeta(4))/2*(x + y), (zeta(4) - 1)/2*(x - y)"});
  ASSERT_EQ(tetrahedral.group().order(), 24);
  const InvariantRing ring(tetrahedral);
  EXPECT_EQ(generator_degrees(ring, 30), (std::vector<Degree>{6, 8, 12}));
  for (const Polynomial& f : ring.generators(30).elements) {
    for (const Permutation& g : tetrahedral.group().generators()) EXPECT_EQ(tetrahedral(g)(f), f);
  }
}

TEST(Invariants, OfAFreeAlgebraNeedAGeneratorInEveryDegree) {
  const InvariantRing ring(acting(parse_algebra("generators: x, y"), {"y, x"}));
  EXPECT_EQ(generator_degrees(ring, 6), (std::vector<Degree>{1, 2, 3, 4, 5, 6}));
  EXPECT_FALSE(ring.generators(6).generate_all);
}

TEST(Invariants, SurviveAnUnluckyPrime) {
  // Modulo 2^31 - 1, the first prime tried, this algebra degenerates or has a pole.
  for (const std::string scalar : {"2147483647", "1/2147483647"}) {
    const InvariantRing ring(
        acting(parse_algebra("generators: x, y\nrelations: " + scalar + "*(y*x + x*y)"), {"y, x"}));
    EXPECT_EQ(generator_degrees(ring, 6), (std::vector<Degree>{1, 3}));
  }
}

TEST(Invariants, SplitIntoCharacters) {
  const InvariantRing ring(symmetric_on_four());
  const CharacterTable table(ring.action().group());
  for (Degree degree = 0; degree <= 6; ++degree) {
    const std::vector<Integer> counts = ring.multiplicities(degree, table).value();
    Integer total;
    for (std::size_t row = 0; row < table.size(); ++row) total += counts[row] * table.degree(row);
    EXPECT_EQ(total, (degree + 1) * (degree + 2) * (degree + 3) / 6);
    EXPECT_EQ(counts[0], ring.basis(degree).size());
    EXPECT_EQ(counts[1], degree == 6 ? 1 : 0);  // Vandermonde's determinant
  }
}

TEST(Invariants, HaveTheSameSeriesModuloAGoodPrime) {
  const auto series = [](const GroupAction& action) {
    return InvariantRing(action).molien_series().value().function();
  };
  EXPECT_EQ(series(symmetric_on_four(5)), series(symmetric_on_four()));
  EXPECT_EQ(series(quaternions(5)), series(quaternions()));
  const auto cyclic = [](std::uint64_t prime) {
    return acting(shipped("skew-plane", {.characteristic = prime}), {"y, zeta(3)*x"});
  };
  EXPECT_EQ(series(cyclic(7)), series(cyclic(0)));
}

TEST(Invariants, InTheModularCaseAreDicksons) {
  const InvariantRing ring(acting(polynomial_ring(2, 3), {"x1, x1 + x2", "x2, x1"}));
  EXPECT_EQ(generator_degrees(ring, 16), (std::vector<Degree>{6, 8}));
  EXPECT_FALSE(ring.generators(16).generate_all);
  EXPECT_EQ(ring.dimension(14), 1);
  EXPECT_FALSE(ring.molien_series().has_value());
  EXPECT_FALSE(ring.character(1).has_value());
}

TEST(Invariants, GoOnAfterAStop) {
  const InvariantRing ring(acting(parse_algebra("generators: x, y, z"), {"y, z, x"}));
  {
    const RunScope scope({.seconds = 0.05});
    EXPECT_THROW(ring.generators(40), Stopped);
  }
  EXPECT_EQ(generator_degrees(ring, 3), (std::vector<Degree>{1, 2, 2, 3, 3, 3, 3}));
}

TEST(Invariants, NeedAGrading) {
  EXPECT_THAT([] { InvariantRing(acting(shipped("sl2"), {"e -> -e, f -> -f"})); },
              throws_with<DomainError>("homogeneous"));
}

}  // namespace
}  // namespace lozenge
