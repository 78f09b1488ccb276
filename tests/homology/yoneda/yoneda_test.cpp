#include "lozenge/homology/yoneda.hpp"

#include <gtest/gtest.h>

#include "homology/augmented_samples.hpp"
#include "lozenge/homology/ext.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/text/print.hpp"
#include "random_modules.hpp"

namespace lozenge {
namespace {

using YonedaCounts = std::vector<std::size_t>;
constexpr std::array both_resolution_methods{ResolutionMethod::linear_algebra, ResolutionMethod::syzygies};

CohomologyRing yoneda_of_trivial(const Algebra& algebra, std::size_t up_to,
                                 const std::vector<Coefficient>& augmentation = {}) {
  return yoneda_algebra(trivial_module(algebra, Side::right, augmentation), up_to);
}

/// Products that were not associative would give relations that make the presented algebra too small.
void expect_presentation_has_the_dimensions(const CohomologyRing& ring) {
  const Growth growth = hilbert(Algebra(ring.presentation()), static_cast<Degree>(ring.up_to()));
  for (std::size_t n = 0; n <= ring.up_to(); ++n) EXPECT_EQ(growth.dimensions[n], ring.dimensions()[n]) << n;
}

void expect_yoneda_graded_commutative(const CohomologyRing& ring) {
  ASSERT_FALSE(ring.is_graded_commutative());  // So it has not been assumed.
  for (const CohomologyClass& a : ring.classes()) {
    for (const CohomologyClass& b : ring.classes()) {
      if (a.degree + b.degree > ring.up_to()) continue;
      const Polynomial reversed = ring[b.name] * ring[a.name];
      EXPECT_EQ(ring.multiply(ring[a.name], ring[b.name]),
                ring.reduce(a.degree * b.degree % 2 == 0 ? reversed : -reversed));
    }
  }
}

// Ştefan and Vay (2016): the quadratic dual with one polynomial generator of degree 4.
TEST(YonedaAlgebra, OfTheFominKirillovAlgebra) {
  const CohomologyRing ring = yoneda_of_trivial(read_algebra("fk3"), 8);
  EXPECT_EQ(ring.dimensions(), (YonedaCounts{1, 3, 5, 6, 7, 9, 11, 12, 13}));
  EXPECT_EQ(ring.indecomposables(), (YonedaCounts{3, 0, 0, 1, 0, 0, 0, 0}));
  EXPECT_EQ(ring.generators().back().weight, -6);
  expect_presentation_has_the_dimensions(ring);
}

TEST(YonedaAlgebra, OfAQuantumPlaneIsItsKoszulDual) {
  const Algebra plane = parse_algebra("parameters: q\ngenerators: x, y\nrelations: y*x = q*x*y");
  for (const Side side : {Side::right, Side::left}) {
    const ModuleResolution resolution(trivial_module(plane, side), {.method = ResolutionMethod::linear_algebra});
    const CohomologyRing ring = yoneda_algebra(resolution, 3);
    ASSERT_EQ(ring.dimensions(), (YonedaCounts{1, 2, 1, 0}));
    const Polynomial x = ring.basis(1)[0];
    const Polynomial y = ring.basis(1)[1];
    const Polynomial q = plane.parse("q").terms().front().coefficient;
    EXPECT_TRUE(ring.multiply(x, x).is_zero());
    EXPECT_FALSE(ring.multiply(x, y).is_zero());
    EXPECT_TRUE(ring.reduce(side == Side::right ? x * y + q * y * x : y * x + q * x * y).is_zero());
  }
}

TEST(YonedaAlgebra, ShowsClassesOfDegreeOneAsDerivations) {
  struct Sample {
    const char* file;
    std::vector<Coefficient> augmentation;
    std::vector<std::string> expected;
  };
  const std::vector<Sample> samples{
      {"generators: x, y\nrelations: y*x = x*y + x^2, x^3, y^3", {}, {"(x -> 1)", "(y -> 1)"}},
      {"generators: x, y, z\nrelations: z = 2*x - y, x^2, y^2, x*y", {}, {"(x -> 1, z -> 2)", "(y -> 1, z -> -1)"}},
      {"field: GF(2)\ngenerators: s, t\nrelations: s^2 = 1, t^2 = 1, s*t*s = t*s*t", {1, 1}, {"(s -> 1, t -> 1)"}},
      {"field: GF(3)\ngenerators: g, h\nrelations: g^6 = 1, h = g^2", {-1, 1}, {"(g -> 1, h -> 1)"}},
      {"vertices: 1, 2\narrows: a: 1 -> 2, b: 1 -> 2, c: 2 -> 2\nrelations: c^2",
       {},
       {"(a -> 1)", "(b -> 1)", "(c -> 1)"}}};
  for (const auto& [file, augmentation, expected] : samples) {
    for (const Side side : {Side::left, Side::right}) {
      for (const ResolutionMethod method : both_resolution_methods) {
        const Module module = trivial_module(parse_algebra(file), side, augmentation);
        std::vector<std::string> shown;
        for (const CohomologyClass& each :
             yoneda_algebra(ModuleResolution(module, {.method = method}), 1).generators()) {
          shown.push_back(text(each.representative.value()));
        }
        EXPECT_EQ(shown, expected) << file;
      }
    }
  }
}

TEST(YonedaAlgebra, OfAnExteriorAlgebraIsAPolynomialRing) {
  const Algebra exterior =
      parse_algebra("generators: x, y, z\nrelations: x^2, y^2, z^2, x*y + y*x, x*z + z*x, y*z + z*y");
  for (const ResolutionMethod method : both_resolution_methods) {
    const CohomologyRing ring =
        yoneda_algebra(ModuleResolution(trivial_module(exterior, Side::left), {.method = method}), 4);
    EXPECT_EQ(ring.dimensions(), (YonedaCounts{1, 3, 6, 10, 15}));
    EXPECT_EQ(ring.relations().size(), 3);
    EXPECT_EQ(ring.multiply(ring.basis(1)[0], ring.basis(1)[2]), ring.multiply(ring.basis(1)[2], ring.basis(1)[0]));
  }
}

TEST(YonedaAlgebra, HasPathsThatRunLeftToRight) {
  const Algebra line = parse_algebra("vertices: 1, 2, 3\narrows: a: 1 -> 2, b: 2 -> 3\nrelations: a*b");
  for (const ResolutionMethod method : both_resolution_methods) {
    const CohomologyRing ring =
        yoneda_algebra(ModuleResolution(trivial_module(line, Side::right), {.method = method}), 3);
    EXPECT_EQ(ring.vertices(), (std::vector<std::string>{"1", "2", "3"}));
    std::vector<CohomologyClass> arrows = ring.generators();
    ASSERT_EQ(arrows.size(), 2);
    std::ranges::sort(arrows, {}, &CohomologyClass::source);
    EXPECT_EQ((YonedaCounts{arrows[0].source, arrows[0].target, arrows[1].source, arrows[1].target}),
              (YonedaCounts{0, 1, 1, 2}));
    EXPECT_FALSE(ring.multiply(ring[arrows[0].name], ring[arrows[1].name]).is_zero());
    EXPECT_TRUE(ring.relations().empty());
  }
}

TEST(YonedaAlgebra, OfHopfAlgebrasIsGradedCommutative) {
  expect_yoneda_graded_commutative(yoneda_of_trivial(quaternion_group_modulo_two(), 5, {1, 1}));
  expect_yoneda_graded_commutative(yoneda_of_trivial(symmetric_four_modulo(2), 6, {1, 1, 1}));
  expect_yoneda_graded_commutative(yoneda_of_trivial(
      parse_algebra("field: GF(3)\ngenerators: a, b\nrelations: a^3 = 1, b^3 = 1, b*a = a*b"), 5, {1, 1}));
  expect_yoneda_graded_commutative(
      yoneda_of_trivial(parse_algebra("generators: x, y, z\nrelations: [x, y] = z, [x, z], [y, z]"), 3));
}

// Ginzburg and Kumar (1993): the functions on the nilpotent cone, in even degrees.
TEST(YonedaAlgebra, OfASmallQuantumGroup) {
  const CohomologyRing ring = yoneda_of_trivial(small_quantum_sl2(3), 6, {1, 0, 0});
  EXPECT_EQ(ring.dimensions(), (YonedaCounts{1, 0, 3, 0, 5, 0, 7}));
  EXPECT_EQ(ring.indecomposables(), (YonedaCounts{0, 3, 0, 0, 0, 0}));
  expect_yoneda_graded_commutative(ring);
  expect_presentation_has_the_dimensions(ring);
}

TEST(YonedaAlgebra, OfAnEnvelopingAlgebra) {
  const CohomologyRing ring = yoneda_of_trivial(read_algebra("sl2"), 4);
  EXPECT_EQ(ring.dimensions(), (YonedaCounts{1, 0, 0, 1, 0}));
  EXPECT_EQ(ring.indecomposables(), (YonedaCounts{0, 0, 1, 0}));
}

TEST(YonedaAlgebra, DoesNotDependOnTheResolution) {
  std::mt19937 source(11);
  std::vector<Algebra> algebras = small_basic_algebras();
  for (const Algebra& algebra : small_group_algebras()) algebras.push_back(algebra);
  for (const Algebra& algebra : algebras) {
    for (const Side side : {Side::left, Side::right}) {
      SCOPED_TRACE(algebra.name());
      const Module module = random_module(algebra, side, source, side == Side::left);
      const CohomologyRing linear = yoneda_algebra(module, 2);
      const CohomologyRing other = yoneda_algebra(ModuleResolution(module, {.method = ResolutionMethod::syzygies}), 2);
      EXPECT_EQ(linear.dimensions(), other.dimensions());
      EXPECT_EQ(linear.indecomposables(), other.indecomposables());
    }
  }
}

TEST(YonedaAlgebra, RefusesInfiniteAndZeroModules) {
  const Algebra sl2 = read_algebra("sl2");
  EXPECT_THROW(yoneda_algebra(Module(left_ideal(sl2, {sl2.parse("e")})), 2), DomainError);
  EXPECT_THROW(yoneda_algebra(Module(left_ideal(sl2, {sl2.parse("1")})), 2), DomainError);
}

/// On a minimal resolution of the field every cochain is a cocycle, and none is a coboundary.
ExtCocycle random_trivial_cocycle(const ModuleResolution& resolution, std::size_t degree, std::mt19937& source) {
  ExtCocycle cocycle{resolution, resolution.module(), degree};
  for (std::size_t g = 0; g < resolution.rank(degree); ++g) {
    cocycle.values.push_back(resolution.module().element({random_small_integer(source)}));
  }
  return cocycle;
}

TEST(YonedaProduct, IsAssociative) {
  std::mt19937 source(2);
  for (const ResolutionMethod method : both_resolution_methods) {
    const ModuleResolution resolution(trivial_module(read_algebra("fk3"), Side::left), {.method = method});
    const ExtCocycle a = random_trivial_cocycle(resolution, 2, source);
    const ExtCocycle b = random_trivial_cocycle(resolution, 1, source);
    const ExtCocycle c = random_trivial_cocycle(resolution, 2, source);
    const ExtCocycle product = yoneda_product(yoneda_product(a, b), c);
    EXPECT_EQ(product.degree, 5);
    EXPECT_EQ(product.values, yoneda_product(a, yoneda_product(b, c)).values);
    EXPECT_TRUE(std::ranges::any_of(product.values, [](const ModuleVector& value) { return !value[0].is_zero(); }));
  }
}

ExtCocycle random_ext_cocycle(const ModuleResolution& resolution, const Module& with, std::size_t degree,
                              std::mt19937& source) {
  const Ext ext(resolution, with, degree);
  std::vector<Coefficient> coordinates(ext.dimension());
  for (Coefficient& coordinate : coordinates) coordinate = random_small_integer(source);
  return {resolution, with, degree, ext.representative(coordinates)};
}

TEST(YonedaProduct, IsAssociativeOnRandomModules) {
  std::mt19937 source(23);
  std::vector<Algebra> algebras = small_basic_algebras();
  for (const Algebra& algebra : small_group_algebras()) algebras.push_back(algebra);
  algebras.push_back(alternating_four_modulo_two());
  std::size_t nonzero_products = 0;
  for (const Algebra& algebra : algebras) {
    for (const Side side : {Side::left, Side::right, Side::left, Side::right}) {
      SCOPED_TRACE(algebra.name());
      const ModuleResolution first(random_module(algebra, side, source, false));
      const ModuleResolution second(direct_sum(top(first.module()), random_module(algebra, side, source)));
      const ExtCocycle a = random_ext_cocycle(first, second.module(), 1, source);
      const ExtCocycle b = random_ext_cocycle(second, second.module(), source() % 2, source);
      const ExtCocycle c = random_ext_cocycle(second, first.module(), 1, source);
      const Ext target(first, first.module(), 2 + b.degree);
      const std::vector<Coefficient> product = target.coordinates(yoneda_product(yoneda_product(a, b), c).values);
      EXPECT_EQ(product, target.coordinates(yoneda_product(a, yoneda_product(b, c)).values));
      if (!std::ranges::all_of(product, &Coefficient::is_zero)) ++nonzero_products;
    }
  }
  EXPECT_GE(nonzero_products, 3);
}

TEST(YonedaProduct, JoinsDifferentModules) {
  const Algebra line = parse_algebra("vertices: 1, 2, 3\narrows: a: 1 -> 2, b: 2 -> 3\nrelations: a*b");
  const auto extension = [&](std::size_t vertex) {
    const Module next = simple_module(line, vertex + 1);
    return ExtCocycle{ModuleResolution(simple_module(line, vertex)), next, 1, {next.element({1})}};
  };
  const ExtCocycle product = yoneda_product(extension(0), extension(1));
  ASSERT_EQ(product.values.size(), 1);
  EXPECT_FALSE(product.values[0][0].is_zero());
  EXPECT_THROW(yoneda_product(extension(1), extension(0)), DomainError);
}

TEST(YonedaProduct, RefusesWhatIsNoCocycle) {
  const Algebra dual_numbers = parse_algebra("generators: x\nrelations: x^2");
  const ModuleResolution resolution(trivial_module(dual_numbers, Side::right));
  const Module regular = projective_module(dual_numbers, 0);
  const ExtCocycle identity{resolution, resolution.module(), 0, resolution.differential(0)};
  EXPECT_THROW(yoneda_product(identity, {resolution, regular, 1, {regular.cover().unit_vector(0)}}), DomainError);
  EXPECT_THROW(yoneda_product(identity, {resolution, regular, 1, {}}), DomainError);
}

}  // namespace
}  // namespace lozenge
