#include <gmock/gmock.h>

#include "homology/complexes/grading.hpp"
#include "homology/complexes/specialization.hpp"
#include "homology/samples.hpp"
#include "lozenge/algebras/hilbert.hpp"
#include "lozenge/homology/koszul.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge::samples {
namespace {

using testing::HasSubstr;

TEST(Grading, KeepsTorsion) {
  homology::Grading grading(2);
  grading.identify(Word(4, 0), Word(2, 1));
  grading.identify(Word(6, 0), Word());
  EXPECT_EQ(grading.of(Word(6, 1)), grading.of(Word()));
  EXPECT_EQ(grading.of(Word(2, 0) + Word(2, 1)), grading.of(Word()));
  for (std::size_t power = 1; power < 6; ++power) EXPECT_NE(grading.of(Word(power, 1)), grading.of(Word()));
  EXPECT_NE(grading.of(Word(2, 0)), grading.of(Word(1, 1)));
}

TEST(KoszulSpaces, HaveTheBasisOfTheThesis) {
  const Algebra algebra = shipped("thesis");
  const KoszulSpaces spaces = koszul_spaces(algebra, 5);
  EXPECT_EQ(spaces.ranks, (Sizes{1, 4, 6, 4, 1, 0}));
  EXPECT_THAT(spaces.bases[3], testing::ElementsAre(algebra.parse("x3x1x2 - x3x2x3 + x1x4x3 - x1x3x2"),
                                                    algebra.parse("x4x1x2 - x4x2x3 + x2x4x3 - x2x3x2"),
                                                    algebra.parse("x4x3x1 - x4x1x3 - x1x4x1 + x1x2x3"),
                                                    algebra.parse("x4x3x2 - x4x1x4 - x1x4x2 + x1x2x4")));
  EXPECT_EQ(koszul_spaces(algebra, 5, 10).bases.size(), 3);
}

TEST(KoszulSpaces, AreDualToTheQuadraticDual) {
  for (const Algebra& algebra : {shipped("thesis-q"), shipped("fk3"), numeric_sklyanin(), presented("x, y", "")}) {
    const Algebra dual = quadratic_dual(algebra);
    const Sizes ranks = koszul_spaces(algebra, 5, 0).ranks;
    for (Degree n = 0; n <= 5; ++n) EXPECT_EQ(normal_words(dual, n).size(), ranks[n]) << algebra;
    const Algebra again = quadratic_dual(dual);
    for (const Relation& relation : algebra.relations()) EXPECT_TRUE(again.reduce(relation.polynomial()).is_zero());
  }
}

TEST(Koszulity, IsProvedRefutedOrChecked) {
  EXPECT_EQ(koszulity(shipped("thesis-q")).koszul, Truth::yes);
  const Koszulity reordered = koszulity(presented("x, y", "y*y = y*x"));
  EXPECT_EQ(reordered.koszul, Truth::yes);
  EXPECT_THAT(koszulity(presented("x, y", "y*y = x*y - y*x")).reason, HasSubstr("ascend as"));
  EXPECT_EQ(koszulity(shipped("fk3")).koszul, Truth::no);
  const Koszulity sklyanin = koszulity(shipped("sklyanin-3"), 6);
  EXPECT_EQ(sklyanin.koszul, Truth::unknown);
  EXPECT_EQ(sklyanin.checked_degree, 6);
  EXPECT_THROW(koszulity(shipped("sl2")), DomainError);
}

// The Sklyanin algebra at a = b = 1 is degenerate: it has a quadratic basis, and far more cohomology.
TEST(Koszulity, DoesNotDependOnUnluckyPrimesOrPoints) {
  const auto sklyanin = [](const Coefficient& b) { return shipped("sklyanin-3").substitute({{"a", 1}, {"b", b}}); };
  const Sizes regular{1, 1, 2};
  EXPECT_NE(hochschild_cohomology(sklyanin(1), 2, 0).dimensions, regular);

  // The point depends on the coefficients, so an unlucky family has to be sought. Modulo 101, one in a hundred is.
  const auto modular = [&](const Coefficient& b) { return sklyanin(b.modulo(101)); };
  Coefficient unlucky = parameter("c");
  for (int i = 0; homology::specialization(modular(unlucky), 0) != modular(1); ++i) {
    ASSERT_LT(i, 5000);
    unlucky = (1 + i / 100) * parameter("c") + i % 100;
  }
  for (const Algebra& algebra : {modular(unlucky), sklyanin(Integer(1) + 2147483647)}) {
    EXPECT_NE(koszulity(algebra, 5).koszul, Truth::no);
    EXPECT_EQ(hochschild_cohomology(Resolution(algebra, {.check_degree = 5}), 2, 0).dimensions, regular);
  }
}

TEST(Resolution, KoszulAndAnickAgree) {
  for (const Algebra& algebra :
       {shipped("thesis"), shipped("quantum-exterior"), shipped("quantum-plane-zeta3"), numeric_sklyanin()}) {
    const Resolution koszul(algebra, {.kind = ResolutionKind::koszul, .length = 4});
    const Resolution anick(algebra, {.kind = ResolutionKind::anick, .length = 4, .check_degree = 5});
    EXPECT_EQ(koszul.betti_numbers(4).by_degree, anick.betti_numbers(4).by_degree);
    for (Degree weight = -3; weight <= 2; ++weight) {
      EXPECT_EQ(hochschild_cohomology(koszul, 3, weight).dimensions,
                hochschild_cohomology(anick, 3, weight).dimensions);
      EXPECT_EQ(hochschild_homology(koszul, 3, weight + 3).dimensions,
                hochschild_homology(anick, 3, weight + 3).dimensions);
    }
  }
}

TEST(Resolution, HasTheKnownBettiNumbers) {
  // Ext over this algebra is known to be its quadratic dual with a polynomial generator in degree 4.
  EXPECT_EQ(Resolution(shipped("fk3")).betti_numbers(6).totals(), (Sizes{1, 3, 5, 6, 7, 9, 11}));
  EXPECT_THAT(Resolution(shipped("heisenberg-cubic")).betti_numbers(4).by_degree,
              testing::ElementsAre(Sizes{1}, Sizes{0, 2}, Sizes{0, 0, 0, 2}, Sizes{0, 0, 0, 0, 1}, Sizes{}));
  EXPECT_EQ(Resolution(braid_monoid()).betti_numbers(4).totals(), (Sizes{1, 2, 1, 0, 0}));
  EXPECT_THROW(Resolution(shipped("group-algebra-s3")).betti_numbers(2), DomainError);
}

TEST(Resolution, DecidesGlobalDimensionWhereItCan) {
  EXPECT_EQ(Resolution(shipped("thesis")).global_dimension(), 4);
  EXPECT_EQ(Resolution(shipped("heisenberg-cubic")).global_dimension(), 3);
  EXPECT_EQ(Resolution(presented("x, y", "")).global_dimension(), 1);
  EXPECT_EQ(Resolution(shipped("fk3")).has_finite_global_dimension(), Truth::no);
  EXPECT_EQ(Resolution(presented("x, y", "x*x")).has_finite_global_dimension(), Truth::no);
  EXPECT_EQ(Resolution(presented("x, y", "x*y*x")).has_finite_global_dimension(), Truth::no);
  EXPECT_EQ(Resolution(numeric_sklyanin()).has_finite_global_dimension(), Truth::unknown);
}

TEST(Resolution, SaysWhatItAssumes) {
  EXPECT_FALSE(Resolution(shipped("thesis")).assumption(100));
  EXPECT_FALSE(Resolution(shipped("fk3")).assumption(100));
  EXPECT_FALSE(Resolution(numeric_sklyanin()).assumption(2));
  EXPECT_THAT(Resolution(numeric_sklyanin()).assumption(3).value(), HasSubstr("Koszul"));
  const Resolution truncated(braid_monoid(), {.length = 3, .check_degree = 7});
  EXPECT_THAT(truncated.assumption(3).value(), HasSubstr("above 7"));
  EXPECT_THROW(truncated.rank(4), DomainError);
}

TEST(Resolution, RefusesWhatHasNoFinitePieces) {
  EXPECT_THAT([] { Resolution(parse_algebra("generators: x, y\ngrading: 0, 1\nrelations: y*x = x*y")); },
              testing::ThrowsMessage<DomainError>(HasSubstr("infinite-dimensional in degree 0")));
  EXPECT_THROW(Resolution(shipped("fk3"), {.kind = ResolutionKind::koszul}), DomainError);
  EXPECT_THROW(hochschild_cohomology(shipped("thesis"), 1, all_weights), DomainError);
}

TEST(Resolution, TakesTheSmallestAlgebras) {
  EXPECT_EQ(hochschild_cohomology(presented("x", "x = 1, x = 2"), 2, all_weights).dimensions, (Sizes{0, 0, 0}));
  EXPECT_EQ(hochschild_cohomology(presented("x", "x"), 2, all_weights).dimensions, (Sizes{1, 0, 0}));
  EXPECT_EQ(hochschild_cohomology(presented("x", ""), 2, 0).dimensions, (Sizes{1, 1, 0}));
  EXPECT_EQ(hochschild_cohomology(presented("x, y", ""), 2, 0).dimensions, (Sizes{1, 4, 0}));
}

}  // namespace
}  // namespace lozenge::samples
