#include <gtest/gtest.h>
#include <unistd.h>

#include <filesystem>
#include <random>

#include "lozenge/algebras/groebner.hpp"
#include "lozenge/algebras/parse.hpp"
#include "messages.hpp"
#include "random_values.hpp"

namespace lozenge {
namespace {

GroundField field_named(const std::string& name) { return parse_field(SourceText(name, "field")); }

Algebra plane_over(const std::string& field, const std::string& q, const ReadOptions& options = {}) {
  return parse_algebra("field: " + field + "\ngenerators: x, y\nrelations: y*x = " + q + "*x*y", options);
}

TEST(FieldText, ReadsEverySpellingOfAField) {
  const std::vector<std::vector<std::string>> spellings{
      {"QQ", "Q", "ℚ", "0", "C", "CC", "\\mathbb{C}", "QQ(sqrt(2))", "QQ[sqrt(-3)]", "QQ(zeta(5))", "QQ[i]", "Q(√2, i)",
       "\\mathbb{Q}(\\zeta_{5})", "\\mathbb{Q}(\\sqrt{2})", "CyclotomicField(5)", "QQ[a]/(2*a - 1)", "RationalField()"},
      {"GF(7)", "F_7", "F(7)", "7", "Z/7Z", "ZZ/7", "Z/(7)", "GF(7^1)", "GF(7)(sqrt(2))", "GF(2^3 - 1)"},
      {"GF(9)", "GF(3^2)", "GF(3**2)", "gf(3, 2)", "F_9", "F9", "$\\mathbb{F}_{3^2}$", "𝔽₉", "FiniteField(9)",
       "GF(3)[i]", "GF(3)(sqrt(2))", "GF(3)(zeta(8))"},
      {"GF(3)[a]/(a^2 - a - 1)", "GF(9, a)", "GF(3^2, 'a')", "GF(9, Variable => a)", "GF(9)<a>",
       "ZZ/3[a]/(2a^2 + a + 1)", "(ZZ/3)[a]/<a^2 + 2a + 2>"},
      {"QQ[a]/(a^3 - 2)", "Q[a] / (a³ − 2)", "QQ(a)/(1 - a^3/2)", "QQ[a]/ideal(a^3-2)", "toField(QQ[a]/(a^3-2))",
       "\\mathbb{Q}[a]/\\langle a^{3} - 2 \\rangle", "\\mathbb{Q}[a]/\\left(a^3 - 2\\right)",
       "QQ[a]/(a^3 - 2)(zeta(3))"},
      {"QQ[a]/(a^3 - 2)(s, t)", "(QQ[a]/(a^3 - 2))(t)(s)", "QQ(s, t)[a]/(a^3 - 2)"},
      {"GF(5)(t)", "F_5(t)", "frac(ZZ/5[t])"},
      {"QQ(lambda)", "\\mathbb{C}(\\lambda)"}};
  for (const auto& alike : spellings) {
    for (const std::string& spelling : alike) EXPECT_EQ(text(field_named(spelling)), alike.front()) << spelling;
  }
}

TEST(FieldText, NamesThePlaceAndTheCause) {
  const std::vector<std::pair<std::string, std::string>> faults{{"GF(6)", "a prime or a power of one"},
                                                                {"Z/9", "the field of that order is GF(9)"},
                                                                {"GF(2^129)", "limit"},
                                                                {"GF(1000003^7)", "no standard modulus"},
                                                                {"QQ[a]/(a^2 - 1)", ":1:8: the modulus is reducible"},
                                                                {"GF(2)[a]/(2*a^2 + 1)", "cannot be constant"},
                                                                {"QQ[a]/(b^2 - 2)", "'b'"},
                                                                {"QQ[a]/a^2 - 2", "in brackets"},
                                                                {"QQ[a, b]/(a^2 - 2)", "one generator"},
                                                                {"GF(4)[b]/(b^3 + b + 1)", "one generator"},
                                                                {"QQ[a]/(a^2 - 2)[b]/(b^2 - 3)", "one generator"},
                                                                {"QQ(q)[a]/(a^2 - q)", "cannot have parameters"},
                                                                {"Q(5)", "zeta(n)"},
                                                                {"QQ[q]", "a polynomial ring is no field"},
                                                                {"QQ(2^(1/3))", "minimal polynomial"},
                                                                {"QQ[a]/(a^2 - 2)(sqrt(2))", "which root"},
                                                                {"GF(2)[i]", "no root of unity of order 4"},
                                                                {"RR", "exact"},
                                                                {"QQ(q", "the field is QQ"}};
  for (const auto& fault : faults)
    EXPECT_THAT([&] { field_named(fault.first); }, fails_with(fault.second)) << fault.first;
  EXPECT_THAT([] { plane_over("QQ[x]/(x^2 - 2)", "1"); }, fails_with("the field declares 'x'"));
  EXPECT_THAT([] { plane_over("QQ[a]/(a^2 + 1)", "zeta(4)"); }, fails_with(":3:18: this needs zeta(4)"));
}

TEST(FieldText, ReadsOrRefusesAnyMixtureOfItsPieces) {
  const std::vector<std::string> pieces{"QQ",  "GF", "F_", "(", ")", "[a]", "/", "(a^2+1)",
                                        "(t)", "3",  "9",  "^", ",", "[i]", "<", ">"};
  std::mt19937 source(3);
  int read = 0;
  for (int trial = 0; trial < 4000; ++trial) {
    std::string name = source() % 2 == 0 ? "QQ" : "GF(3)";
    for (auto count = source() % 5; count-- > 0;) name += pieces[source() % pieces.size()];
    std::optional<GroundField> field;
    try {
      field = field_named(name);
    } catch (const InputError&) {
      continue;
    }
    ++read;
    EXPECT_EQ(field_named(text(*field)), *field) << name;
  }
  EXPECT_GT(read, 500);
}

TEST(FieldText, DeclaresItsNames) {
  EXPECT_EQ(text(plane_over("QQ[i]", "i").evaluate("y^2*x")), "-x*y^2");
  EXPECT_EQ(plane_over("QQ(q)", "q").parameters(), std::vector<std::string>{"q"});
  EXPECT_EQ(plane_over("QQ(q)\nparameters: t, q", "q").parameters(), (std::vector<std::string>{"t", "q"}));
  EXPECT_EQ(plane_over("QQ[i]\ndefine: i = sqrt(-1)", "i"), plane_over("QQ", "zeta(4)"));
  EXPECT_THAT([] { plane_over("QQ[i]\ndefine: i = 2", "i"); }, fails_with("'i'"));
  // A definition can be an exponent, and can use the generator.
  EXPECT_EQ(plane_over("GF(4, w)\ndefine: n = 2, u = w^3 + zeta(3)^n", "u"), plane_over("GF(4, w)", "w"));
  EXPECT_NE(plane_over("GF(4)", "1"), plane_over("GF(2)", "1"));
}

TEST(FieldText, KeepsTheNamesOfAFieldThatIsReplaced) {
  const std::string cubic = "QQ[a]/(a^3 - 2)";
  EXPECT_EQ(plane_over(cubic, "a", {.characteristic = 5}), plane_over("GF(5)", "3"));
  EXPECT_EQ(plane_over("QQ(q)[i]", "i*q", {.field = galois_field(9)}), plane_over("GF(9)(q)", "zeta(4)*q"));
  EXPECT_THAT([&] { plane_over(cubic, "a", {.characteristic = 7}); }, fails_with("GF(343) has one"));
  EXPECT_THAT([&] { plane_over(cubic, "a", {.characteristic = 0}); }, fails_with("'a' has no value in QQ"));
}

TEST(FieldText, ComesBackFromFilesAndSavedBases) {
  const std::string path = testing::TempDir() + "lozenge-field-" + std::to_string(getpid());
  const auto [x, y] = generators<2>("x y");
  std::mt19937 source(4);
  for (const TestField& field : all_test_fields()) {
    if (!field.extension) continue;
    SCOPED_TRACE(field.name);
    const Relation skew =
        equation(y * y, field.small_polynomial(source) * x * y + field.extension->generator() * x * x);
    const Algebra algebra({x, y}, {skew});
    const Algebra copy = parse_algebra(alg_file(algebra.presentation()));
    EXPECT_EQ(copy, algebra);
    const Polynomial cube = algebra.reduce(pow(y, 3));
    save_basis(algebra, path);
    load_basis(copy, path);
    EXPECT_EQ(copy.reduce(pow(y, 3)), cube);
  }
  save_basis(plane_over("GF(4)", "1"), path);
  EXPECT_THAT([&] { load_basis(plane_over("GF(2)", "1"), path); }, fails_with("another algebra"));
  std::filesystem::remove(path);
}

}  // namespace
}  // namespace lozenge
