#include <gtest/gtest.h>

#include "lozenge/algebras/structure.hpp"
#include "lozenge/modules/module_file.hpp"
#include "lozenge/text/print.hpp"
#include "messages.hpp"
#include "random_modules.hpp"

namespace lozenge {
namespace {

using DimensionVector = std::vector<std::size_t>;

std::size_t size_of(const Module& module) { return module.basis().size(); }

Module left_quotient(const Algebra& algebra, const std::string& ideal) {
  return parse_cyclic_module(algebra, Side::left, ideal);
}

/// Calls `check` on random modules on both sides, graded and not, over each algebra.
template <class Check>
void for_random_modules(const std::vector<Algebra>& algebras, int trials, Check check) {
  std::mt19937 source(2);
  for (const Algebra& algebra : algebras) {
    for (int trial = 0; trial < trials; ++trial) {
      const Module module = random_module(algebra, trial % 2 == 0 ? Side::left : Side::right, source, trial % 4 < 2);
      SCOPED_TRACE(algebra.name() + '\n' + module_file(module));
      check(module, source);
    }
  }
}

/// The dimension of Hom(M, N), by solving for the matrices that commute with the generators.
std::size_t intertwiner_count(const Module& from, const Module& to) {
  const std::size_t m = size_of(from);
  const std::size_t n = size_of(to);
  Matrix equations(from.matrices().size() * m * n, m * n);
  for (std::size_t k = 0; k < from.matrices().size(); ++k) {
    const auto on_rows = [&](const Module& module) {
      return module.side() == Side::right ? module.matrices()[k] : module.matrices()[k].transpose();
    };
    equations.set_block(
        k * m * n, 0,
        kronecker(on_rows(from), Matrix::identity(n)) - kronecker(Matrix::identity(m), on_rows(to).transpose()));
  }
  return m * n - (equations * Coefficient(1).modulo(from.algebra().characteristic())).rank();
}

TEST(ModuleConstructions, ThePresentationOfMatricesHasTheirDimensions) {
  const auto check = [](const Module& module, std::mt19937& source) {
    for (const Module& each : {module, on_random_basis(module, source)}) {
      const Module presented(each.relations());
      EXPECT_EQ(presented.dimension_vector(), module.dimension_vector());
      const ModuleMap map(presented, each, ModuleMap::identity(each).images());
      EXPECT_EQ(map.matrix().rank(), size_of(module));
      if (each.is_graded()) {
        EXPECT_EQ(hilbert(presented, 4).dimensions, hilbert(each, 4).dimensions);
      }
    }
  };
  for_random_modules(small_basic_algebras(), 8, check);
  for_random_modules(small_group_algebras(), 4, check);
}

TEST(ModuleConstructions, NoRelationOfAMinimalPresentationCanBeSpared) {
  for_random_modules(small_basic_algebras(), 8, [](const Module& module, std::mt19937& /*source*/) {
    EXPECT_EQ(module.cover().rank(), size_of(top(module)));
    EXPECT_EQ(module.presentation_matrix().size(), size_of(top(kernel(projective_cover(module)))));
  });
}

TEST(ModuleConstructions, AMapFactorsThroughItsImage) {
  for_random_modules(small_basic_algebras(), 4, [](const Module& module, std::mt19937& source) {
    const ModuleMap inclusion =
        submodule_inclusion(module, {random_element(module, source), random_element(module, source)});
    const ModuleMap map = compose(quotient_projection(module, {random_element(module, source)}), inclusion);
    const std::size_t rank = map.matrix().rank();
    EXPECT_EQ(size_of(image(map)), rank);
    EXPECT_EQ(size_of(kernel(map)), size_of(map.source()) - rank);
    EXPECT_EQ(size_of(cokernel(map)), size_of(map.target()) - rank);
    EXPECT_TRUE(compose(map, kernel_inclusion(map)).is_zero());
    EXPECT_TRUE(compose(cokernel_projection(map), map).is_zero());
    EXPECT_EQ(compose(image_inclusion(map), image_projection(map)), map);
    EXPECT_TRUE(is_injective(inclusion) && is_surjective(image_projection(map)));
    EXPECT_EQ(ModuleMap(map.source(), map.target(), map.images()).matrix(), map.matrix());
    EXPECT_EQ(ModuleMap::from_matrix(map.source(), map.target(), map.matrix()), map);
    EXPECT_EQ(dual(map).matrix(), map.matrix());
    EXPECT_EQ((3 * map - map).matrix(), map.matrix() * Coefficient(2));
  });
}

TEST(ModuleConstructions, HilbertFunctionsAddUpInInfiniteDimension) {
  std::mt19937 source(3);
  const Algebra space =
      parse_algebra("field: GF(101)\ngenerators: x, y, z\nrelations: y*x = 2*x*y, z*x = x*z, z*y = 5*y*z");
  const auto counts = [](const Module& module) { return hilbert(module, 6).dimensions; };
  for (int trial = 0; trial < 6; ++trial) {
    const Side side = trial % 2 == 0 ? Side::left : Side::right;
    const Module target = random_presented_module(space, side, source);
    const Module free = shift(Module(FreeModule::of_rank(space, side, 2)), -1);
    ModuleMatrix images(2, ModuleVector(target.cover().rank()));
    for (ModuleVector& image : images) {
      for (Polynomial& entry : image)
        entry = space.generators()[source() % 3] + Monomial(random_small_integer(source)) * generator("x");
    }
    const ModuleMap map(free, target, images);
    const std::vector<Integer> of_image = counts(image(map));
    const std::vector<Integer> of_kernel = counts(kernel(map));
    const std::vector<Integer> of_cokernel = counts(cokernel(map));
    for (std::size_t d = 0; d < of_image.size(); ++d) {
      EXPECT_EQ(of_kernel[d] + of_image[d], counts(free)[d]);
      EXPECT_EQ(of_cokernel[d] + of_image[d], counts(target)[d]);
    }
    EXPECT_TRUE(compose(map, kernel_inclusion(map)).is_zero());
    EXPECT_EQ(compose(image_inclusion(map), image_projection(map)), map);
  }
}

TEST(ModuleConstructions, AVermaModuleHasAnotherInside) {
  const Algebra sl2 = read_algebra("sl2");
  const Module verma = left_quotient(sl2, "e, h - 2");
  const Module inner = left_quotient(sl2, "e, h + 4");
  const ModuleMap map(inner, verma, {{sl2.parse("f^3")}});
  EXPECT_TRUE(is_injective(map));
  EXPECT_EQ(size_of(cokernel(map)), 3);
  EXPECT_EQ(submodule(verma, map.images()).relations().groebner_basis(), inner.relations().groebner_basis());
  EXPECT_EQ(hilbert(kernel(cokernel_projection(map))).gk_dimension.value, 1);
  EXPECT_THAT([&] { ModuleMap(inner, verma, {{sl2.parse("f^2")}}); }, fails_with<DomainError>("no homomorphism"));
  EXPECT_THAT([&] { dual(verma); }, fails_with<DomainError>("not finitely generated"));
  EXPECT_THAT([&] { radical(verma); }, fails_with<DomainError>("finite-dimensional"));
  EXPECT_THAT([&] { transpose(cokernel(map)); }, fails_with<DomainError>("infinite-dimensional algebra"));
}

TEST(ModuleConstructions, TheMapsOfASumSplitIt) {
  const Algebra plane = read_algebra("polynomial-2");
  const Module point = trivial_module(plane, Side::left);
  for (const Module& other : {left_quotient(plane, "x"), dual(dual(left_quotient(plane, "x, y^2")))}) {
    const auto [sum, in, out] = direct_sum_with_maps({point, other});
    EXPECT_EQ(compose(in[0], out[0]) + compose(in[1], out[1]), ModuleMap::identity(sum));
    EXPECT_EQ(compose(out[1], in[1]), ModuleMap::identity(other));
    EXPECT_TRUE(compose(out[0], in[1]).is_zero());
  }
  EXPECT_THAT([&] { direct_sum(point, dual(point)); }, fails_with<DomainError>("a right module"));
}

TEST(ModuleConstructions, TheDualOfAMaximalIdealOfThePlaneIsFree) {
  const Algebra plane = read_algebra("polynomial-2");
  const Module ideal = submodule(left_quotient(plane, ""), {{generator("x")}, {generator("y")}});
  const Module hom = algebra_dual(ideal);
  EXPECT_EQ(hom.side(), Side::right);
  EXPECT_EQ(hilbert(hom, 3).dimensions, (std::vector<Integer>{1, 2, 3, 4}));
  EXPECT_TRUE(algebra_dual(trivial_module(plane, Side::left)).is_zero());
}

TEST(ModuleConstructions, TheSocleAndTheTopCountMapsWithSimples) {
  for_random_modules(small_basic_algebras(), 4, [](const Module& module, std::mt19937& /*source*/) {
    const DimensionVector in_socle = socle(module).dimension_vector();
    const DimensionVector in_top = top(module).dimension_vector();
    for (std::size_t v = 0; v < in_top.size(); ++v) {
      const Module simple = simple_module(module.algebra(), v, module.side());
      EXPECT_EQ(in_socle[v], intertwiner_count(simple, module));
      EXPECT_EQ(in_top[v], intertwiner_count(module, simple));
    }
  });
}

TEST(ModuleConstructions, TheRadicalOfAGroupAlgebraIsNotItsAugmentationIdeal) {
  const DimensionVector radicals{3, 1, 4, 0};
  const std::vector<Algebra> groups = small_group_algebras();
  for (std::size_t i = 0; i < groups.size(); ++i) {
    const Module regular = regular_module(groups[i], Side::left);
    EXPECT_EQ(size_of(radical(regular)), radicals[i]);
    EXPECT_EQ(size_of(socle(regular)), size_of(regular) - radicals[i]);
  }
  // The free algebra has no radical of its own, so the image of its action is used.
  for_random_modules(groups, 4, [](const Module& module, std::mt19937& /*source*/) {
    Presentation free = module.algebra().presentation();
    free.relations.clear();
    const Module inflated = Module::from_matrices(Algebra(free), module.side(), module.matrices());
    EXPECT_EQ(radical_inclusion(inflated).matrix(), radical_inclusion(module).matrix());
    EXPECT_TRUE(radical(top(inflated)).is_zero());
  });
}

TEST(ModuleConstructions, RadicalsOverInfiniteDimensionalAlgebras) {
  const Algebra sl2 = read_algebra("sl2");
  EXPECT_TRUE(radical(direct_sum(left_quotient(sl2, "e, h - 2, f^3"), left_quotient(sl2, "e, h - 1, f^2"))).is_zero());
  // In characteristic 5 the baby Verma module of weight 1 has the top L(1) and the socle L(2).
  const Module baby = left_quotient(read_algebra("sl2", {.characteristic = 5}), "e, h - 1, f^5");
  EXPECT_EQ(size_of(top(baby)), 2);
  EXPECT_EQ(size_of(socle(baby)), 3);
  const Algebra cycle = parse_algebra("vertices: 1..3\narrows: a: 1 -> 2, b: 2 -> 1, c: 3 -> 1");
  const Module band = parse_module(cycle, "dimensions: 2, 2, 0\nmatrices: a = 1, b = [[1, 1], [0, 1]]");
  EXPECT_EQ(radical(band).dimension_vector(), (DimensionVector{1, 1, 0}));
}

TEST(ModuleConstructions, TranslatesOfKroneckerModules) {
  const Algebra kronecker = read_algebra("kronecker");
  Module preprojective = projective_module(kronecker, 1);
  EXPECT_TRUE(auslander_reiten_translate(preprojective).is_zero());
  for (std::size_t n = 2; n <= 6; n += 2) {
    preprojective = inverse_auslander_reiten_translate(preprojective);
    EXPECT_EQ(preprojective.dimension_vector(), (DimensionVector{n, n + 1}));
  }
  const Module regular = parse_module(kronecker, "dimensions: 1, 1\nmatrices: a = 1, b = 7");
  EXPECT_EQ(intertwiner_count(auslander_reiten_translate(regular), regular), 1);
}

// From a minimal presentation P_1 -> P_0 of M comes 0 -> Hom(M, N) -> Hom(P_0, N) -> Hom(P_1, N) -> D Hom(N, tau M) ->
// 0.
TEST(ModuleConstructions, TheTranslateSatisfiesTheFormulaOfAuslanderAndReiten) {
  const auto check = [](const Module& module, std::mt19937& source) {
    const Module other = random_module(module.algebra(), module.side(), source);
    const ModuleMap cover = projective_cover(module);
    const Module second = projective_cover(kernel(cover)).source();
    EXPECT_TRUE(is_surjective(cover));
    EXPECT_EQ(size_of(top(cover.source())), size_of(top(module)));
    EXPECT_EQ(intertwiner_count(module, other) + intertwiner_count(second, other),
              intertwiner_count(cover.source(), other) + intertwiner_count(other, auslander_reiten_translate(module)));
  };
  for_random_modules(small_basic_algebras(), 4, check);
  for_random_modules(small_group_algebras(), 4, check);
}

TEST(ModuleConstructions, OverAGroupAlgebraTheTranslateIsTheSecondSyzygy) {
  const std::vector<Algebra> groups = small_group_algebras();
  const auto translate = [](const Algebra& group) {
    return auslander_reiten_translate(trivial_module(group, Side::left, {1, 1}));
  };
  EXPECT_EQ(size_of(translate(groups[0])), 5);
  EXPECT_EQ(translate(groups[1]).matrices(), std::vector(2, Matrix::identity(1)));
  EXPECT_EQ(translate(groups[2]).matrices(), std::vector(2, -Matrix::identity(1)));
  EXPECT_TRUE(translate(groups[3]).is_zero());
}

// Over GF(2), A4 has a simple module of dimension 2 whose endomorphisms are GF(4).
TEST(ModuleConstructions, ProjectiveCoversNeedNoSplittingField) {
  const Algebra a4 = parse_algebra("field: GF(2)\ngenerators: s, t\nrelations: s^2 = 1, t^3 = 1, (s*t)^3 = 1");
  const Module trivial = trivial_module(a4, Side::left, {1, 1});
  const Module plane = parse_module(a4, "matrices: s = 1, t = [[0, 1], [1, 1]]");
  EXPECT_EQ(size_of(projective_cover(trivial).source()), 4);
  EXPECT_EQ(size_of(projective_cover(direct_sum(plane, plane)).source()), 16);
  EXPECT_EQ(size_of(auslander_reiten_translate(trivial)), 5);
}

TEST(ModuleConstructions, WhatMadeAnElementZeroIsReported) {
  const Algebra plane = read_algebra("polynomial-2");
  const auto line = [&] { return parse_cyclic_module(plane, Side::left, "t*x", "t"); };
  const ModuleMatrix x{{generator("x")}};
  const Module zero = submodule(line(), x);
  const Module everything = kernel(ModuleMap(regular_module(plane, Side::left), line(), x));
  EXPECT_TRUE(zero.is_zero());
  EXPECT_EQ(text(zero.validity().nonzero), "t");
  EXPECT_EQ(text(everything.validity().nonzero), "t");
}

TEST(ModuleConstructions, MapsThatAreNoHomomorphismsAreRefused) {
  const Algebra kronecker = read_algebra("kronecker");
  const Module first = projective_module(kronecker, 0);
  const Module second = projective_module(kronecker, 1);
  EXPECT_THAT([&] { ModuleMap(second, first, {first.cover().unit_vector(0)}); },
              fails_with<DomainError>("lies at the vertex 2"));
  EXPECT_THAT([&] { ModuleMap(second, first, {}); }, fails_with<DomainError>("one image for each"));
  EXPECT_THAT(([&] {
                ModuleMap::from_matrix(first, first, Matrix::diagonal({1, 1, 2}));
              }),
              fails_with<DomainError>("does not commute with b"));
  EXPECT_THAT([&] { compose(ModuleMap::identity(first), ModuleMap::identity(second)); },
              fails_with<DomainError>("compose"));
}

}  // namespace
}  // namespace lozenge
