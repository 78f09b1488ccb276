#include "lozenge/modules/module_file.hpp"

#include <gtest/gtest.h>

#include "lozenge/text/print.hpp"
#include "messages.hpp"
#include "random_modules.hpp"

namespace lozenge {
namespace {

auto reading_module(const std::string& algebra, const std::string& file) {
  return [=] { parse_module(read_algebra(algebra), file); };
}

TEST(ModuleFile, RandomModulesReadBack) {
  std::mt19937 source(4);
  std::vector<Algebra> algebras = small_basic_algebras();
  for (const Algebra& group : small_group_algebras()) algebras.push_back(group);
  for (const Algebra& algebra : algebras) {
    for (int trial = 0; trial < 8; ++trial) {
      const Module module = random_module(algebra, trial % 2 == 0 ? Side::left : Side::right, source, trial < 4);
      const std::string file = module_file(module);
      const Module read = parse_module(algebra, file);
      EXPECT_EQ(read.side(), module.side());
      EXPECT_EQ(read.blocks(), module.blocks()) << file;
      EXPECT_EQ(module_file(read), file);
      const Module presented(module.relations());
      EXPECT_EQ(parse_module(algebra, module_file(presented)), presented) << module_file(presented);
      const Module zero = kernel(ModuleMap::identity(module));
      EXPECT_EQ(parse_module(algebra, module_file(zero)), zero);
    }
  }
}

TEST(ModuleFile, ScalarsOfEveryKindReadBack) {
  const Algebra line = parse_algebra("parameters: q\ngenerators: x");
  const Module module = Module::from_matrices(
      line, Side::left, {Matrix{{zeta(4), 1 / parameter("q")}, {parameter("lambda"), zeta(5) / 3}}});
  EXPECT_EQ(parse_module(line, module_file(module)), module);
}

TEST(ModuleFile, ManySpellingsGiveOneModule) {
  const Algebra sl2 = read_algebra("sl2");
  const Module expected =
      Module::from_matrices(sl2, Side::left, {{{0, 1}, {0, 0}}, {{0, 0}, {1, 0}}, {{1, 0}, {0, -1}}});
  for (const char* file : {
           "matrices: e = [[0, 1], [0, 0]], f = [[0, 0], [1, 0]]; h = [[1, 0], [0, -1]]",
           "# The plane\r\nSide: Left\r\nMatrices:\r\n h: [[1, 0],\r\n [0, −1]]  % weights\r\n\r\n e: "
           "[[0,1],[0,0]]\r\n f: [[0,0],[1,0]]",
           "matrices:\ne := [ [ 0, 1 ], [ 0, 0 ] ];;\nf -> [[0, 0], [1, 0]]\nh =\n  [1, 0]\n  [0, -1]",
           "name: the plane: V(1)\nacting on: rows\nmatrices: e = [[0, 0], [1, 0]], f = [[0, 1], [0, 0]], h = [[1, 0], "
           "[0, -1]]",
           "matrices:\ne = \\begin{pmatrix} 0 & 1 \\\\\n 0 & 0 \\end{pmatrix}\nf = "
           "\\begin{bmatrix}0&0\\\\1&0\\\\\\end{bmatrix},\n"
           "h \\mapsto [[1, 0], [0, -1]]",
           "matrices:\ne = [0, 1; 0, 0]\nf = matrix{{0, 0}, {1, 0}}\nh = Matrix([[1, 0], [0, -1]])",
       }) {
    EXPECT_EQ(parse_module(sl2, file), expected) << file;
  }
  EXPECT_EQ(parse_module(sl2, "left ideal:\n e = 0\n h = 3"), parse_module(sl2, "relations: [e], [h - 3]"));
}

TEST(ModuleFile, FindsTheDegreesAndVerticesOfGenerators) {
  using Generators = std::vector<FreeModule::Generator>;
  const Module graded = parse_module(read_algebra("polynomial-2"), "relations: [[x, y^2], [1, x]]");
  EXPECT_TRUE(graded.is_graded());
  EXPECT_EQ(graded.cover().generators, (Generators{{0, 1}, {0, 0}}));
  const Algebra kronecker = read_algebra("kronecker");
  EXPECT_EQ(parse_module(kronecker, "relations: [a, -b]").dimension_vector(), (std::vector<std::size_t>{2, 3}));
  EXPECT_EQ(parse_module(kronecker, "side: left\nrelations: [a, -b]").cover().generators, (Generators{{1, 0}, {1, 0}}));
}

TEST(ModuleFile, AParameterOfTheAlgebraKeepsItsValue) {
  const Algebra plane = read_algebra("quantum-plane", {.values = {{"q", 2}}});
  const Module module = parse_module(plane, "parameters: q, c\nleft ideal: y - q*c*x");
  EXPECT_EQ(module.field().parameters, std::vector<std::string>{"c"});
  EXPECT_EQ(module.reduce(parse_elements(module, "y - 2c x").front()), ModuleVector(1));
}

TEST(ModuleFile, RefusesWhatIsWrongOrAmbiguous) {
  const std::vector<std::array<std::string, 3>> cases{
      {"sl2", "", "a module needs one of"},
      {"sl2", "matrices: e = 0, f = 0, h = 1", "break the relation f*e = e*f - h"},
      {"sl2", "matrices: e = 0, f = 0", "h has no matrix"},
      {"sl2", "matrices: e = 0, f = 0, h = 0, e = 0", "two matrices"},
      {"sl2", "matrices: e = [[0, 1], [0]]", "this row has length 1"},
      {"sl2", "matrices: e = [[0, 1]], f = 0, h = 0", "is 1 by 2, but must be 1 by 1"},
      {"sl2", "matrices: e = [[f]], f = 0, h = 0", "holds scalars"},
      {"sl2", "matrices: e = [0 1; 0 0], f = 0, h = 0", "text:1:"},
      {"sl2", "matrices: e = {{0, 1}, 0}, f = 0, h = 0", "a row in braces"},
      {"sl2", "matrices: e = [0, 0; 1, 0], f = [0, 1; 0, 0], h = [1, 0; 0, -1]", "add 'acting on: rows'"},
      {"sl2", "matrices: g = 0", "'g' is not a generator"},
      {"sl2", "degrees: 0\nmatrices: e = 0, f = 0, h = 0", "not graded"},
      {"sl2", "dimension: 65537", "a dimension"},
      {"sl2", "dimension: 60000\nmatrices: e = 1, f = 0, h = 0", "the limit is"},
      {"sl2", "rank: 4097", "the rank"},
      {"sl2", "rank: 3\nrelations: [e, f]", "gives the rank 2, but 'rank:' gives 3"},
      {"sl2", "left ideal: e\nname: Verma\nh - 2", "stands in no section"},
      {"sl2", "relations: e, f", "square brackets"},
      {"sl2", "ideal: e", "'left ideal:' or 'right ideal:'"},
      {"sl2", "side: right\nleft ideal: e", "other side"},
      {"sl2", "left ideal: e\nmatrices: e = 0", "does not go with"},
      {"sl2", "left ideal: h - mu", "mu"},
      {"sl2", "parameters: h\nleft ideal: e", "is a generator"},
      {"sl2", "generators: u, v", "belongs in the file of the algebra"},
      {"kronecker", "matrices: a = 1, b = 0", "'dimensions:' must give"},
      {"kronecker", "dimensions: 1\nmatrices: a = 1, b = 0", "each vertex needs one"},
      {"kronecker", "dimensions: 1, 2\nmatrices: a = [[1], [0]], b = 0", "add 'acting on: columns'"},
      {"kronecker", "dimensions: 1, 2\nmatrices: a = 1, b = 0", "a scalar stands for a square matrix"},
      {"kronecker", "vertices: 2\nrelations: [a]", "starts at 1, but the generator of this column lies at 2"},
      {"kronecker", "relations: [a*b]", "no path"},
      {"kronecker", "relations: [a, 0]", "where generator 2 lies"},
      {"kronecker", "vertices: 3", "the vertices are 1, 2"},
  };
  for (const auto& [algebra, file, cause] : cases)
    EXPECT_THAT(reading_module(algebra, file), fails_with(cause)) << file;
}

TEST(ModuleFile, RandomElementsReadBackFromTheirEntriesAndTheirCoordinates) {
  std::mt19937 source(5);
  for (const Algebra& algebra : small_basic_algebras()) {
    for (int trial = 0; trial < 6; ++trial) {
      const Module module =
          parse_module(algebra, module_file(random_module(algebra, trial % 2 == 0 ? Side::left : Side::right, source)));
      const ModuleVector element = random_element(module, source, false);
      EXPECT_EQ(parse_elements(module, text(report_element(module.cover(), element))), ModuleMatrix{element});
      EXPECT_EQ(parse_elements(module, "[" + text(module.coordinates(element)) + "]"), ModuleMatrix{element});
    }
  }
  const Module adjoint = parse_module(read_algebra("sl2"), "left ideal: e, h - 2, f^3");
  EXPECT_EQ(parse_elements(adjoint, "[e, f]"), ModuleMatrix{{generator("h")}});
  EXPECT_THAT([&] { parse_elements(adjoint, "[1, 0]"); }, fails_with("one coordinate for each basis vector"));
}

TEST(ModuleFile, AListOfElementsHasManyLayouts) {
  const Module plane(FreeModule::of_rank(read_algebra("polynomial-2"), Side::left, 2));
  const auto [x, y] = generators<2>("x y");
  for (const char* list : {"[1, 0], [0, 1]", "[1, 0]\n[0, 1]", "[[1, 0], [0, 1]]"}) {
    EXPECT_EQ(parse_elements(plane, list), (ModuleMatrix{{1, 0}, {0, 1}})) << list;
  }
  EXPECT_EQ(parse_elements(plane, "[[x, y], [y, 0]], 0"), (ModuleMatrix{{x, y}, {y, 0}, {0, 0}}));
  EXPECT_EQ(parse_elements(plane, "[t*x, 0]", {"t"}), (ModuleMatrix{{parameter("t") * x, 0}}));
}

TEST(ModuleFile, AVectorIsNeverTakenForACommutator) {
  const Module plane = parse_module(read_algebra("sl2"), "left ideal: e, h - 1, f^2");
  EXPECT_EQ(parse_elements(plane, "[[1, 0], [0, 1]]"), parse_elements(plane, "1\nf"));
  EXPECT_EQ(parse_elements(plane, "2*[e, f]"), parse_elements(plane, "2*h"));
  for (const char* element : {"e*[0, 1]", "[1, 0] + [0, 1]", "-[1, 0]"}) {
    EXPECT_THAT([&] { parse_elements(plane, element); }, fails_with("must stand alone")) << element;
  }
  const Module regular = regular_module(read_algebra("kronecker"), Side::right);
  EXPECT_THAT([&] { parse_elements(regular, "-[a, e_2]"); }, fails_with("must stand alone"));
}

TEST(ModuleFile, StandardModulesHaveNames) {
  const Algebra kronecker = read_algebra("kronecker");
  EXPECT_EQ(parse_standard_module(kronecker, "Injective: 2", Side::left), injective_module(kronecker, 1, Side::left));
  EXPECT_EQ(parse_standard_module(kronecker, "regular").dimension().value, 4);
  EXPECT_THAT([&] { parse_standard_module(kronecker, "simple"); }, fails_with("needs a vertex"));
  EXPECT_FALSE(is_standard_module_name("simple.mod"));
}

}  // namespace
}  // namespace lozenge
