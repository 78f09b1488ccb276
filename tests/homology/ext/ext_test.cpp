#include "lozenge/homology/ext.hpp"

#include <gtest/gtest.h>

#include "linalg/sparse/chinese_remainder.hpp"
#include "lozenge/homology/bimodule_cohomology.hpp"
#include "lozenge/homology/tor.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/text/print.hpp"
#include "random_modules.hpp"

namespace lozenge {
namespace {

using ExtSizes = std::vector<std::size_t>;

/// Runs a check on each small algebra and each side, with graded modules and with others.
template <class Check>
void for_small_cases(unsigned seed, const Check& check) {
  std::mt19937 source(seed);
  std::vector<Algebra> algebras = small_basic_algebras();
  for (const Algebra& algebra : small_group_algebras()) algebras.push_back(algebra);
  for (const Algebra& algebra : algebras) {
    for (const Side side : {Side::left, Side::right}) {
      for (const bool graded : {true, false}) {
        SCOPED_TRACE(algebra.name() + (side == Side::left ? " left" : " right") + (graded ? " graded" : ""));
        check(algebra, side, graded, source);
      }
    }
  }
}

/// Checks a sequence of linear maps on columns that begins with an injection.
void expect_exact(const std::vector<Matrix>& maps, std::uint64_t characteristic) {
  EXPECT_EQ(maps.front().rank(), maps.front().columns());
  for (std::size_t i = 1; i < maps.size(); ++i) {
    EXPECT_TRUE((maps[i] * maps[i - 1] * Coefficient(1).modulo(characteristic)).is_zero()) << "at map " << i;
    EXPECT_EQ(maps[i - 1].rank(), maps[i].columns() - maps[i].rank()) << "at map " << i;
  }
}

TEST(ExtIdentities, LongExactSequenceInTheSecondModule) {
  for_small_cases(1, [](const Algebra& algebra, Side side, bool graded, std::mt19937& source) {
    const ShortExactSequence sequence = random_short_exact_sequence(algebra, side, source, graded);
    const ModuleResolution resolution(random_module(algebra, side, source, graded));
    std::vector<Matrix> maps;
    for (std::size_t n = 0; n <= 2; ++n) {
      const Ext middle(resolution, sequence.middle(), n);
      const Ext first(resolution, sequence.first(), n);
      if (n > 0) {
        maps.push_back(covariant_connecting_map({sequence.inclusion, sequence.projection},
                                                Ext(resolution, sequence.last(), n - 1), first));
      }
      maps.push_back(pushforward(sequence.inclusion, first, middle));
      maps.push_back(pushforward(sequence.projection, middle, Ext(resolution, sequence.last(), n)));
    }
    expect_exact(maps, algebra.characteristic());
  });
}

TEST(ExtIdentities, LongExactSequenceInTheFirstModule) {
  for_small_cases(2, [](const Algebra& algebra, Side side, bool graded, std::mt19937& source) {
    const ShortExactSequence sequence = random_short_exact_sequence(algebra, side, source, graded);
    const Module with = random_module(algebra, side, source, graded);
    std::vector<Matrix> maps;
    for (std::size_t n = 0; n <= 2; ++n) {
      const Ext middle(sequence.middle(), with, n);
      const Ext last(sequence.last(), with, n);
      if (n > 0) {
        maps.push_back(contravariant_connecting_map({sequence.inclusion, sequence.projection},
                                                    Ext(sequence.first(), with, n - 1), last));
      }
      maps.push_back(pullback(sequence.projection, last, middle));
      maps.push_back(pullback(sequence.inclusion, middle, Ext(sequence.first(), with, n)));
    }
    expect_exact(maps, algebra.characteristic());
  });
}

/// Transposing the maps turns the sequence round, so that it begins with an injection.
TEST(ExtIdentities, LongExactSequenceOfTor) {
  for_small_cases(7, [](const Algebra& algebra, Side side, bool graded, std::mt19937& source) {
    const ShortExactSequence sequence = random_short_exact_sequence(algebra, side, source, graded);
    const ModuleResolution resolution(random_module(algebra, opposite(side), source, graded));
    std::vector<Matrix> maps;
    for (std::size_t n = 0; n <= 2; ++n) {
      const Tor middle(resolution, sequence.middle(), n);
      const Tor last(resolution, sequence.last(), n);
      if (n > 0) {
        const Tor below(resolution, sequence.first(), n - 1);
        maps.push_back(covariant_connecting_map({sequence.inclusion, sequence.projection}, last, below).transpose());
      }
      maps.push_back(pushforward(sequence.projection, middle, last).transpose());
      maps.push_back(pushforward(sequence.inclusion, Tor(resolution, sequence.first(), n), middle).transpose());
    }
    expect_exact(maps, algebra.characteristic());
  });
}

TEST(ExtIdentities, ExtIsDualToTorWhichIsBalanced) {
  for_small_cases(3, [](const Algebra& algebra, Side side, bool graded, std::mt19937& source) {
    const Module m = random_module(algebra, side, source, graded);
    const Module n = random_module(algebra, side, source, graded);
    const ExtSizes ext = ext_dimensions(m, n, 3).dimensions;
    EXPECT_EQ(tor_dimensions(ModuleResolution(m), dual(n), 3).dimensions, ext);
    EXPECT_EQ(tor_dimensions(ModuleResolution(dual(n)), m, 3).dimensions, ext);
    EXPECT_EQ(Tor(m, dual(n), 2).dimension(), ext[2]);
    EXPECT_EQ(hom_basis(m, n).size(), ext[0]);
    if (!m.is_graded() || !n.is_graded()) return;
    EXPECT_EQ(tor_dimensions(dual(n), m, 2, 1).dimensions, ext_dimensions(m, n, 2, -1).dimensions);
  });
}

TEST(ExtIdentities, ExtAndTorAreHochschildCohomologyAndHomology) {
  for_small_cases(4, [](const Algebra& algebra, Side side, bool graded, std::mt19937& source) {
    const Module m = random_module(algebra, side, source, graded);
    const Module n = random_module(algebra, side, source, graded);
    const Module other = random_module(algebra, opposite(side), source, graded);
    const Resolution resolution(algebra);
    const Bimodule maps = Bimodule::hom(m, n);
    const ExtSizes ext = ext_dimensions(m, n, 2).dimensions;
    EXPECT_EQ(hochschild_cohomology(resolution, maps, 2).dimensions, ext);
    EXPECT_EQ(cohomology_basis(resolution, maps, 1).representatives.size(), ext[1]);
    EXPECT_EQ(hochschild_homology(resolution, Bimodule::tensor(m, other), 2).dimensions,
              tor_dimensions(m, other, 2).dimensions);
    if (!maps.is_graded()) return;
    EXPECT_EQ(hochschild_cohomology(resolution, maps, 2, -1).dimensions, ext_dimensions(m, n, 2, -1).dimensions);
  });
}

/// A class dies in its own extension, which therefore has fewer maps to N than the direct sum if the class is not zero.
TEST(ExtIdentities, AnExtensionSplitsOnlyForTheZeroClass) {
  std::size_t tried = 0;
  for_small_cases(5, [&](const Algebra& algebra, Side side, bool graded, std::mt19937& source) {
    const Module m = random_module(algebra, side, source, graded);
    const Module n = random_module(algebra, side, source, graded);
    const Ext space(m, n, 1);
    if (space.dimension() == 0) return;
    ++tried;
    const std::size_t if_split = hom_basis(m, n).size() + hom_basis(n, n).size();
    const Extension sequence = extension(space, space.basis().back());
    EXPECT_TRUE(is_injective(sequence.inclusion) && is_surjective(sequence.projection));
    EXPECT_TRUE(compose(sequence.projection, sequence.inclusion).is_zero());
    EXPECT_EQ(sequence.middle().basis().size(), m.basis().size() + n.basis().size());
    EXPECT_TRUE(sequence.middle().is_graded() || !m.is_graded() || !n.is_graded());
    EXPECT_LT(hom_basis(sequence.middle(), n).size(), if_split);
    const Matrix back = pullback(sequence.projection, space, Ext(sequence.middle(), n, 1));
    EXPECT_TRUE(back.block(0, back.columns() - 1, back.rows(), 1).is_zero());
    const Ext of_m(space.resolution(), m, 0);
    const Ext of_n(n, n, 0);
    const Matrix its_class = space.coordinate_matrix({space.basis().back()});
    EXPECT_EQ(
        covariant_connecting_map(sequence, of_m, space) * of_m.coordinate_matrix({of_m.resolution().differential(0)}),
        its_class);
    EXPECT_EQ(contravariant_connecting_map(sequence, of_n, space) *
                  of_n.coordinate_matrix({of_n.resolution().differential(0)}),
              its_class);
    EXPECT_THROW(covariant_connecting_map({ModuleMap::zero(n, sequence.middle()), sequence.projection}, of_m, space),
                 DomainError);
    const Extension split = extension(space, space.representative(std::vector<Coefficient>(space.dimension())));
    EXPECT_EQ(hom_basis(split.middle(), n).size(), if_split);
  });
  EXPECT_GE(tried, 8U);
}

TEST(ExtIdentities, TorIsBalancedInEachWeightForInfiniteModules) {
  std::mt19937 source(6);
  for (const char* file : {"generators: x, y\nrelations: y*x = x*y + x^2",
                           "field: GF(7)\ngenerators: x, y, z\nrelations: y*x = 2*x*y, z*x = x*z, z*y = -y*z",
                           "vertices: 1, 2\narrows: a: 1 -> 2, b: 2 -> 1, c: 1 -> 1\nrelations: c*a"}) {
    const Algebra algebra = parse_algebra(file);
    const Module right = random_presented_module(algebra, Side::right, source);
    const Module left = random_presented_module(algebra, Side::left, source);
    const ModuleResolution of_right(right);
    const ModuleResolution of_left(left);
    for (Degree weight = 0; weight <= 4; ++weight) {
      const ExtSizes tor = tor_dimensions(of_right, left, 2, weight).dimensions;
      EXPECT_EQ(tor_dimensions(of_left, right, 2, weight).dimensions, tor) << file;
      EXPECT_EQ(hochschild_homology(Bimodule::tensor(left, right), 2, weight).dimensions, tor) << file;
    }
  }
}

/// Whitehead's lemmas, and the BGG resolution 0 -> M(-n-2) -> M(n) -> L(n).
TEST(ExtValues, OverTheEnvelopingAlgebraOfSl2) {
  const auto [e, f, h] = generators<3>("e f h");
  const Algebra sl2({e, f, h}, {relation(commutator(e, f), h), relation(commutator(h, e), 2 * e),
                                relation(commutator(h, f), -2 * f)});
  const auto verma = [&, e = e, h = h](int weight) { return Module(left_ideal(sl2, {e, h - weight})); };
  const Module adjoint(left_ideal(sl2, {e, h - 2, pow(f, 3)}));
  const Module trivial = trivial_module(sl2, Side::left);
  EXPECT_EQ(ext_dimensions(adjoint, adjoint, 4).dimensions, (ExtSizes{1, 0, 0, 1, 0}));
  EXPECT_EQ(ext_dimensions(trivial, adjoint, 3).dimensions, (ExtSizes{0, 0, 0, 0}));
  EXPECT_EQ(ext_dimensions(verma(2), adjoint, 3).dimensions, (ExtSizes{1, 1, 0, 0}));
  EXPECT_EQ(ext_dimensions(verma(-4), adjoint, 3).dimensions, (ExtSizes{0, 1, 1, 0}));
  EXPECT_EQ(tor_dimensions(verma(-4), dual(adjoint), 3).dimensions, (ExtSizes{0, 1, 1, 0}));
  EXPECT_EQ(hochschild_cohomology(Bimodule::hom(adjoint, adjoint), 4).dimensions, (ExtSizes{1, 0, 0, 1, 0}));
  EXPECT_THROW(ext_dimensions(adjoint, verma(2), 1), Undecided);
  EXPECT_THROW(tor_dimensions(verma(0), Module(right_ideal(sl2, {f})), 1), Undecided);
}

/// In characteristic p the simple modules of the Weyl algebra have dimension p, over the smooth points of its centre.
TEST(ExtValues, OverAWeylAlgebra) {
  const Algebra weyl = parse_algebra("field: GF(3)\ngenerators: x, d\nrelations: d*x = x*d + 1");
  const auto simple = [&](const char* last) { return Module(left_ideal(weyl, {weyl.parse("d"), weyl.parse(last)})); };
  EXPECT_EQ(ext_dimensions(simple("x^3"), simple("x^3"), 3).dimensions, (ExtSizes{1, 2, 1, 0}));
  EXPECT_EQ(ext_dimensions(simple("x^3"), simple("x^3 - 1"), 3).dimensions, (ExtSizes{0, 0, 0, 0}));
}

TEST(ExtValues, TheQuantumPlaneIsGorenstein) {
  const Algebra plane = parse_algebra("parameters: q\ngenerators: x, y\nrelations: y*x = q*x*y");
  const ModuleResolution resolution(trivial_module(plane, Side::left));
  const Module free(FreeModule::of_rank(plane, Side::left, 1));
  const DerivedTable table = derived_table(DerivedFunctor::ext, resolution, free, 2);
  ASSERT_EQ(table.rows.size(), 5U);
  for (const auto& [weight, found] : table.rows) EXPECT_EQ(found.dimensions, (ExtSizes{0, 0, weight == -2}));
  EXPECT_EQ(Ext(resolution, free, 2, -2).weights(), std::vector<Weight>{-2});
  EXPECT_EQ(hom_basis(free, free, 3).size(), 4U);
  EXPECT_THROW(ext_dimensions(resolution, free, 2), DomainError);
}

/// The points t and 1 of the line have no extension, unless they are the same point.
TEST(ExtValues, ReportsWhatItDividedBy) {
  const Algebra line = parse_algebra("generators: x\nrelations:");
  const Coefficient t = parameter("t");
  const DerivedDimensions found =
      ext_dimensions(trivial_module(line, Side::left, {1}), trivial_module(line, Side::left, {t}), 1);
  EXPECT_EQ(found.dimensions, (ExtSizes{0, 0}));
  EXPECT_EQ(found.validity().nonzero, std::vector{t - 1});
  Validity holds;
  EXPECT_TRUE(
      hom_basis(trivial_module(line, Side::left, {1}), trivial_module(line, Side::left, {t}), all_weights, &holds)
          .empty());
  EXPECT_EQ(holds.nonzero, std::vector{t - 1});
  const Module root = trivial_module(line, Side::left, {zeta(3)});
  EXPECT_EQ(ext_dimensions(root, root, 1).dimensions, (ExtSizes{1, 1}));
  EXPECT_EQ(ext_dimensions(root, trivial_module(line, Side::left, {zeta(3, 2)}), 1).dimensions, (ExtSizes{0, 0}));
  // The algebra is commutative, so the sides do not matter.
  EXPECT_EQ(tor_dimensions(root, root, 1).dimensions, (ExtSizes{1, 1}));
}

/// Modulo the first prime these points are 0, or infinite.
TEST(ExtValues, IsNotMisledByThePrimeThatItTriesFirst) {
  const Algebra line = parse_algebra("generators: x\nrelations:");
  const Coefficient prime = Integer(linalg::lifting_prime(0));
  for (const Coefficient& point : {prime, prime.inverse()}) {
    const Module far = trivial_module(line, Side::left, {point});
    EXPECT_EQ(ext_dimensions(trivial_module(line, Side::left), far, 1).dimensions, (ExtSizes{0, 0}));
    EXPECT_EQ(Ext(far, far, 1).dimension(), 1U);
  }
  // Here x vanishes modulo the prime and y has a pole, in whichever order they act.
  const Algebra torus = parse_algebra("generators: x, y\nrelations: x*y = 1, y*x = 1");
  for (const Side side : {Side::left, Side::right}) {
    for (const Coefficient& point : {prime, prime.inverse()}) {
      const Module far = trivial_module(torus, side, {point, point.inverse()});
      EXPECT_EQ(ext_dimensions(far, far, 2).dimensions, (ExtSizes{1, 1, 0}));
      EXPECT_EQ(hochschild_cohomology(Bimodule::hom(far, far), 2).dimensions, (ExtSizes{1, 1, 0}));
    }
  }
}

TEST(ExtValues, TheZeroModuleHasNone) {
  for (const Algebra& algebra : small_basic_algebras()) {
    const Module simple = simple_module(algebra, 0);
    for (const Module& zero :
         {radical(simple), Module(FreeModule{algebra, Side::right}), Module(right_ideal(algebra, {1}))}) {
      EXPECT_EQ(ext_dimensions(zero, simple, 1).dimensions, (ExtSizes{0, 0}));
      EXPECT_EQ(ext_dimensions(simple, zero, 1).dimensions, (ExtSizes{0, 0}));
      EXPECT_EQ(Tor(zero, dual(simple), 0).dimension(), 0U);
      EXPECT_TRUE(hom_basis(simple, zero).empty() && hom_basis(zero, simple).empty());
      EXPECT_EQ(hochschild_cohomology(Bimodule::hom(zero, simple), 1).dimensions, (ExtSizes{0, 0}));
    }
  }
}

TEST(ExtValues, ACutResolutionGivesBounds) {
  const Algebra algebra = parse_algebra("generators: x, y\nrelations: y*x*y = x*y*x");
  const Module trivial = trivial_module(algebra, Side::left);
  const ModuleResolution resolution(trivial, {.check_degree = 5});
  std::size_t cut = 0;
  while (cut < 4 && resolution.validity(cut).is_proved()) ++cut;
  ASSERT_LT(cut, 4U);
  const DerivedDimensions ranks = ext_dimensions(resolution, trivial, cut);
  EXPECT_EQ(ranks.certainties[cut - 1], Certainty::exact);
  EXPECT_EQ(ranks.certainties[cut], Certainty::lower_bound);
  EXPECT_NE(text(report(ranks)).find(">="), std::string::npos);
  EXPECT_TRUE(ext_dimensions(resolution, trivial, cut, -5).validity().is_proved());
  EXPECT_FALSE(ext_dimensions(resolution, trivial, cut, -6).validity().is_proved());

  const Module longer(left_ideal(algebra, {algebra.parse("y"), algebra.parse("x^2"), algebra.parse("y*x")}));
  const DerivedDimensions found = ext_dimensions(resolution, longer, cut);
  ASSERT_GT(found.dimensions[cut - 1], 0U);
  EXPECT_EQ(found.certainties[cut - 1], Certainty::upper_bound);
  EXPECT_EQ(found.certainties[cut], Certainty::assumed);
}

TEST(ExtClasses, CoordinatesInvertRepresentativesAndRefuseTheRest) {
  const Algebra algebra = parse_algebra("generators: x, y\nrelations: x^2, y^2, y*x = 2*x*y");
  const Module trivial = trivial_module(algebra, Side::left);
  const Module free(FreeModule::of_rank(algebra, Side::left, 1));
  const Ext space(trivial, trivial, 2);
  const std::vector<Coefficient> coordinates{2, 0, Coefficient(1) / 3};
  EXPECT_EQ(space.coordinates(space.representative(coordinates)), coordinates);
  const Tor cycles(dual(trivial), trivial, 2);
  EXPECT_EQ(cycles.coordinates(cycles.representative(coordinates)), coordinates);

  const Ext socle(trivial, free, 0);
  EXPECT_EQ(text(report(socle)), "(g -> x*y*n)");
  EXPECT_THROW(socle.coordinates({{algebra.parse("x")}}), DomainError);
  EXPECT_THROW(socle.coordinates({}), DomainError);
  EXPECT_THROW(Ext(trivial, free, 0, 1).coordinates(socle.basis().front()), DomainError);
  EXPECT_THROW(extension(socle, socle.basis().front()), DomainError);
  EXPECT_THROW(Ext(trivial, dual(trivial), 0), DomainError);
  EXPECT_THROW(Tor(trivial, trivial, 0), DomainError);
}

}  // namespace
}  // namespace lozenge
