#include <gtest/gtest.h>

#include <filesystem>

#include "lozenge/algebras/algebra.hpp"
#include "messages.hpp"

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

TEST(AlgFile, NamesThePlaceAndTheCause) {
  const std::vector<std::pair<std::string, std::string>> faults{
      {"", "'generators:' is missing"},
      {"generators: x\nrelatoins: x", ":2:1: 'relatoins' is not a section; did you mean 'relations'?"},
      {"generators: x\nrelations\nx", ":2:1: a colon is missing"},
      {"generators: x, y\nparameters: x", ":2:13: the name 'x' is declared twice"},
      {"generators: x, y\nweights: 1", ":2:10: there are 2 generators"},
      {"generators: x\nweights: 0", "must be at least 1"},
      {"generators: x\nfield: GF(9)", ":2:8: GF(9) needs a prime"},
      {"generators: x\nfield: GF(3)\nrelations: x/3", ":3:13: division by zero"},
      {"generators: x\nrelations: x*(x\nx", ":2:14: this bracket is never closed"},
      {"generators: x\nrelations: 1/x", ":2:14: only a scalar can divide"},
      {"generators: x\nrelations: x^-1", "only a scalar can take a negative exponent"},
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
