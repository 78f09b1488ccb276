#include <gmock/gmock.h>

#include <thread>

#include "homology/samples.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge::samples {
namespace {

TEST(Cohomology, HasTheDimensionsOfTheThesis) {
  const HochschildDimensions plain = hochschild_cohomology(shipped("thesis"), 4, 0);
  EXPECT_EQ(plain.dimensions, (Sizes{1, 2, 8, 13, 6}));
  EXPECT_EQ(plain.cycles[2], 22);
  EXPECT_EQ(plain.boundaries[2], 14);
  EXPECT_EQ(hochschild_cohomology(shipped("thesis-q"), 4, 0).dimensions, (Sizes{1, 2, 4, 9, 6}));
  EXPECT_EQ(hochschild_cohomology(shipped("thesis"), 4, 8).dimensions, (Sizes{0, 28, 76, 70, 22}));
}

TEST(Cohomology, HasTheBracketsOfTheThesis) {
  const Resolution resolution(shipped("thesis"));
  const Cochain f1 = Cochain::parse(resolution, 2, "x1*x3, 0, 0, x2*x3, x1*x4, 0");
  const Cochain f3 = Cochain::parse(resolution, 2, "x1^2, 0, 0, x2*x1, x2*x3, 0");
  const Cochain f6 = Cochain::parse(resolution, 2, "0, x2^2, 0, 0, x2*x3, 0");
  EXPECT_EQ(bracket(f1, f3), Cochain::parse(resolution, 3, "x2*x3^2, 0, -x2*x1*x3, 0"));
  EXPECT_TRUE(is_coboundary(bracket(f1, f3)));
  EXPECT_EQ(bracket(f1, f6), Cochain::parse(resolution, 3, "x2*x3^2, -x2^2*x3, 0, 2*x2*x1*x4"));
  EXPECT_FALSE(is_coboundary(bracket(f1, f6)));
}

TEST(Cohomology, DependsOnTheCharacteristic) {
  EXPECT_EQ(hochschild_cohomology(presented("x", "x^3"), 4, all_weights).dimensions, (Sizes{3, 2, 2, 2, 2}));
  EXPECT_EQ(hochschild_cohomology(presented("x", "x^3", 3), 4, all_weights).dimensions, (Sizes{3, 3, 3, 3, 3}));
}

TEST(Cohomology, SpecialisesOffTheZerosOfNonzero) {
  const Algebra family = shipped("thesis-q");
  std::size_t jumps = 0;
  for (Degree weight = -1; weight <= 2; ++weight) {
    const HochschildDimensions generic = hochschild_cohomology(family, 3, weight);
    for (const Coefficient& q : {Coefficient(1), Coefficient(-1), Coefficient(2), zeta(3), zeta(4)}) {
      if (hochschild_cohomology(family.substitute({{"q", q}}), 3, weight).dimensions == generic.dimensions) continue;
      ++jumps;
      EXPECT_TRUE(std::any_of(generic.nonzero.begin(), generic.nonzero.end(), [&](const Coefficient& polynomial) {
        return polynomial.substitute({{"q", q}}).is_zero();
      }));
    }
  }
  EXPECT_GT(jumps, 4);
}

TEST(Cohomology, DecomposesCocyclesInItsBasis) {
  std::mt19937 random(11);
  const std::vector<std::pair<Algebra, Weight>> cases{
      {shipped("thesis-q"), 0},
      {shipped("quantum-plane-zeta3"), 3},
      {shipped("fk3"), all_weights},
      {numeric_sklyanin(), 0},
      {shipped("group-algebra-s3", {.characteristic = 3}), all_weights}};
  for (const auto& [algebra, weight] : cases) {
    const Resolution resolution(algebra);
    const Sizes dimensions = hochschild_cohomology(resolution, 3, weight).dimensions;
    for (std::size_t n = 0; n <= 3; ++n) {
      const Cohomology space(resolution, n, weight);
      ASSERT_EQ(space.dimension(), dimensions[n]);
      Cochain f = n == 0 ? Cochain::zero(resolution, 0) : coboundary(random_cochain(resolution, n - 1, weight, random));
      const Cochain exact = f;
      std::vector<Coefficient> coordinates;
      for (const Cochain& element : space.basis()) f = f + coordinates.emplace_back(random() % 3) * element;
      EXPECT_TRUE(is_cocycle(f));
      const Cohomology::Decomposition parts = space.decompose({f}).front();
      EXPECT_EQ(parts.coordinates, coordinates);
      EXPECT_EQ(n == 0 ? exact : coboundary(parts.primitive.value()), exact);
    }
  }
}

TEST(Cohomology, RefusesWhatHasNoClassInIt) {
  const Resolution resolution(shipped("quantum-plane"));
  const Cohomology space(resolution, 1, 0);
  EXPECT_THROW(space.coordinates(Cochain::parse(resolution, 1, "y, 0")), DomainError);
  EXPECT_THROW(space.coordinates(Cochain::parse(resolution, 1, "x^2, 0")), DomainError);
  EXPECT_THROW(space.coordinates(Cochain::zero(resolution, 2)), DomainError);
}

TEST(Cohomology, InDegreeZeroIsTheCentre) {
  const Algebra algebra = numeric_sklyanin();
  const Cohomology centre(Resolution(algebra), 0, 3);
  ASSERT_EQ(centre.dimension(), 1);
  for (const Monomial& x : algebra.generators()) {
    EXPECT_TRUE(algebra.reduce(commutator(centre.basis().front().values().front(), x)).is_zero());
  }
}

TEST(Homology, HasAsManyBasicCyclesAsItsDimension) {
  const Resolution resolution(shipped("heisenberg-cubic"));
  const Sizes dimensions = hochschild_homology(resolution, 3, 4).dimensions;
  for (std::size_t n = 0; n <= 3; ++n) EXPECT_EQ(homology_basis(resolution, n, 4).size(), dimensions[n]);
  // The algebra is Calabi-Yau, so Van den Bergh's duality holds.
  EXPECT_THAT(hochschild_cohomology(resolution, 3, 0).dimensions,
              testing::ElementsAreArray(dimensions.rbegin(), dimensions.rend()));
}

TEST(Cochain, IsGivenAndPrintedByItsValuesOnTheRelations) {
  std::mt19937 random(12);
  for (const Algebra& algebra : {shipped("fk3"), presented("x, y", "2*x*y*y - 2*y*y*x, x*x*y = y*x*x"),
                                 numeric_sklyanin(), presented("x, y", "x*y - y*x, 2*y*x - 2*x*y, x*x + x*y")}) {
    const Resolution resolution(algebra);
    const Cochain f = random_cocycle(resolution, 2, 0, random);
    EXPECT_EQ(f.on_relations().size(), algebra.relations().size());
    EXPECT_EQ(Cochain::from_relations(resolution, f.on_relations()), f);
    EXPECT_EQ(Cochain::parse(resolution, 2, text(f)), f);
  }
  const Resolution redundant(presented("x, y", "x*y - y*x, y*x - x*y"));
  EXPECT_EQ(text(Cochain::parse(redundant, 2, "x, -x")), "(x, -x)");
  EXPECT_THROW(Cochain::parse(redundant, 2, "x, x"), InputError);
  EXPECT_THROW(Cochain::parse(redundant, 2, "x"), InputError);
  EXPECT_THROW(Cochain::parse(Resolution(shipped("fk3")), 2, "b*a, 0, 0, 0, 0"), InputError);
}

TEST(Cochain, ADerivationObeysLeibnizsRule) {
  const Algebra algebra = shipped("thesis");
  const Cochain derivation = Cohomology(Resolution(algebra), 1, 1).basis().front();
  const Polynomial a = algebra.parse("x4*x1 + x3");
  const Polynomial b = algebra.parse("x2*x1 - 2");
  EXPECT_EQ(derivation({a * b}), algebra.reduce(derivation({a}) * b + a * derivation({b})));
}

TEST(Action, RespectsCompositionCoboundariesAndProducts) {
  std::mt19937 random(13);
  const auto [x, y, z] = generators<3>("x y z");
  const std::vector<Polynomial> rotate{y, z, x};
  const std::vector<Polynomial> scale{x, zeta(3) * y, zeta(3, 2) * z};
  const std::vector<Polynomial> both{y, zeta(3) * z, zeta(3, 2) * x};
  for (const ResolutionKind kind : {ResolutionKind::koszul, ResolutionKind::anick}) {
    const Resolution resolution(numeric_sklyanin(), {.kind = kind, .length = 3, .check_degree = 5});
    const Cochain f = random_cocycle(resolution, 2, -1, random);
    const Cochain g = random_cochain(resolution, 1, 0, random, {scale});
    EXPECT_FALSE(is_coboundary(act(rotate, {f}).front() - f));
    EXPECT_TRUE(is_coboundary(act(rotate, act(scale, {f})).front() - act(both, {f}).front()));
    EXPECT_EQ(act(rotate, {coboundary(g)}).front(), coboundary(act(rotate, {g}).front()));
    EXPECT_TRUE(
        is_coboundary(act(rotate, {bracket(f, f)}).front() - bracket(act(rotate, {f})[0], act(rotate, {f})[0])));
  }
}

TEST(Action, RefusesWhatIsNoGradedAutomorphism) {
  const Resolution resolution(shipped("quantum-plane"));
  const auto [x, y] = generators<2>("x y");
  for (const std::vector<Polynomial>& images : {std::vector<Polynomial>{y, x}, {x * x, y}, {x, 0}, {x}}) {
    EXPECT_THROW(act(images, {Cochain::zero(resolution, 1)}), DomainError);
  }
}

TEST(Twist, GivesTheSymplecticClassOfAnElementWithNoFixedVector) {
  const Resolution resolution(shipped("polynomial-2"));
  const auto [x, y] = generators<2>("x y");
  const Twist twist{{zeta(3) * x, zeta(3, 2) * y}};
  EXPECT_EQ(hochschild_cohomology(resolution, 2, -2, twist).dimensions, (Sizes{0, 0, 1}));
  EXPECT_EQ(hochschild_cohomology(resolution, 2, 0, twist).dimensions, (Sizes{0, 0, 0}));
}

TEST(Cohomology, IsTheSameOnAnyNumberOfThreads) {
  const auto basis_with = [](unsigned threads) {
    const RunScope scope({.threads = threads});
    return text(Cohomology(Resolution(shipped("thesis")), 2, 5)) +
           text(Cohomology(Resolution(shipped("fk3")), 5, all_weights));
  };
  EXPECT_EQ(basis_with(1), basis_with(3));
}

TEST(Cohomology, ThreadsMayShareAResolution) {
  const Resolution resolution(shipped("fk3"));
  std::vector<Sizes> results(3);
  {
    std::vector<std::jthread> threads;
    threads.reserve(results.size());
    for (Sizes& result : results) {
      threads.emplace_back([&] { result = hochschild_cohomology(resolution, 2, all_weights).dimensions; });
    }
  }
  EXPECT_THAT(results, testing::Each(Sizes{4, 7, 10}));
}

TEST(Cohomology, CanBeStoppedAndAskedAgain) {
  const Resolution resolution(shipped("thesis"));
  {
    const RunScope scope({.seconds = 0.02});
    EXPECT_THROW(hochschild_cohomology(resolution, 4, 60), Stopped);
  }
  EXPECT_EQ(hochschild_cohomology(resolution, 4, 2).dimensions, (Sizes{0, 5, 18, 23, 10}));
}

}  // namespace
}  // namespace lozenge::samples
