#include <gtest/gtest.h>

#include <future>

#include "lozenge/algebras/structure.hpp"
#include "lozenge/text/print.hpp"
#include "messages.hpp"
#include "random_modules.hpp"

namespace lozenge {
namespace {

using Sizes = std::vector<std::size_t>;

/// The simple module of sl2 with highest weight n.
Module sl2_simple(const Algebra& sl2, std::size_t n) {
  Matrix e(n + 1, n + 1);
  Matrix f = e;
  Matrix h = e;
  for (std::size_t k = 0; k <= n; ++k) {
    h(k, k) = Coefficient(n) - 2 * Coefficient(k);
    if (k == 0) continue;
    f(k, k - 1) = 1;
    e(k - 1, k) = k * (n + 1 - k);
  }
  return Module::from_named_matrices(sl2, Side::left, {{generator("e"), e}, {generator("f"), f}, {generator("h"), h}});
}

std::vector<Degree> degrees_of_basis(const Module& module) {
  std::vector<Degree> degrees;
  for (const auto& member : module.basis()) degrees.push_back(member.degree);
  return degrees;
}

TEST(MatrixModule, HasTheRelationsOfAHighestWeightVector) {
  const Algebra sl2 = parse_algebra("generators: e, f, h\nrelations: f*e = e*f - h, h*e = e*h + 2*e, h*f = f*h - 2*f");
  const Module module = sl2_simple(sl2, 4);
  EXPECT_EQ(module.presentation_matrix(), (ModuleMatrix{{sl2.parse("e")}, {sl2.parse("h - 4")}, {sl2.parse("f^5")}}));
  EXPECT_EQ(module.matrix(sl2.parse("4*f*e + h^2 + 2*h")), Matrix::identity(5) * Coefficient(24));
  EXPECT_EQ(module.reduce({sl2.parse("e*f^2")}), ModuleVector{sl2.parse("6*f")});
  EXPECT_FALSE(module.is_graded());
  EXPECT_EQ(hilbert(module, 5).dimensions, (std::vector<Integer>{1, 1, 1, 1, 1, 0}));
}

TEST(MatrixModule, RefusesMatricesWithTheRelationThatTheyBreak) {
  const Algebra plane = parse_algebra("generators: x, y\nrelations: y*x = x*y");
  const Matrix up{{0, 1}, {0, 0}};
  const auto from = [&](const std::vector<Matrix>& matrices) {
    return [=] { Module::from_matrices(plane, Side::left, matrices); };
  };
  EXPECT_THAT(from({up, up.transpose()}), fails_with<DomainError>("break the relation y*x = x*y"));
  EXPECT_THAT(from({up}), fails_with<DomainError>("has 2 generators"));
  EXPECT_THAT(from({up, Matrix(2, 3)}), fails_with<DomainError>("the matrix of y is 2 by 3"));
  EXPECT_THAT(from({up, up * residue(1, 5)}), fails_with<DomainError>("characteristic 5"));
  EXPECT_THAT(([&] {
                Module::from_named_matrices(plane, Side::left, {{generator("x"), up}});
              }),
              fails_with<DomainError>("y has no matrix"));
  EXPECT_THAT(([&] {
                Module::from_matrices(plane, Side::left, {up, up}, {0, 1});
              }),
              fails_with<DomainError>("takes basis vector 2 of degree 1 to vector 1 of degree 0"));
}

TEST(MatrixModule, ActsOnColumnsFromTheLeftAndOnRowsFromTheRight) {
  const Algebra dual_numbers = parse_algebra("generators: x\nrelations: x^2");
  const Matrix up{{0, 1}, {0, 0}};
  EXPECT_EQ(degrees_of_basis(Module::from_matrices(dual_numbers, Side::left, {up})), (std::vector<Degree>{1, 0}));
  EXPECT_EQ(degrees_of_basis(Module::from_matrices(dual_numbers, Side::right, {up})), (std::vector<Degree>{0, 1}));
  EXPECT_EQ(Module::from_matrices(dual_numbers, Side::left, {up}).matrices(), std::vector{up});
}

TEST(MatrixModule, IsARepresentationOfAQuiver) {
  const Algebra algebra = parse_algebra("vertices: 1..3\narrows: a: 1 -> 2, b: 2 -> 3\nrelations: a*b");
  const Monomial a = generator("a");
  const Monomial b = generator("b");
  for (const Side side : {Side::left, Side::right}) {
    const Module module = Module::from_representation(algebra, {1, 2, 1}, {{a, {{1, 0}}}, {b, {{0}, {1}}}}, side);
    EXPECT_EQ(module.dimension_vector(), (Sizes{1, 2, 1}));
    EXPECT_EQ(module.matrix(a).block(0, 1, 1, 2), (Matrix{{1, 0}}));
    EXPECT_EQ(module.cover().rank(), 2);
    EXPECT_EQ(Module::from_matrices(algebra, side, module.matrices()), module);
  }
  EXPECT_THAT(([&] {
                Module::from_representation(algebra, {1, 1, 1}, {{a, {{1}}}, {b, {{1}}}});
              }),
              fails_with<DomainError>("break the relation a*b"));
  EXPECT_THAT(([&] {
                Module::from_representation(algebra, {1, 2, 1}, {{a, {{1}, {0}}}});
              }),
              fails_with<DomainError>("the block of a is 2 by 1, but must be 1 by 2"));
  EXPECT_THAT(([&] { Module::from_matrices(algebra, Side::right, std::vector(5, Matrix::identity(1))); }),
              fails_with<DomainError>("break the relation"));
}

TEST(MatrixModule, ProjectivesAndInjectivesAreTheRowsAndColumnsOfTheCartanMatrix) {
  for (const Algebra& algebra : small_basic_algebras()) {
    const auto cartan = AlgebraStructure(algebra).cartan_matrix();
    for (std::size_t v = 0; v < cartan.size(); ++v) {
      Sizes column;
      for (const Sizes& row : cartan) column.push_back(row[v]);
      const Module projective = projective_module(algebra, v);
      const Module injective = injective_module(algebra, v);
      EXPECT_EQ(projective.dimension_vector(), cartan[v]);
      EXPECT_EQ(injective.dimension_vector(), column);
      EXPECT_EQ(injective_module(algebra, v, Side::left).dimension_vector(), cartan[v]);
      EXPECT_EQ(projective.cover().generators, (std::vector<FreeModule::Generator>{{v, 0}}));
      EXPECT_EQ(projective.presentation_matrix(), ModuleMatrix{});
      EXPECT_EQ(injective.is_graded(), algebra.is_graded());
      EXPECT_EQ(simple_module(algebra, v).is_graded(), algebra.is_graded());
    }
  }
}

TEST(MatrixModule, TheDualHasTheOppositeDegrees) {
  const Module injective = injective_module(small_basic_algebras().front(), 0);
  EXPECT_EQ(degrees_of_basis(injective), (std::vector<Degree>{0, -1, -1, -2}));
  EXPECT_EQ(injective.lowest_degree(), -2);
  EXPECT_EQ(hilbert(injective, 1).dimensions, (std::vector<Integer>{1, 2, 1, 0}));
  EXPECT_EQ(degrees_of_basis(shift(injective, -2)), (std::vector<Degree>{2, 1, 1, 0}));
}

TEST(MatrixModule, TheTrivialModuleNeedsAnAugmentation) {
  const Algebra group = small_group_algebras().back();
  EXPECT_THAT([&] { trivial_module(group, Side::left); }, fails_with<DomainError>("augmentation"));
  EXPECT_THAT(([&] { trivial_module(group, Side::left, {1, -1}); }), fails_with<DomainError>("t*s*t = s*t*s"));
  EXPECT_EQ(trivial_module(group, Side::left, {-1, -1}).presentation_matrix(),
            (ModuleMatrix{{group.parse("s + 1")}, {group.parse("t + 1")}}));
}

TEST(MatrixModule, ItsElementsAndRelationsAgreeWithItsMatrices) {
  std::mt19937 source(1);
  std::vector<Algebra> algebras = small_basic_algebras();
  for (const Algebra& group : small_group_algebras()) algebras.push_back(group);
  for (const Algebra& algebra : algebras) {
    for (int trial = 0; trial < 8; ++trial) {
      const Side side = trial % 2 == 0 ? Side::left : Side::right;
      const Module plain = random_module(algebra, side, source, trial < 4);
      const Module module = trial < 6 ? plain : on_random_basis(plain, source);
      SCOPED_TRACE(algebra.name() + " " + text(module.matrices()));
      EXPECT_EQ(module.dimension_vector(), plain.dimension_vector());
      for (const ModuleVector& relation : module.presentation_matrix()) {
        EXPECT_EQ(module.reduce(relation), ModuleVector(module.cover().rank()));
        EXPECT_EQ(module.cover().reduce(relation), relation);
      }
      for (std::size_t letter = 0; letter < algebra.alphabet().size(); ++letter) {
        std::vector<std::vector<Coefficient>> images;
        for (const auto& member : module.basis()) {
          images.push_back(module.coordinates(module.cover().act(algebra.generators()[letter], member.element)));
        }
        EXPECT_EQ(side == Side::left ? Matrix(images).transpose() : Matrix(images), module.matrices()[letter]);
      }
    }
  }
}

TEST(MatrixModule, ThreadsShareWhatItFinds) {
  const Module module = dual(regular_module(read_algebra("fk3"), Side::left));
  std::vector<std::future<std::size_t>> counts(4);
  for (auto& count : counts) {
    count = std::async(std::launch::async,
                       [module] { return module.basis().size() + module.relations().generators().size(); });
  }
  for (auto& count : counts) EXPECT_EQ(count.get(), 12);
}

TEST(MatrixModule, SaysWhatItDividedBy) {
  const Algebra line = parse_algebra("generators: x");
  const Module module = Module::from_matrices(line, Side::right, {Matrix{{0, parameter("c")}, {0, 0}}});
  EXPECT_EQ(module.cover().rank(), 1);
  EXPECT_EQ(module.validity().nonzero, std::vector{parameter("c")});
  EXPECT_EQ(module.field().parameters, std::vector<std::string>{"c"});
}

}  // namespace
}  // namespace lozenge
