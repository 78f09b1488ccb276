#include <gtest/gtest.h>

#include "homology/augmented_samples.hpp"
#include "lozenge/homology/module_resolution.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "random_modules.hpp"

namespace lozenge {
namespace {

ModuleResolution by_linear_algebra(const Module& module) {
  return ModuleResolution(module, {.method = ResolutionMethod::linear_algebra});
}

std::vector<std::size_t> free_ranks(const ModuleResolution& resolution, std::size_t up_to) {
  std::vector<std::size_t> ranks;
  for (std::size_t n = 0; n <= up_to; ++n) ranks.push_back(resolution.rank(n));
  return ranks;
}

/// The ranks of the differentials as matrices over the field, found with none of the resolver's code, must add up.
void expect_exact_with_preimages(const Module& module, std::size_t up_to, std::mt19937& source) {
  const ModuleResolution resolution = by_linear_algebra(module);
  Module target = module;
  std::size_t cycles = module.basis().size();
  for (std::size_t n = 0; n <= up_to; ++n) {
    SCOPED_TRACE(n);
    const Module term(resolution.term(n));
    const ModuleMatrix images = resolution.differential(n);
    const ModuleMap differential(term, target, images);
    ASSERT_EQ(differential.matrix().rank(), cycles);
    for (std::size_t g = 0; g < images.size(); ++g) {
      if (n > 0) {
        const Module below = n == 1 ? module : Module(resolution.term(n - 2));
        EXPECT_EQ(below.reduce(below.cover().combine(images[g], resolution.differential(n - 1))),
                  below.element(std::vector<Coefficient>(below.basis().size())));
      }
      if (n > 0 && module.is_graded()) {
        EXPECT_TRUE(target.cover().is_homogeneous(images[g]));
        EXPECT_EQ(target.cover().degree(images[g]), resolution.term(n).generators[g].degree);
      }
    }
    if (term.is_zero()) break;
    const ModuleVector boundary = differential(random_element(term, source, false));
    EXPECT_EQ(differential(resolution.preimages(n, {boundary}).front()), boundary);
    cycles = term.basis().size() - cycles;
    target = term;
  }
}

void expect_exact_on_random_modules(const std::vector<Algebra>& algebras) {
  std::mt19937 source(17);
  for (const Algebra& algebra : algebras) {
    for (int trial = 0; trial < 6; ++trial) {
      SCOPED_TRACE(algebra.name() + ", trial " + std::to_string(trial));
      expect_exact_with_preimages(random_module(algebra, trial % 2 == 0 ? Side::left : Side::right, source, trial < 4),
                                  3, source);
    }
  }
}

TEST(LinearResolver, IsExactOverBasicAlgebras) { expect_exact_on_random_modules(small_basic_algebras()); }

TEST(LinearResolver, IsExactOverGroupAlgebras) { expect_exact_on_random_modules(small_group_algebras()); }

TEST(LinearResolver, IsExactWhereTheTopIsNotSplitOrNotBasic) {
  expect_exact_on_random_modules({
      alternating_four_modulo_two(),
      sweedler_algebra(),
      parse_algebra("name: gaussian\ngenerators: x\nrelations: (x^2 + 1)^2"),
      parse_algebra("name: quaternions\ngenerators: i, j, t\nrelations: i^2 = -1, j^2 = -1, j*i = -i*j, t^2, t*i = "
                    "i*t, t*j = j*t"),
      parse_algebra("name: isomorphic\nvertices: 1, 2\narrows: a: 1 -> 2, b: 2 -> 1, c: 1 -> 1\n"
                    "relations: a*b = e_1, b*a = e_2, c^2"),
      parse_algebra("name: parameter\nfield: GF(2)\nparameters: q\ngenerators: s, t\n"
                    "relations: s^2 = 1, t^3 = q^3, t*s*t = q^2*s"),
  });
}

TEST(LinearResolver, IsExactForTrivialModules) {
  std::mt19937 source(3);
  for (const Side side : {Side::left, Side::right}) {
    expect_exact_with_preimages(trivial_module(symmetric_four_modulo(2), side, {1, 1, 1}), 3, source);
    expect_exact_with_preimages(trivial_module(symmetric_four_modulo(3), side, {-1, -1, -1}), 3, source);
    expect_exact_with_preimages(trivial_module(small_quantum_sl2(3), side, {1, 0, 0}), 2, source);
    expect_exact_with_preimages(trivial_module(sweedler_algebra(), side, {1, 0}), 4, source);
  }
}

TEST(LinearResolver, HasTheBettiNumbersOfSyzygies) {
  std::mt19937 source(5);
  for (const Algebra& algebra : small_basic_algebras()) {
    for (const Side side : {Side::left, Side::right}) {
      const Module module = random_module(algebra, side, source);
      if (!module.is_graded()) continue;
      EXPECT_EQ(by_linear_algebra(module).betti_numbers(3).by_degree,
                ModuleResolution(module, {.method = ResolutionMethod::syzygies}).betti_numbers(3).by_degree);
    }
  }
}

TEST(LinearResolver, IsMinimalForAGroupOfPrimePowerOrder) {
  const ModuleResolution resolution(trivial_module(quaternion_group_modulo_two(), Side::left, {1, 1}));
  EXPECT_TRUE(resolution.is_minimal());
  EXPECT_EQ(free_ranks(resolution, 8), (std::vector<std::size_t>{1, 2, 2, 1, 1, 2, 2, 1, 1}));
}

TEST(LinearResolver, KeepsFreeRanksNearTheDimensionsOfCohomology) {
  const ModuleResolution resolution(trivial_module(symmetric_four_modulo(2), Side::left, {1, 1, 1}));
  EXPECT_FALSE(resolution.is_minimal());
  // H^30(S4, GF(2)) has dimension 21.
  EXPECT_LE(resolution.rank(30), 2 * 21);
}

TEST(LinearResolver, ResolvesOverAnInfiniteGradedAlgebra) {
  const Algebra plane = parse_algebra("parameters: q\ngenerators: x, y\nrelations: y*x = q*x*y");
  EXPECT_EQ(free_ranks(by_linear_algebra(trivial_module(plane, Side::right)), 3),
            (std::vector<std::size_t>{1, 2, 1, 0}));
  EXPECT_THROW(by_linear_algebra(Module(left_ideal(plane, {plane.parse("x")}))), DomainError);
}

TEST(LinearResolver, ResolvesZero) {
  for (const char* file :
       {"generators: x\nrelations: x^2", "generators: x\nrelations: x^2 = 1", "generators: x\nrelations: x, x = 1"}) {
    const Algebra algebra = parse_algebra(file);
    const ModuleResolution resolution = by_linear_algebra(Module(left_ideal(algebra, {algebra.parse("1")})));
    EXPECT_EQ(free_ranks(resolution, 2), (std::vector<std::size_t>{0, 0, 0}));
    EXPECT_TRUE(resolution.differential(1).empty());
  }
}

TEST(LinearResolver, GoesOnAfterAStop) {
  for (const Module& module : {trivial_module(read_algebra("fk3"), Side::right),
                               trivial_module(symmetric_four_modulo(2), Side::left, {1, 1, 1}),
                               trivial_module(small_quantum_sl2(3), Side::left, {1, 0, 0})}) {
    constexpr std::size_t length = 24;
    const ModuleResolution resolution = by_linear_algebra(module);
    for (int attempt = 0; attempt < 5; ++attempt) {
      try {
        const RunScope scope({.seconds = 0.001 * attempt});
        resolution.rank(length);
      } catch (const Stopped&) {
        continue;
      }
    }
    EXPECT_EQ(resolution.differential(length), by_linear_algebra(module).differential(length));
  }
}

TEST(LinearResolver, RefusesWhatIsNoCycle) {
  const ModuleResolution resolution(trivial_module(symmetric_four_modulo(2), Side::left, {1, 1, 1}));
  EXPECT_THROW(resolution.preimages(2, {resolution.term(1).unit_vector(0)}), DomainError);
}

}  // namespace
}  // namespace lozenge
