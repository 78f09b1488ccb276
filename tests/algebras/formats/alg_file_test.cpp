#include <gtest/gtest.h>

#include <filesystem>
#include <random>

#include "algebras/formats/ms_file.hpp"
#include "lozenge/algebras/algebra.hpp"
#include "messages.hpp"
#include "text/reading/heard_notes.hpp"

namespace lozenge {
namespace {

TEST(AlgFile, OrdinaryFilesMeanWhatCleanOnesDo) {
  const Algebra clean =
      parse_algebra("parameters: q\ngenerators: x1, x2\nrelations:\n  x2*x1 = q/2*x1*x2\n  x1^2 = 0\n");
  for (const char* text : {
           "RELATIONS : x2x1 = 0.5qx1x2; x1²\r\nGenerators: x1 x2 # small first\r\nParameter: q",
           "generators:\n x_{1};\n x_{2}\nparameters: q\nrelations:\n x_2 x_1 &= \\frac{q}{2} x_1 x_2, \\\\\n x_1^2 &= "
           "0.",
           "generators: x1, x2\nparameters: q\ndefine: h = 1/2; r := h q\nrelations:\n x2·x1 −\n  r·x1·x2 = 0\n\n "
           "x1**2 == 0",
           "field: \\mathbb{Q}\ngenerators: x1, x2\nparameters: q\nrelations: x2*x1\n = (q*x1\n *x2)/2\nrelations: "
           "x1*x1",
       }) {
    EXPECT_EQ(parse_algebra(text), clean) << text;
  }
}

TEST(AlgFile, SaysWhyALayoutIsAmbiguous) {
  for (const char* relations : {"y*x = 0,5*x*y", "y*x = x*y x^2 = y^2", "y*x = x*y\n      - x^2", "y*x = 1/2q x*y"}) {
    EXPECT_THAT([&] { parse_algebra(std::string("generators: x, y\nparameters: q\nrelations:\n") + relations); },
                fails_with("ambiguous"))
        << relations;
  }
  EXPECT_EQ(parse_algebra("generators: x, y\nrelations: x^2 = y^2 = x*y + y*x").relations().size(), 2U);
}

Algebra with_pasted_relations(const std::string& relations) {
  return parse_algebra("generators: x, y\nparameters: q\nrelations:\n" + relations);
}

TEST(AlgFile, ReadsRelationsAsTheyArePasted) {
  const Algebra clean = with_pasted_relations("y*x = x*y + 2*x; y^2 = 0");
  for (const char* text : {
           ("\\begin{align*}\nyx &= xy \\nonumber \\\\[2pt]\n &\\quad + 2x, \\label{a} \\\\\ny^2 &= 0. "
            "\\tag{3}\n\\end{align*}"),
           "\\[ \\left\\{ \\begin{array}{rcl} yx &=& xy + 2x \\\\ y^2 &=& 0 \\end{array} \\right. \\]",
           "yx = xy + x*(2)   (2.1)\ny^2 = 0, (2)",
           "(1) yx = xy + 2x\n(R2) y^2 = 0",
           "1. yx = xy + 2x\n2. y^2 = 0",
           "$yx = xy + 2x$ and $y^2 = 0$.",
           "yx = xy + 2x \\quad\\text{and}\\quad y^2 = 0",
           "yx &= xy + 2x & y^2 &= 0",
           "y x = x y + 2 x     y^2 = 0",
           "% two\nyx = xy + 2x % first\ny^2 = 0 // second",
           "[ yx = xy + 2x,\n y^2 = 0 ];",
           "ideal I = yx = xy + 2x, y^2;",
           "I = ideal(yx = xy + 2x, y^2)",
       }) {
    EXPECT_EQ(with_pasted_relations(text), clean) << text;
  }
  EXPECT_EQ(with_pasted_relations("[x^2, y^2, xy]"), with_pasted_relations("x^2; y^2; xy"));
  EXPECT_EQ(with_pasted_relations("{x,y} = 1"), with_pasted_relations("xy + yx = 1"));
  for (const char* text : {"yx = xy (2)", "yx - xy    x^2", "yx = xy\n+x^2", "yx - xy \\quad -x^2", "yx = xy   (2q)",
                           "yx = xy +   (2.1)\nx^2", "yx &= q \\\\ &\\quad xy"}) {
    EXPECT_THAT([&] { with_pasted_relations(text); }, fails_with("ambiguous")) << text;
  }
  EXPECT_THAT([] { with_pasted_relations("yx = x . y"); }, fails_with("no meaning"));
  EXPECT_THAT([] { with_pasted_relations("x^2, ..., y^2"); }, fails_with("ellipsis"));
}

TEST(AlgFile, RandomLayoutsMeanWhatCleanOnesDo) {
  std::mt19937 random(1);
  const auto any = [&](const std::vector<std::string>& options) { return options[random() % options.size()]; };
  for (int trial = 0; trial < 200; ++trial) {
    std::string clean;
    std::string pasted;
    for (int i = 0; i < 3; ++i) {
      const std::string left = any({"yx", "x^2", "y^3"});
      const std::string first = any({"qxy", "2x", "(1+q)y"});
      const std::string second = any({"x", "1", "y*(2)"});
      clean += left + "=" + first + "-" + second + ";";
      pasted += left + any({"=", " &= ", " =\n"}) + first +
                any({"-", " - ", " -\n", " \\\\\n&\\quad - ", " \\\\ &- "}) + second +
                any({", ", ".\n", " \\\\\n", " \\qquad ", " & ", "   (2.1)\n", " \\tag{1}\\\\", " and "});
    }
    EXPECT_EQ(with_pasted_relations(pasted), with_pasted_relations(clean)) << pasted;
  }
}

TEST(AlgFile, NotesASecondMeaning) {
  const std::vector<std::pair<std::string, std::string>> remarks{
      {"[yx - xy, x^2]", "commutator"}, {"q^3 = 1", "--set"}, {"yx = xy\n-x^2", "continue"}, {"yx = xy(2)", "number"}};
  for (const auto& remark : remarks) {
    EXPECT_THAT(heard_notes([&] { with_pasted_relations(remark.first); }), testing::HasSubstr(remark.second));
  }
  EXPECT_EQ(heard_notes([] { with_pasted_relations("y x = q x y\n-x^2 = y*(2)\n[x, y]"); }), "");
}

TEST(AlgFile, ReadsListsOfNamesAsTheyArePasted) {
  for (const std::string names : {"x, y and z", "x, y, and z.", "[x, y, z]", "\\{x, y, z\\}", "[\"x\", \"y\", \"z\"];",
                                  "$x$, $y$ \\text{ and } $z$", "\\langle x, y, z \\rangle"}) {
    EXPECT_EQ(parse_algebra("generators: " + names), parse_algebra("generators: x, y, z")) << names;
  }
  EXPECT_EQ(parse_algebra("generators: x, and, z").alphabet().size(), 3U);
  EXPECT_EQ(parse_algebra("name: 5 % of a // b\ngenerators: x").name(), "5 % of a // b");
  const Algebra bosons = parse_algebra("generators: a^\\dagger, a\nrelations: [a, a†] = 1");
  EXPECT_EQ(bosons.parse(latex(bosons.evaluate("a a†^2"))), bosons.parse("a†^2 a + 2a†"));
}

TEST(MsFile, EliminatesASecondBlockOfVariables) {
  const auto read = [](const char* text) { return Algebra(detail::read_ms(detail::Span::from_text(text, "f"), {})); };
  EXPECT_EQ(text(read("x,\ny\n0\ny-x*x,\nx*x*x").evaluate("y")), "x^2");
  EXPECT_THAT([&] { read("x\ny\nz\n0\nx"); }, fails_with("at most two blocks"));
}

TEST(AlgFile, NamesThePlaceAndTheCause) {
  const std::vector<std::pair<std::string, std::string>> faults{
      {"", "'generators:' is missing"},
      {"generators: x\nrelatoins: x", ":2:1: 'relatoins' is not a section; did you mean 'relations'?"},
      {"generators: x\nrelations\nx", ":2:1: a colon is missing"},
      {"generators: x, y\nparameters: x", ":2:13: the name 'x' is declared twice"},
      {"generators: x, y\nweights: 1", ":2:10: there are 2 generators"},
      {"generators: x\nweights: 0", "must be at least 1"},
      {"generators: x\nfield: GF(6)", ":2:8: GF(6) needs a prime"},
      {"generators: x\nfield: GF(3)\nrelations: x/3", ":3:13: division by zero"},
      {"generators: x\nrelations: x*(x\nx", ":2:14: this bracket is never closed"},
      {"generators: x\nrelations: 1/x", ":2:14: only scalars and invertible generators can divide"},
      {"generators: x\nrelations: x^-1", "add 'invertible: x'"},
      {"generators: x, y\nrelations: (x + y)^100", "limit"},
      {"generators: x, y\nrelations: 2^9999999*sqrt(3106)*x", "this product is too large"},
      {"generators: x, y\nrelations: (2^9999999*x + y)*(x + sqrt(3106)*y)", "this product is too large"},
      {"generators: x\nrelations: x + 1 -> 0", "must be one word"},
      {"generators: x\nrelations:\nx^3\nx -> x^2", ":4:1: these rules do not terminate"},
  };
  for (const auto& fault : faults) EXPECT_THAT([&] { parse_algebra(fault.first); }, fails_with(fault.second));
}

TEST(AlgFile, ExponentsAreNotResidues) {
  const Algebra algebra = parse_algebra("field: GF(3)\ngenerators: x\ndefine: n = 4\nrelations: x^n = n");
  EXPECT_EQ(algebra.evaluate("x^5"), algebra.parse("x"));
}

TEST(AlgFile, TakesAFieldAndValuesAsItIsRead) {
  const std::string text = "parameters: q\ngenerators: x, y\nrelations: y*x = x*y/q";
  EXPECT_EQ(lozenge::text(parse_algebra(text, {7, {{"q", 2}}}).evaluate("y*x + q")), "-3*x*y + 2");
  EXPECT_EQ(parse_algebra(text, {.values = {{"q", zeta(3)}}}), parse_algebra(text).substitute({{"q", zeta(3)}}));
  EXPECT_THAT([&] { parse_algebra(text, {.values = {{"q", 0}}}); }, fails_with(":3:21: division by zero"));
}

TEST(AlgFile, RandomMarksOfAKnownRangeReadBack) {
  std::mt19937 random(17);
  const auto any = [&](const std::vector<std::string>& options) { return options[random() % options.size()]; };
  for (int trial = 0; trial < 100; ++trial) {
    KnownRange known{static_cast<Degree>(random() % 50)};
    if (trial % 2 == 0) known.weight = static_cast<Degree>(random() % 21) - 10;
    const auto line = [&](const std::string& unit, Degree value) {
      return any({"known up to ", "Known up to "}) + unit + any({":", ": ", " :\t"}) + std::to_string(value) +
             any({"\n", " \r\n", "  # so far\n"});
    };
    std::vector<std::string> parts{"generators: x\n", "relations: x^2\n", line("degree", known.degree)};
    if (known.weight) parts.push_back(line("weight", *known.weight));
    std::ranges::shuffle(parts, random);
    std::string file;
    for (const std::string& part : parts) file += part;
    const Presentation read = parse_presentation(file);
    EXPECT_EQ(read.known, known) << file;
    EXPECT_EQ(parse_presentation(alg_file(read)).known, known) << file;
  }
  EXPECT_THAT([] { parse_presentation("known up to weight: 2\ngenerators: x"); }, fails_with("must be given too"));
  for (const std::string degree : {"-1", "3, 4", "x", "", "3\nknown up to degree: 4"}) {
    EXPECT_THROW(parse_presentation("generators: x\nknown up to degree: " + degree), InputError) << degree;
  }
}

TEST(AlgFile, ReadsBackWhatItWrites) {
  std::vector<Algebra> algebras{parse_algebra("name: a $1\nfield: GF(5)\ngenerators: x y z\nweights: 1 2 1\ngrading: 0 "
                                              "1 1\neliminate: z\nrelations: -z = x"),
                                parse_algebra("generators: x y\nrelations: x -> y^3; -y^5 = 1")};
  for (const auto& entry : std::filesystem::directory_iterator("examples/algebras")) {
    if (entry.path().extension() == ".alg") algebras.push_back(read_algebra(entry.path()));
  }
  for (const Algebra& algebra : algebras) {
    const Algebra again = parse_algebra(alg_file(algebra.presentation()));
    EXPECT_EQ(again, algebra);
    EXPECT_EQ(json(again), json(algebra));
  }
}

}  // namespace
}  // namespace lozenge
