#include "lozenge/homology/module_resolution.hpp"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <random>
#include <sstream>

#include "homology/samples.hpp"
#include "homology/syzygies/frame_resolver.hpp"
#include "homology/syzygies/koszul_ranks.hpp"
#include "homology/syzygies/syzygy_resolver.hpp"
#include "lozenge/modules/constructions.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "scalars/rings/random_points.hpp"

namespace lozenge {
namespace {

using samples::presented;
using samples::shipped;
using testing::ElementsAre;
using testing::HasSubstr;

Module quotient_by(const Algebra& algebra, const std::vector<std::string>& generators, Side side = Side::left) {
  std::vector<Polynomial> elements;
  elements.reserve(generators.size());
  for (const std::string& text : generators) elements.push_back(algebra.evaluate(text));
  return Module(side == Side::left ? left_ideal(algebra, elements) : right_ideal(algebra, elements));
}

/// Letters a, b, c, ... in which each two satisfy yx = `factor` xy, with `more` relations.
Algebra skew_letters(int count, const std::string& factor, const std::string& more = "", std::uint64_t prime = 0) {
  std::string letters;
  std::string relations;
  const auto end = static_cast<char>('a' + count);
  for (char y = 'a'; y < end; ++y) {
    letters += std::string(y == 'a' ? "" : ", ") + y;
    for (char x = 'a'; x < y; ++x) relations += std::string("\n") + y + "*" + x + " = " + factor + "*" + x + "*" + y;
  }
  return presented(letters, relations + "\n" + more, prime);
}

std::string written_as(const Report& report, Format format) {
  std::ostringstream out;
  write(out, report, format);
  return out.str();
}

bool is_zero_vector(const ModuleVector& element) { return std::ranges::all_of(element, &Polynomial::is_zero); }

/// Checks by Gröbner bases of the public differentials that they form a complex, and that it resolves the module.
void expect_resolves(const ModuleResolution& resolution, std::size_t length) {
  const Module& module = resolution.module();
  const FreeModule& cover = module.cover();
  const ModuleMatrix onto = resolution.differential(0);
  for (std::size_t i = 0; i < cover.rank(); ++i) {
    const ModuleVector lifted = resolution.preimages(0, {cover.unit_vector(i)}).front();
    EXPECT_EQ(module.reduce(cover.combine(lifted, onto)), module.reduce(cover.unit_vector(i)));
  }
  for (const ModuleVector& image : resolution.differential(1)) {
    EXPECT_TRUE(is_zero_vector(module.reduce(cover.combine(image, onto))));
  }
  for (std::size_t n = 1; n < length; ++n) {
    const FreeModule target = resolution.term(n - 1);
    const ModuleMatrix images = resolution.differential(n);
    const ModuleMatrix above = resolution.differential(n + 1);
    for (const ModuleVector& image : above) EXPECT_TRUE(is_zero_vector(target.combine(image, images))) << n;
    const Submodule boundaries(resolution.term(n), above);
    const Submodule cycles = Submodule(target, images).syzygies();
    for (const ModuleVector& cycle : cycles.generators()) EXPECT_TRUE(boundaries.contains(cycle)) << n;
  }
}

void expect_minimal_and_homogeneous(const ModuleResolution& resolution, std::size_t length) {
  for (std::size_t n = 1; n <= length; ++n) {
    const FreeModule source = resolution.term(n);
    const FreeModule target = resolution.term(n - 1);
    const ModuleMatrix images = resolution.differential(n);
    ASSERT_EQ(images.size(), source.rank());
    for (std::size_t i = 0; i < images.size(); ++i) {
      EXPECT_TRUE(target.is_homogeneous(images[i]));
      EXPECT_EQ(target.degree(images[i]), source.generators[i].degree);
      for (const Polynomial& entry : images[i]) EXPECT_NE(target.algebra.degree(entry), 0);
    }
  }
}

/// A generator of F_n has at least the degree n, so F_0 to F_`length` fix the Hilbert series that far.
void expect_euler_characteristic(const ModuleResolution& resolution, std::size_t length) {
  const auto top = static_cast<Degree>(length);
  const std::vector<Integer> of_algebra = hilbert(resolution.module().algebra(), top).dimensions;
  std::vector<Integer> sum(length + 1);
  for (std::size_t n = 0; n <= length; ++n) {
    for (const FreeModule::Generator& generator : resolution.term(n).generators) {
      for (Degree d = generator.degree; d <= top; ++d) {
        sum[d] += of_algebra[d - generator.degree] * Integer(n % 2 == 0 ? 1 : -1);
      }
    }
  }
  EXPECT_EQ(sum, hilbert(resolution.module(), top).dimensions);
}

/// One or two generators, and some homogeneous relations, which may have constant entries.
Module random_graded_quotient(const Algebra& algebra, Side side, std::mt19937& random) {
  FreeModule free = FreeModule::of_rank(algebra, side, 1 + random() % 2);
  if (free.rank() == 2) free.generators[1].degree = static_cast<Degree>(random() % 3);
  // In characteristic 0, the numbers in larger examples would make the checks slow.
  const bool is_small = algebra.characteristic() == 0;
  ModuleMatrix relations(is_small ? 3 : 2 + random() % 3);
  for (ModuleVector& relation : relations) {
    const auto degree = static_cast<Degree>(is_small ? 2 : 2 + random() % 2);
    for (const FreeModule::Generator& generator : free.generators) {
      relation.push_back(samples::random_element(algebra, degree - generator.degree, random));
    }
  }
  return Module(Submodule(free, relations));
}

std::vector<Degree> sorted_degrees(const std::vector<FreeModule::Generator>& generators) {
  std::vector<Degree> degrees;
  degrees.reserve(generators.size());
  for (const FreeModule::Generator& generator : generators) degrees.push_back(generator.degree);
  std::ranges::sort(degrees);
  return degrees;
}

constexpr ModuleResolutionOptions by_syzygies{.method = ResolutionMethod::syzygies};

TEST(ModuleResolution, FramesAgreeWithIteratedSyzygiesOnRandomModules) {
  const std::vector<Algebra> algebras{skew_letters(3, "1"),
                                      skew_letters(4, "1", "", 3),
                                      skew_letters(3, "2/3"),
                                      skew_letters(2, "zeta(3)"),
                                      skew_letters(4, "-1", "a^2\nb^2\nc^2\nd^2"),
                                      skew_letters(4, "-1", "a^2\nb^2\nc^2\nd^2", 5),
                                      skew_letters(4, "3", "", 32003),
                                      skew_letters(3, "5", "a^3\nc^2", 101),
                                      skew_letters(3, "1", "c^2 - a*b"),
                                      presented("x, y, z", "y*x = x*y + x^2\nz*x = x*z\nz*y = y*z + 1/2*x*z"),
                                      presented("h, x, d", "x*h = h*x\nd*h = h*d\nd*x = x*d + h^2", 7),
                                      shipped("quantum-matrices", {.characteristic = 101, .values = {{"q", 2}}})};
  std::mt19937 random(17);
  for (std::size_t trial = 0; trial < 4 * algebras.size(); ++trial) {
    SCOPED_TRACE(trial);
    const Module module = random_graded_quotient(algebras[trial / 4], trial % 2 ? Side::right : Side::left, random);
    ASSERT_NE(homology::frame_resolver(module), nullptr);
    const ModuleResolution resolution(module, by_syzygies);
    const auto plain = homology::syzygy_resolver(module, {});
    for (std::size_t n = 0; n <= 4; ++n) {
      EXPECT_EQ(sorted_degrees(resolution.term(n).generators), sorted_degrees(plain->generators(n))) << n;
    }
    expect_resolves(resolution, 3);
    expect_minimal_and_homogeneous(resolution, 4);
    expect_euler_characteristic(resolution, 4);
  }
}

TEST(ModuleResolution, ResolvesRandomModulesOverAlgebrasWithNoFrame) {
  const std::vector<Algebra> algebras{presented("x, y", "x*y*x\ny^3", 5), shipped("fk3"),
                                      skew_letters(3, "1", "a*b\na*c - b^2")};
  std::mt19937 random(3);
  for (std::size_t trial = 0; trial < 2 * algebras.size(); ++trial) {
    SCOPED_TRACE(trial);
    const Module module = random_graded_quotient(algebras[trial / 2], trial % 2 ? Side::right : Side::left, random);
    const ModuleResolution resolution(module, by_syzygies);
    expect_minimal_and_homogeneous(resolution, 4);
    expect_euler_characteristic(resolution, 4);
    if (resolution.validity(3).is_proved()) expect_resolves(resolution, 3);
  }
}

// Eagon and Northcott (1962): F_n has rank n * binomial(5, n + 1), in degree n + 1.
TEST(ModuleResolution, RationalNormalQuintic) {
  std::vector<std::string> minors;
  for (char x = 'a'; x < 'f'; ++x) {
    for (char y = x + 1; y < 'f'; ++y) minors.push_back({x, '*', char(y + 1), '-', char(x + 1), '*', y});
  }
  const ModuleResolution resolution(quotient_by(skew_letters(6, "1"), minors));
  const BettiNumbers numbers = resolution.betti_numbers(5);
  EXPECT_THAT(numbers.totals(), ElementsAre(1, 10, 20, 15, 4, 0));
  EXPECT_THAT(numbers.by_degree[4], ElementsAre(0, 0, 0, 0, 0, 4));
  EXPECT_EQ(resolution.projective_dimension(4), 4U);
  EXPECT_EQ(resolution.projective_dimension(3), std::nullopt);
}

// Reisner (1976): the ring of the projective plane on six vertices is Cohen-Macaulay except in characteristic 2.
TEST(ModuleResolution, BettiNumbersDependOnTheCharacteristic) {
  const std::vector<std::string> faces{"a*b*c", "a*b*e", "a*c*f", "a*d*e", "a*d*f",
                                       "b*c*d", "b*d*f", "b*e*f", "c*d*e", "c*e*f"};
  const auto totals = [&](std::uint64_t prime) {
    return ModuleResolution(quotient_by(skew_letters(6, "1", "", prime), faces)).betti_numbers(4).totals();
  };
  EXPECT_THAT(totals(0), ElementsAre(1, 10, 15, 6, 0));
  EXPECT_THAT(totals(2), ElementsAre(1, 10, 15, 7, 1));
}

TEST(ModuleResolution, ReportsTheValuesOfParametersThatChangeIt) {
  const Algebra algebra = parse_algebra("parameters: q\ngenerators: x, y\nrelations: y*x = x*y");
  const ModuleResolution resolution(quotient_by(algebra, {"x + y", "x + q*y"}));
  EXPECT_THAT(resolution.betti_numbers(3).totals(), ElementsAre(1, 2, 1, 0));
  EXPECT_THAT(resolution.validity(3).nonzero, testing::Contains(parameter("q") - 1));
}

TEST(ModuleResolution, VermaModuleHasTheKoszulComplexOfTheBorelSubalgebra) {
  const ModuleResolution resolution(quotient_by(shipped("sl2"), {"e", "h - 3"}));
  EXPECT_FALSE(resolution.is_minimal());
  EXPECT_THROW(resolution.betti_numbers(2), DomainError);
  EXPECT_EQ(written_as(report(resolution, 3), Format::text),
            "minimal resolution: not known\nranks: 1, 2, 1, 0\nprojective dimension: 2\n");
  expect_resolves(resolution, 3);
}

TEST(ModuleResolution, ResolvesModulesWithNoGrading) {
  for (const Side side : {Side::left, Side::right}) {
    for (const Module& module :
         {quotient_by(shipped("sl2"), {"e^3", "f^3"}, side), quotient_by(shipped("weyl"), {"x^2", "x*d + 2"}, side),
          quotient_by(shipped("weyl-3"), {"d1*d3 - d2^2", "x1*d1 + x2*d2 + x3*d3 - 1/2", "x2*d2 + 2*x3*d3"}, side),
          quotient_by(skew_letters(3, "2"), {"a*b - c", "b^2 - a", "a*c"}, side),
          quotient_by(presented("x, y", "x*y = 1"), {"y*x - 1"}, side)}) {
      expect_resolves(ModuleResolution(module), 4);
    }
  }
}

TEST(ModuleResolution, IsMinimalOverALocalAlgebraWithNoGrading) {
  for (const Algebra& algebra :
       {skew_letters(2, "1", "a^3\nb^3"), presented("a, b", "a^2 = b*a*b\nb^2 = a*b*a\na^4")}) {
    const ModuleResolution resolution(quotient_by(algebra, {"a + b^2", "a + a^2 + b^2 + a*b^2"}), by_syzygies);
    EXPECT_TRUE(resolution.is_minimal());
    EXPECT_EQ(resolution.rank(1), 1U);
    expect_resolves(resolution, 3);
    for (const ModuleVector& image : resolution.differential(3)) {
      for (const Polynomial& entry : image) EXPECT_TRUE(entry.coefficient(Monomial(1)).is_zero());
    }
  }
}

TEST(ModuleResolution, ZeroAndFreeModules) {
  for (const Algebra& algebra : {shipped("polynomial-2"), shipped("sl2"), presented("x, y", "x*y")}) {
    const ModuleResolution zero(quotient_by(algebra, {"1"}));
    EXPECT_EQ(zero.rank(0) + zero.rank(1), 0U);
    const ModuleResolution free(quotient_by(algebra, {"0"}));
    EXPECT_EQ(free.rank(0), 1U);
    EXPECT_EQ(free.projective_dimension(3), 0U);
  }
}

TEST(ModuleResolution, PrintsATableWithNegativeDegrees) {
  const Algebra plane = shipped("polynomial-2");
  const FreeModule free{plane, Side::left, {{.degree = -2}}};
  const ModuleResolution resolution(Module(Submodule(free, {{plane.parse("x")}, {plane.parse("y^3")}})));
  const BettiNumbers numbers = resolution.betti_numbers(2);
  EXPECT_EQ(numbers.lowest_degree, -2);
  EXPECT_THAT(numbers.by_degree[1], ElementsAre(0, 1, 0, 1));
  EXPECT_THAT(written_as(report(resolution, 2), Format::text), testing::ContainsRegex("-2 +1 +1 +\\.\n +0 +\\. +1 +1"));
  EXPECT_THAT(written_as(report_differentials(resolution, 2), Format::latex), HasSubstr("pmatrix"));
}

// The left annihilator of z needs a generator x*y^n for each n.
TEST(ModuleResolution, SaysWhereGeneratorsMayBeMissing) {
  const Algebra incoherent = presented("x, y, z", "y*z = z*y\nz*x\nx*z = 0");
  const ModuleResolution resolution(quotient_by(incoherent, {"z"}), {.check_degree = 6});
  EXPECT_TRUE(resolution.validity(1).is_proved());
  const BettiNumbers numbers = resolution.betti_numbers(2);
  ASSERT_TRUE(numbers.cut);
  EXPECT_EQ(numbers.cut->from, 2U);
  EXPECT_THAT(numbers.by_degree[2], ElementsAre(0, 0, 1, 1, 1, 1, 1));
  EXPECT_THAT(written_as(report(resolution, 2), Format::text), HasSubstr("1, 1, >=5"));
  EXPECT_EQ(resolution.projective_dimension(5), std::nullopt);
  EXPECT_THROW(resolution.preimages(2, {{incoherent.parse("x*y^7")}}), Undecided);
}

// Artin, Tate and Van den Bergh (1990). The Gröbner basis of the algebra is infinite.
TEST(ModuleResolution, TrivialModuleOfASklyaninAlgebra) {
  const ModuleResolution resolution(trivial_module(shipped("sklyanin-3"), Side::left));
  EXPECT_THAT(resolution.betti_numbers(4).totals(), ElementsAre(1, 3, 3, 1, 0));
}

TEST(ModuleResolution, DropsARedundantRelationBeyondTheBoundOnDegrees) {
  const ModuleResolution resolution(quotient_by(shipped("thesis"), {"x1", "x2", "x3", "x4", "x1^5"}));
  EXPECT_THAT(resolution.betti_numbers(5).totals(), ElementsAre(1, 4, 6, 4, 1, 0));
  EXPECT_EQ(resolution.projective_dimension(4), 4U);
}

TEST(ModuleResolution, FramesAgreeWithLinearAlgebra) {
  const Algebra algebra = skew_letters(5, "-1", "a^2\nb^2\nc^2\nd^2\ne^2", 7);
  std::mt19937 random(5);
  for (const Side side : {Side::left, Side::right}) {
    const Module module = random_graded_quotient(algebra, side, random);
    EXPECT_EQ(ModuleResolution(module, by_syzygies).betti_numbers(4).by_degree,
              ModuleResolution(module, {.method = ResolutionMethod::linear_algebra}).betti_numbers(4).by_degree);
  }
}

TEST(ModuleResolution, RanksFromOtherMethodsFitDifferentialsFromLinearAlgebra) {
  for (const std::string last : {"f^2", "f^3"}) {
    const Algebra algebra = skew_letters(6, "-1", "a^2\nb^2\nc^2\nd^2\ne^2\n" + last);
    const ModuleResolution resolution(quotient_by(algebra, {"a*b + c*d - e*f", "a*c*e"}));
    for (std::size_t n = 0; n <= 3; ++n) EXPECT_EQ(resolution.rank(n), resolution.differential(n).size());
    expect_euler_characteristic(resolution, 3);
  }
}

TEST(ModuleResolution, KoszulDualAgreesWithFramesOnRandomModules) {
  const std::string squares = "a^2\nb^2\nc^2\nd^2";
  const std::vector<Algebra> algebras{skew_letters(4, "-1", squares),
                                      skew_letters(4, "1", squares, 2),
                                      skew_letters(4, "2/3", squares),
                                      skew_letters(4, "zeta(3)", squares),
                                      skew_letters(5, "3", squares + "\ne^2", 7),
                                      skew_letters(5, "-1", squares + "\ne^2")};
  std::mt19937 random(3);
  for (std::size_t trial = 0; trial < 8 * algebras.size(); ++trial) {
    SCOPED_TRACE(trial);
    const Module module = random_graded_quotient(algebras[trial / 8], trial % 2 ? Side::right : Side::left, random);
    const auto by_dual = homology::koszul_ranks(module);
    ASSERT_NE(by_dual, nullptr);
    const auto by_frame = homology::frame_resolver(module);
    for (const std::size_t n : {2, 0, 4, 1, 3}) EXPECT_EQ(by_dual->ranks(n), by_frame->ranks(n)) << n;
  }
}

TEST(ModuleResolution, IsNotMisledByThePrimeThatBoundsRanks) {
  // The form is degenerate modulo the prime. Over Q the quotient has dimension 10, which seeds the choice of the prime.
  const Algebra algebra = skew_letters(4, "-1", "a^2\nb^2\nc^2\nd^2");
  const std::string prime = std::to_string(detail::RandomPoints({}, 10).next_reduction().field().characteristic());
  const auto table = [&](const std::string& form) {
    return ModuleResolution(quotient_by(algebra, {form})).betti_numbers(4).by_degree;
  };
  EXPECT_EQ(table("a*b + " + prime + "*c*d"), table("a*b + c*d"));
  EXPECT_EQ(table(prime + "*a*b + c*d"), table("a*b + c*d"));
}

TEST(ModuleResolution, PassesFromTheFrameToTheKoszulDualForALargeModule) {
  const Algebra algebra = skew_letters(12, "-1", "a^2\nb^2\nc^2\nd^2\ne^2\nf^2\ng^2\nh^2\ni^2\nj^2\nk^2\nl^2", 101);
  const Module module = quotient_by(algebra, {"a*b + c*d", "e*f", "g"});
  EXPECT_EQ(ModuleResolution(module).betti_numbers(9).by_degree,
            ModuleResolution(module, by_syzygies).betti_numbers(9).by_degree);
  EXPECT_GT(Integer(ModuleResolution(module).rank(8)), module.dimension().value);
}

TEST(ModuleResolution, CountsFarOverAnExteriorAlgebra) {
  const Algebra algebra = skew_letters(4, "-1", "a^2\nb^2\nc^2\nd^2");
  EXPECT_EQ(ModuleResolution(quotient_by(algebra, {"a", "b", "c", "d"})).rank(1000), 1003U * 1002 * 1001 / 6);
}

TEST(ModuleResolution, SimpleModulesOfAQuiver) {
  const Algebra algebra = shipped("beilinson-p2");
  for (const Side side : {Side::left, Side::right}) {
    const ModuleResolution resolution(trivial_module(algebra, side), by_syzygies);
    EXPECT_THAT(resolution.betti_numbers(3).totals(), ElementsAre(3, 6, 3, 0));
    expect_resolves(resolution, 3);
  }
}

TEST(ModuleResolution, LiftsCyclesAndRefusesOtherElements) {
  const Algebra algebra = skew_letters(3, "2");
  const ModuleResolution resolution(quotient_by(algebra, {"a^2 + b*c", "b^2", "a*c"}));
  const FreeModule target = resolution.term(1);
  const ModuleMatrix images = resolution.differential(2);
  const ModuleVector cycle = target.combine(ModuleVector(images.size(), algebra.parse("a*b - 3*c + 1")), images);
  EXPECT_EQ(target.combine(resolution.preimages(2, {cycle}).front(), images), cycle);
  EXPECT_THROW(resolution.preimages(2, {target.unit_vector(0)}), DomainError);
}

}  // namespace
}  // namespace lozenge
