// Gröbner bases, structure and cohomology over GF(p^n) and number fields.
#include <gtest/gtest.h>

#include <algorithm>
#include <string>

#include "lozenge/algebras/generic_point.hpp"
#include "lozenge/algebras/groebner.hpp"
#include "lozenge/algebras/parse.hpp"
#include "lozenge/algebras/structure.hpp"
#include "lozenge/homology/ext.hpp"
#include "lozenge/homology/hochschild_table.hpp"
#include "lozenge/modules/constructions.hpp"
#include "lozenge/rewriting/completion.hpp"

namespace lozenge {
namespace {

using Sizes = std::vector<std::size_t>;

Algebra over_field(const std::string& field, const std::string& generators, const std::string& relations) {
  return parse_algebra("field: " + field + "\ngenerators: " + generators + "\nrelations:\n" + relations);
}

/// The group in which s, t and st have the orders 2, 3 and `order`: S3, A4, S4 or A5.
Algebra triangle_over(const std::string& field, int order) {
  return over_field(field, "s, t", "s^2 = 1\nt^3 = 1\n(s*t)^" + std::to_string(order) + " = 1");
}

Sizes total_dimensions(const Algebra& algebra, const HochschildOptions& options) {
  return hochschild_table(cheapest_resolution(algebra, options), options).totals();
}

/// The monic combination in which letter k is scaled by `scalar` to the power k.
rewriting::Combination<Coefficient> with_scaled_letters(rewriting::Combination<Coefficient> terms,
                                                        const Coefficient& scalar) {
  for (auto& term : terms) {
    for (const Letter letter : term.word) term.coefficient *= pow(scalar, letter);
  }
  const Coefficient inverse = terms.front().coefficient.inverse();
  for (auto& term : terms) term.coefficient *= inverse;
  return terms;
}

TEST(ExtensionCompletion, ScalingTheGeneratorsScalesTheBasis) {
  const std::vector<FieldExtension> extensions{{2, 2},
                                               {3, 5},
                                               {32003, 2},
                                               {2147483647, 2},
                                               {32003, 3},
                                               {2, 40},
                                               {3, 23},
                                               FieldExtension(Coefficient::parse("2*a^3 - a - 3")),
                                               FieldExtension(Coefficient::parse("a^2 + 1/3"))};
  for (const FieldExtension& extension : extensions) {
    const std::uint64_t p = extension.characteristic();
    const std::string field = p == 0 ? "QQ" : "GF(" + std::to_string(p) + ")";
    for (const Algebra& algebra :
         {over_field(field, "z, y, x", "y*x*y - z*y*z\nx*y*x - z*x*y\nz*x*z - y*z*x\nx^3 + y^3 + z^3 + x*y*z"),
          over_field(field, "z, y, x", "x*y + 5*y*x + 7*z^2\ny*z + 5*z*y + 7*x^2\nz*x + 5*x*z + 7*y^2"),
          over_field(field, "z, y, x", "x^2 - y - 1\ny*z - z*y - x\nz^2*x - 5*y")}) {
      std::vector<rewriting::Combination<Coefficient>> relations;
      for (const Relation& relation : algebra.relations()) relations.push_back(relation.polynomial().terms());
      rewriting::Completion plain(algebra.alphabet().order(), relations, p);
      const Coefficient scalar = extension.generator() + 1;
      for (auto& relation : relations) relation = with_scaled_letters(relation, scalar);
      rewriting::Completion scaled(algebra.alphabet().order(), relations, p);
      plain.run(8);
      scaled.run(8);
      ASSERT_EQ(scaled.size(), plain.size()) << text(extension);
      for (std::size_t k = 0; k < plain.size(); ++k) {
        ASSERT_TRUE(scaled.rule(k) == with_scaled_letters(plain.rule(k), scalar)) << text(extension);
      }
    }
  }
}

TEST(ExtensionCohomology, ACubeRootOfUnityIsTheSameByAnyName) {
  const auto dimensions = [](const std::string& field, const std::string& root) {
    const Algebra algebra = over_field(field, "x, y", "y*(x + y) = " + root + "*(x + y)*y");
    Sizes all;
    for (Degree weight = -2; weight <= 4; ++weight) {
      for (const std::size_t dimension : total_dimensions(algebra, {.weights = {{weight}}})) all.push_back(dimension);
    }
    return all;
  };
  const Sizes expected = dimensions("QQ", "zeta(3)");
  EXPECT_NE(expected, dimensions("QQ", "5"));
  EXPECT_EQ(dimensions("QQ[a]/(a^2 + a + 1)", "a"), expected);
  EXPECT_EQ(dimensions("QQ[a]/(a^2 + 3)", "(a - 1)/2"), expected);
  EXPECT_EQ(dimensions("GF(32003)[a]/(a^2 + a + 1)", "a"), expected);
  EXPECT_EQ(dimensions("GF(2147483693)[a]/(a^2 + a + 1)", "a"), expected);
}

TEST(ExtensionCohomology, AQuantumExteriorAlgebraHasFiniteCohomologyUnlessItsParameterIsARootOfUnity) {
  // Buchweitz, Green, Madsen and Solberg (2005).
  const auto dimensions = [](const std::string& field) {
    return total_dimensions(over_field(field, "x, y", "x^2\ny^2\ny*x + a*x*y"), {.up_to = 7});
  };
  EXPECT_EQ(dimensions("QQ[a]/(a^8 - a - 1)"), Sizes({2, 2, 1, 0, 0, 0, 0, 0}));
  EXPECT_EQ(dimensions("GF(3)[a]/(a^5 + 2*a + 1)"), Sizes({2, 2, 1, 0, 0, 0, 0, 0}));
  EXPECT_GT(dimensions("GF(5)[a]/(a^2 + a + 1)").back(), 0U);
}

TEST(ExtensionStructure, AlternatingGroupsSplitOverFourElements) {
  for (const char* field : {"GF(4)", "GF(16)", "GF(2^64)"}) {
    const AlgebraStructure a4(triangle_over(field, 3));
    EXPECT_EQ(a4.radical().size(), 9U) << field;
    EXPECT_EQ(AlgebraStructure(a4.basic_algebra().value()).cartan_matrix(),
              std::vector<Sizes>({{2, 1, 1}, {1, 2, 1}, {1, 1, 2}}));
  }
  // GF(8) has no cube root of unity, so two of the simple modules stay together.
  const AlgebraStructure unsplit(triangle_over("GF(8)", 3));
  EXPECT_FALSE(unsplit.basic_algebra());
  EXPECT_EQ(unsplit.primitive_idempotents().value().size(), 2U);
  // The simple modules of A5 have the dimensions 1, 2, 2 and 4.
  const AlgebraStructure a5(triangle_over("GF(4)", 5));
  EXPECT_EQ(a5.radical().size(), 60U - 1 - 4 - 4 - 16);
  EXPECT_EQ(AlgebraStructure(a5.basic_algebra().value()).dimension(), 18U + 1);
}

TEST(ExtensionStructure, TheRadicalSurvivesAChangeOfGeneratorsOverTheExtension) {
  // In this basis the higher traces lie outside GF(p), and are linear only after their roots are taken.
  for (const char* field : {"GF(2)[a]/(a^2 + a + 1)", "GF(2)[a]/(a^3 + a + 1)", "GF(3)[a]/(a^3 + 2*a + 1)"}) {
    for (const int order : {2, 3, 4}) {
      const AlgebraStructure plain(triangle_over(std::string(field, 5), order));
      const AlgebraStructure moved(
          over_field(field, "s, t",
                     "(a*s + a^2)^2 = 1\n(t/a + s)^3 = 1\n((a*s + a^2)*(t/a + s))^" + std::to_string(order) + " = 1"));
      EXPECT_EQ(moved.radical().size(), plain.radical().size()) << field << ", " << order;
      EXPECT_EQ(moved.loewy_length(), plain.loewy_length()) << field << ", " << order;
    }
  }
}

TEST(ExtensionStructure, AnAlgebraSplitsOverTheFieldOfItsRoots) {
  const auto vertex_count = [](const std::string& field, const std::string& generators, const std::string& relations) {
    const std::optional<Algebra> basic = AlgebraStructure(over_field(field, generators, relations)).basic_algebra();
    return basic ? AlgebraStructure(*basic).cartan_matrix().size() : 0;
  };
  // The field of 2 cos(2 pi / 7) is Galois, and that of the cube root of 2 is not.
  EXPECT_EQ(vertex_count("QQ[a]/(a^3 + a^2 - 2*a - 1)", "x", "(x^3 + x^2 - 2*x - 1)^2"), 3U);
  EXPECT_EQ(vertex_count("QQ[a]/(a^3 - 2)", "x", "x^3 - 2"), 0U);
  EXPECT_EQ(vertex_count("QQ[a]/(a^6 + 108)", "x", "x^3 - 2"), 3U);
  EXPECT_EQ(vertex_count("QQ[a]/(a^2 - 67)", "x, y", "x^2 = 67\ny^2 = -1\nx*y + y*x"), 1U);
}

TEST(ExtensionCohomology, DimensionsOfGroupAlgebrasDoNotDependOnTheField) {
  for (const auto& [prime, larger, order] :
       {std::tuple{"GF(2)", "GF(4)", 3}, {"GF(2)", "GF(8)", 3}, {"GF(3)", "GF(9)", 2}}) {
    const Algebra small = triangle_over(prime, order);
    const Algebra large = triangle_over(larger, order);
    EXPECT_EQ(total_dimensions(large, {}), total_dimensions(small, {})) << larger;
    const auto cohomology = [](const Algebra& algebra) {
      const Module trivial = trivial_module(algebra, Side::left, {1, 1});
      return ext_dimensions(trivial, trivial, 6).dimensions;
    };
    EXPECT_EQ(cohomology(large), cohomology(small)) << larger;
  }
  const HochschildOptions deep{.up_to = 7};
  const Resolution minimal = cheapest_resolution(triangle_over("GF(4)", 3), deep, {.kind = ResolutionKind::minimal});
  EXPECT_EQ(hochschild_table(minimal, deep).totals(), total_dimensions(triangle_over("GF(2)", 3), deep));
}

TEST(ExtensionCohomology, AGenericPointRespectsTheMinimalPolynomial) {
  const Algebra family =
      over_field("QQ[a]/(a^3 - 2)\nparameters: q", "x, y, z", "y*x = a*x*y\nz*x = x*z/2\nz*y = q*y*z");
  for (std::uint64_t seed = 0; seed < 5; ++seed) {
    const GenericPoint point = generic_point_modulo_prime(family, seed);
    const Polynomial y_cubed_x = point.algebra.reduce(parse_polynomial(point.algebra, "y^3*x - 2*x*y^3"));
    EXPECT_TRUE(y_cubed_x.is_zero());
    EXPECT_FALSE(error_chance(Resolution(point.algebra), {.point = point}));
  }
}

}  // namespace
}  // namespace lozenge
