#include "lozenge/homology/hochschild_ring.hpp"

#include <gtest/gtest.h>

#include <array>

#include "homology/samples.hpp"
#include "lozenge/algebras/hilbert.hpp"
#include "lozenge/homology/hochschild_classes.hpp"
#include "lozenge/homology/outer_derivations.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/text/print.hpp"

namespace lozenge {
namespace {

using samples::presented;
using samples::shipped;
using samples::Sizes;

Algebra symmetric_group_algebra(std::uint64_t prime) {
  return presented("a, b", "a^3 = 1, b^2 = 1, b*a*b = a^2", prime);
}

std::vector<HochschildRing> sample_hochschild_rings() {
  const Algebra cycle = parse_algebra("arrows: a: 1 -> 2, b: 2 -> 1\nrelations: a*b*a*b, b*a*b*a");
  return {hochschild_ring(presented("x", "x^3"), 5),
          hochschild_ring(presented("x", "x^3", 3), 4),
          hochschild_ring(presented("x, y", "x^2, y^2, xy + yx"), 3),
          hochschild_ring(presented("a, b", "a^2 = 1, b^2 = 1, abab = baba", 2), 2),
          hochschild_ring(Resolution(symmetric_group_algebra(3)), 4),
          hochschild_ring(symmetric_group_algebra(0), 1),
          hochschild_ring(Resolution(shipped("fk3"), {.kind = ResolutionKind::minimal}), 4),
          hochschild_ring(cycle, 4),
          hochschild_ring(shipped("polynomial-2"), 2, 1),
          hochschild_ring(shipped("quantum-plane"), 2)};
}

Coefficient koszul_sign(std::size_t a, std::size_t b) { return a * b % 2 == 0 ? 1 : -1; }

/// Checks an identity on random triples of classes, except where it leaves what is known.
template <class Check>
void check_triples(const HochschildRing& ring, const Check& check) {
  std::mt19937 random(17);
  int checked = 0;
  const auto any = [&]() -> const CohomologyClass& { return ring.classes()[random() % ring.classes().size()]; };
  for (int trial = 0; trial < 3000 && checked < 40; ++trial) {
    const std::array triple{any(), any(), any()};
    try {
      check(triple[0], triple[1], triple[2]);
      ++checked;
    } catch (const Undecided&) {
      continue;
    }
  }
  EXPECT_EQ(checked, 40);
}

TEST(HochschildRing, AgreesWithTheFormulasOnCochains) {
  for (const HochschildRing& ring : sample_hochschild_rings()) {
    SCOPED_TRACE(text(ring.resolution().algebra()));
    check_triples(ring, [&](const CohomologyClass& a, const CohomologyClass& b, const CohomologyClass&) {
      if (a.degree + b.degree == 0) return;
      const Polynomial expected = ring.bracket(ring[a.name], ring[b.name]);
      EXPECT_EQ(ring.class_of(bracket(ring.cocycle(ring[a.name]), ring.cocycle(ring[b.name]))), expected)
          << a.name << b.name;
    });
    check_triples(ring, [&](const CohomologyClass& a, const CohomologyClass& b, const CohomologyClass&) {
      const Polynomial expected = ring.multiply(ring[a.name], ring[b.name]);
      const Cochain product = cup(ring.cocycle(ring[a.name]), ring.cocycle(ring[b.name]));
      EXPECT_EQ(named_class(product).value, expected) << a.name << b.name;
    });
  }
}

TEST(HochschildRing, IsAGerstenhaberAlgebra) {
  for (const HochschildRing& ring : sample_hochschild_rings()) {
    SCOPED_TRACE(text(ring.resolution().algebra()));
    const auto vanishes = [&](const Polynomial& element) { return ring.reduce(element).is_zero(); };
    check_triples(ring, [&](const CohomologyClass& a, const CohomologyClass& b, const CohomologyClass& c) {
      const Polynomial x = ring[a.name];
      const Polynomial y = ring[b.name];
      const Polynomial z = ring[c.name];
      EXPECT_TRUE(vanishes(ring.multiply(x, y) * z - x * ring.multiply(y, z)));
      EXPECT_TRUE(vanishes(x * y - koszul_sign(a.degree, b.degree) * y * x));
      EXPECT_TRUE(vanishes(ring.bracket(x * y, z) - ring.bracket(x, z) * y -
                           koszul_sign(a.degree, c.degree + 1) * x * ring.bracket(y, z)));
    });
    check_triples(ring, [&](const CohomologyClass& a, const CohomologyClass& b, const CohomologyClass& c) {
      const auto term = [&](const CohomologyClass& x, const CohomologyClass& y, const CohomologyClass& z) {
        return koszul_sign(x.degree + 1, z.degree + 1) *
               ring.bracket(ring[x.name], ring.bracket(ring[y.name], ring[z.name]));
      };
      EXPECT_TRUE(vanishes(term(a, b, c) + term(b, c, a) + term(c, a, b)));
    });
  }
}

TEST(HochschildRing, ItsFilePresentsItAndNeedsEveryRelation) {
  for (const HochschildRing& ring : sample_hochschild_rings()) {
    if (ring.highest_weight(0)) continue;
    const auto top = static_cast<Degree>(ring.up_to());
    const Presentation read = parse_presentation(alg_file(ring.presentation()));
    SCOPED_TRACE(alg_file(read));
    EXPECT_EQ(text(hilbert(Algebra(read), top).dimensions), text(ring.dimensions()));
    EXPECT_TRUE(ring.has_minimal_relations());
    if (read.generators.size() > 6) continue;
    for (std::size_t i = read.relations.size() - ring.relations().size(); i < read.relations.size(); ++i) {
      Presentation fewer = read;
      fewer.relations.erase(fewer.relations.begin() + static_cast<std::ptrdiff_t>(i));
      EXPECT_FALSE(Algebra(fewer).reduce(read.relations[i].polynomial()).is_zero()) << read.relations[i];
    }
  }
}

// HH of k[x]/(x^n) is k[x, y, z]/(x^n, n x^(n-1) z, x^(n-1) y, y^2) unless the characteristic divides n. For n = p it
// is k[x, y, z]/(x^p, y^2), except that y^2 = z for p = 2.
TEST(HochschildRing, OfTruncatedPolynomials) {
  EXPECT_EQ(text(hochschild_ring(presented("x", "x^4"), 6).relations()), "h0_2^4, h0_2^3*h1_1, h0_2^3*h2_1");
  EXPECT_EQ(text(hochschild_ring(presented("x", "x^3", 3), 6).relations()), "h0_2^3");
  const HochschildRing dual_numbers = hochschild_ring(presented("x", "x^2", 2), 6);
  EXPECT_EQ(dual_numbers.indecomposables(), (Sizes{2, 0, 0, 0, 0, 0}));
  EXPECT_EQ(text(dual_numbers.relations()), "h0_2^2");
}

/// The degrees of the generators, and the number of relations.
std::string outline(const HochschildRing& ring) {
  Sizes degrees;
  for (const CohomologyClass& each : ring.generators()) degrees.push_back(each.degree);
  return text(degrees) + "; " + std::to_string(ring.relations().size());
}

TEST(HochschildRing, HasThePublishedPresentations) {
  // Herscovich and Li (2022) give 14 generators and 63 relations.
  EXPECT_EQ(outline(hochschild_ring(shipped("fk3"), 8)), "0, 0, 0, 1, 1, 1, 1, 1, 2, 2, 2, 2, 3, 4; 63");
  // For an abelian group it is kG tensor H(G, k) (Holm 1996), so only the relations of kG are left here.
  EXPECT_EQ(outline(hochschild_ring(presented("a, b", "a^3 = 1, b^3 = 1, ab = ba", 3), 4)), "0, 0, 1, 1, 2, 2; 2");
  EXPECT_EQ(outline(hochschild_ring(presented("a, b", "a^2 = 1, b^2 = 1, ab = ba", 2), 4)), "0, 0, 1, 1; 2");
  // A Taft algebra has the free graded-commutative ring on two classes.
  EXPECT_EQ(outline(hochschild_ring(presented("g, x", "g^3 = 1, x^3, x*g = zeta(3)*g*x"), 6)), "1, 2; 0");
  // Buchweitz, Green, Madsen and Solberg (2005): the fibre product of k[z]/(z^2) and an exterior algebra.
  EXPECT_EQ(text(hochschild_ring(presented("x, y", "x^2, y^2, xy + 2yx"), 5).relations()),
            "h0_2^2, h0_2*h1_1, h0_2*h1_2");
}

TEST(SlowHochschildRing, CostlyBracketsAreLeftOutOfTheTablesAndSaidToBe) {
  const HochschildRing ring = hochschild_ring(presented("x, y", "x^5, y^5, yx = 2xy", 5), 12);
  const std::size_t last = std::stoul(json(*report_brackets(ring).find("brackets_up_to_degree")));
  EXPECT_GE(last, 5U);
  EXPECT_LT(last, 12U);
  EXPECT_NE(text(report_brackets(ring)).find("left out"), std::string::npos);
  const Polynomial derivation = ring.basis(1).front();
  const Polynomial other = ring.basis(2).back();
  EXPECT_EQ(ring.bracket(derivation, other), ring.class_of(bracket(ring.cocycle(derivation), ring.cocycle(other))));
}

TEST(HochschildRing, CountingBeyondTheMarkIsNotProved) {
  const Algebra cut(hochschild_ring(presented("x", "x^3"), 4).presentation());
  EXPECT_FALSE(hilbert(cut, 6).validity().is_proved());
  EXPECT_TRUE(known_growth(cut, 4).validity().is_proved());
  EXPECT_FALSE(known_growth(cut, 5).validity().is_proved());
}

// Polyvector fields are free on the coordinates and their partial derivatives, which have weight -1.
TEST(HochschildRing, ARangeOfWeightsInventsNoGenerator) {
  const HochschildRing ring = hochschild_ring(shipped("polynomial-3"), 3, 0);
  EXPECT_EQ(ring.generators().size(), 6U);
  EXPECT_TRUE(ring.relations().empty());
  EXPECT_EQ(ring.dimensions({0}), (Sizes{1, 9, 18, 10}));
  EXPECT_EQ(ring.indecomposables({0}), (Sizes{9, 0, 0}));
  EXPECT_EQ(ring.presentation().known, (KnownRange{3, 0}));
  EXPECT_THROW(ring.reduce(pow(ring["h0_2"], 4)), Undecided);
  EXPECT_THROW(ring.indecomposables({1}), Undecided);
}

TEST(HochschildRing, OfTheBasicAlgebraIsThatOfTheAlgebra) {
  const Algebra algebra = symmetric_group_algebra(3);
  const HochschildRing own = hochschild_ring(Resolution(algebra, {.length = 6}), 5);
  const HochschildRing basic =
      hochschild_ring(resolution_for_ring(algebra, 5, {}, {.kind = ResolutionKind::minimal}), 5);
  EXPECT_NE(basic.resolution().algebra(), algebra);
  EXPECT_EQ(basic.indecomposables(), own.indecomposables());
  EXPECT_EQ(basic.generators().size(), own.generators().size());
  EXPECT_EQ(basic.relations().size(), own.relations().size());
}

TEST(OuterDerivations, OfKnownAlgebras) {
  const LieAlgebra sl2 = outer_derivations(parse_algebra("arrows: a: 1 -> 2, b: 1 -> 2")).lie_algebra.value();
  EXPECT_EQ(sl2.derived_series(), Sizes{3});
  EXPECT_EQ(sl2.is_semisimple(), Truth::yes);
  EXPECT_EQ(sl2.killing_form().rank(), 3U);

  const LieAlgebra gl3 = outer_derivations(shipped("polynomial-3")).lie_algebra.value();
  EXPECT_EQ(gl3.derived_series(), (Sizes{9, 8}));
  EXPECT_EQ(gl3.center().size(), 1U);
  EXPECT_EQ(gl3.is_semisimple(), Truth::no);

  const LieAlgebra positive = outer_derivations(presented("x", "x^6"), WeightRange{1, 4}).lie_algebra.value();
  EXPECT_EQ(positive.lower_central_series(), (Sizes{4, 2, 1, 0}));
  EXPECT_TRUE(positive.is_nilpotent());
}

TEST(OuterDerivations, TheKillingFormDoesNotDecideInCharacteristicP) {
  const LieAlgebra witt = outer_derivations(presented("x", "x^5", 5)).lie_algebra.value();
  EXPECT_TRUE(witt.killing_form().is_zero());
  EXPECT_EQ(witt.is_semisimple(), Truth::yes);
  // The multiples of x^3 are a nilpotent ideal, which no trace and no series shows.
  EXPECT_EQ(outer_derivations(presented("x", "x^9", 3)).lie_algebra.value().is_semisimple(), Truth::no);
  // In pgl2 over GF(2), the matrices of trace 0 are an abelian ideal.
  const Algebra kronecker = parse_algebra("field: GF(2)\narrows: a: 1 -> 2, b: 1 -> 2");
  EXPECT_EQ(outer_derivations(kronecker).lie_algebra.value().is_semisimple(), Truth::no);
}

TEST(OuterDerivations, ABracketBeyondTheRangeIsNotZero) {
  const OuterDerivations fields = outer_derivations(presented("x", ""), WeightRange{0, 2});
  EXPECT_FALSE(fields.lie_algebra);
  EXPECT_FALSE(fields.brackets[2][1]);
  EXPECT_EQ(fields.quotient.value().derived_series(), (Sizes{3, 2, 0}));
  EXPECT_EQ(outer_derivations(presented("x", ""), WeightRange{-1, 1}).lie_algebra.value().is_semisimple(), Truth::yes);
}

}  // namespace
}  // namespace lozenge
