#include <gtest/gtest.h>

#include <filesystem>
#include <random>

#include "lozenge/algebras/diamond.hpp"
#include "lozenge/algebras/generic_point.hpp"
#include "lozenge/algebras/groebner.hpp"
#include "lozenge/algebras/hilbert.hpp"
#include "lozenge/algebras/homomorphism.hpp"
#include "lozenge/algebras/membership.hpp"
#include "lozenge/algebras/structure_constants.hpp"
#include "lozenge/support/run.hpp"
#include "lozenge/text/print.hpp"
#include "messages.hpp"
#include "random_polynomials.hpp"

namespace lozenge {
namespace {

Quiver random_quiver(std::mt19937& source) {
  std::vector<std::string> vertices(source() % 3 + 1);
  for (std::size_t v = 0; v < vertices.size(); ++v) vertices[v] = std::to_string(v + 1);
  std::vector<Quiver::Arrow> arrows(source() % 3 + 2);
  for (std::size_t k = 0; k < arrows.size(); ++k)
    arrows[k] = {"a" + std::to_string(k), source() % vertices.size(), source() % vertices.size()};
  return {vertices, arrows};
}

std::vector<Monomial> paths_of_length(const Quiver& quiver, std::size_t length) {
  const std::vector<Monomial> letters = arrows(quiver);
  std::vector<std::pair<Monomial, std::size_t>> paths;
  for (const Monomial& vertex : idempotents(quiver)) paths.emplace_back(vertex, paths.size());
  for (std::size_t step = 0; step < length; ++step) {
    std::vector<std::pair<Monomial, std::size_t>> longer;
    for (const auto& [path, end] : paths) {
      for (std::size_t k = 0; k < letters.size(); ++k) {
        if (quiver.arrows()[k].source == end) longer.emplace_back(path * letters[k], quiver.arrows()[k].target);
      }
    }
    paths = longer;
  }
  std::vector<Monomial> words;
  words.reserve(paths.size());
  for (const auto& path : paths) words.push_back(path.first);
  return words;
}

/// Sums of paths with any ends. If they are not homogeneous, all paths of length 4 are zero, so the basis is finite.
std::vector<Relation> random_relations(const Quiver& quiver, bool is_homogeneous, const TestField& field,
                                       std::mt19937& source) {
  std::vector<Relation> relations;
  for (auto count = source() % 2 + 1; count-- > 0;) {
    Polynomial total;
    for (int term = 0; term < 3; ++term) {
      const std::vector<Monomial> paths = paths_of_length(quiver, is_homogeneous ? 2 : (source() % 10 + 2) / 3);
      if (!paths.empty()) total += Monomial(field.small_polynomial(source)) * paths[source() % paths.size()];
    }
    relations.push_back(equation(total));
  }
  for (const Monomial& path : is_homogeneous ? std::vector<Monomial>() : paths_of_length(quiver, 4))
    relations.push_back(equation(path));
  return relations;
}

/// The same algebra with no quiver, and with the relations as they were given.
Algebra with_idempotents_typed(const Quiver& quiver, std::vector<Relation> relations, std::uint64_t characteristic) {
  const std::vector<Monomial> e = idempotents(quiver);
  const std::vector<Monomial> a = arrows(quiver);
  relations.push_back(equation(sum({e.begin(), e.end()}), 1));
  for (std::size_t v = 0; v < e.size(); ++v) {
    for (std::size_t w = 0; w < e.size(); ++w) relations.push_back(equation(e[v] * e[w], v == w ? e[v] : 0));
  }
  for (std::size_t k = 0; k < a.size(); ++k)
    relations.push_back(equation(e[quiver.arrows()[k].source] * a[k] * e[quiver.arrows()[k].target], a[k]));
  std::vector<Degree> grading(e.size(), 0);
  grading.resize(e.size() + a.size(), 1);
  return Algebra(Presentation{
      .characteristic = characteristic, .generators = quiver.alphabet(), .grading = grading, .relations = relations});
}

void expect_same_elements(const Algebra& algebra, const Algebra& typed, const TestField& field, std::mt19937& source) {
  for (int trial = 0; trial < 3; ++trial) {
    const Polynomial x = random_polynomial(algebra.alphabet(), 2, source, {"", field.characteristic});
    const Polynomial y = random_polynomial(algebra.alphabet(), 2, source, {"", field.characteristic});
    const Polynomial product = algebra.multiply(x, y);
    EXPECT_TRUE(typed.equal(product, x * y));
    EXPECT_EQ(algebra.reduce(typed.reduce(x * y)), product);
    EXPECT_EQ(algebra.evaluate("(" + text(x) + ")*(" + text(y) + ")"), product);

    const Membership answer = membership(algebra, x * y - product, {.certificate = true});
    ASSERT_TRUE(answer.certificate);
    EXPECT_TRUE(verify_certificate(algebra, *answer.certificate, x * y - product));

    std::vector<Reduction> steps;
    auto step = reductions(algebra, x * y).begin();
    for (; step != Reductions::end(); ++step) steps.push_back(*step);
    EXPECT_TRUE(verify_certificate(algebra, steps, x * y - step.result()));
  }
}

TEST(PathAlgebra, AgreesWithItsIdempotentsAsGenerators) {
  std::mt19937 source(16);
  int with_zero_vertex = 0;
  for (const TestField& field :
       std::vector<TestField>{{"Q"}, {"GF3", 3}, {"Zeta3", 0, 3}, {"Parameter", 5, 1, {"q"}}}) {
    for (int trial = 0; trial < 24; ++trial) {
      const Quiver quiver = random_quiver(source);
      const bool is_homogeneous = trial % 3 == 0;
      const std::vector<Relation> relations = random_relations(quiver, is_homogeneous, field, source);
      const Algebra algebra(
          Presentation{.characteristic = field.characteristic, .relations = relations, .quiver = quiver});
      const Algebra typed = with_idempotents_typed(quiver, relations, field.characteristic);
      SCOPED_TRACE(alg_file(algebra.presentation()));
      EXPECT_EQ(parse_algebra(alg_file(algebra.presentation())), algebra);
      expect_same_elements(algebra, typed, field, source);
      if (is_homogeneous) continue;
      EXPECT_EQ(hilbert(algebra, 4).dimension, hilbert(typed, 4).dimension);
      EXPECT_EQ(normal_words(algebra).size(), normal_words(typed).size());
      with_zero_vertex += normal_words(algebra, 0).size() < quiver.vertices().size() ? 1 : 0;
    }
  }
  EXPECT_GT(with_zero_vertex, 3);
}

// The cyclic cover has one copy of the algebra at each vertex. Its basis is infinite, and far enough up to use a
// border.
TEST(PathAlgebra, CoverOfTheSklyaninAlgebraHasTwiceItsDimensions) {
  const Algebra cover = parse_algebra(R"(field: GF(32003)
      arrows: x, y, z: 1 -> 2; u, v, w: 2 -> 1
      relations:
        yw + 2zv + 3xu, zu + 2xw + 3yv, xv + 2yu + 3zw
        vz + 2wy + 3ux, wx + 2uz + 3vy, uy + 2vx + 3wz)");
  const Growth growth = hilbert(cover, 20);
  EXPECT_TRUE(growth.proved);
  for (int d = 0; d <= 20; ++d) EXPECT_EQ(growth.dimensions[d], (d + 1) * (d + 2));
  const BasisSummary summary = groebner_summary(cover, 5);
  EXPECT_EQ(summary.degree, 5);
  EXPECT_EQ(summary.size, 2 * groebner_summary(read_algebra("sklyanin-3-numeric"), 5).size);
}

TEST(PathAlgebra, CountsTheVerticesInDegreeZero) {
  const Growth conifold = hilbert(read_algebra("conifold"), 3);
  EXPECT_EQ(text(conifold.dimensions), "2, 4, 8, 12");
  EXPECT_EQ(conifold.series.value().expansion(3), conifold.dimensions);
  EXPECT_EQ(conifold.gk_dimension.value, 3);
  EXPECT_EQ(hilbert(read_algebra("s4-mod-2")).dimension.value, 11);
  EXPECT_EQ(hilbert(parse_algebra("vertices: u, v, w")).dimension.value, 3);
  const Algebra apart = parse_algebra("vertices: 1..3\narrows: a: 1 -> 2, x: 3 -> 3\ngrading: 0, 2");
  EXPECT_EQ(text(hilbert(apart, 3).dimensions), "4, 0, 1, 0");
  EXPECT_THAT([&] { normal_words(apart); }, fails_with<DomainError>("infinite dimension"));
  EXPECT_EQ(apart.evaluate("2 + a*x"), apart.parse("2e_1 + 2e2 + 2e_{3}"));
}

TEST(PathAlgebra, VertexTermsMayKillVertices) {
  const std::string head = "parameters: t\narrows: a: 1 -> 2, b: 2 -> 1, c: 2 -> 3\nrelations:\n";
  const Algebra matrices = parse_algebra(head + "a*b = t*e_1, b*a = t*e_2");
  EXPECT_EQ(text(normal_words(matrices)), "e_1, e_2, e_3, a, b, c, a*c");
  EXPECT_TRUE(check_diamond_lemma(matrices).is_confluent());
  EXPECT_EQ(text(groebner_basis(matrices).elements), "a*b - t*e_1, b*a - t*e_2");
  EXPECT_EQ(generic_point_modulo_prime(matrices, 0).algebra.quiver(), matrices.quiver());
  EXPECT_EQ(hilbert(matrices.substitute({{"t", 0}})).dimension.value, 7);

  const Algebra point = parse_algebra(head + "a*b = e_1, b*a = t*e_2");
  EXPECT_FALSE(check_diamond_lemma(point).is_confluent());
  EXPECT_EQ(text(point.reduce(1)), "e_3");
  EXPECT_THAT(hilbert(point).nonzero, testing::Contains(parameter("t") - 1));

  const Algebra zero = parse_algebra(head + "a*b = 1, b*a = 0");
  EXPECT_TRUE(zero.reduce(1).is_zero());
  EXPECT_EQ(json(hilbert(zero, 2)), json(hilbert(parse_algebra("generators: x\nrelations: x = 0, x = 1"), 2)));
}

TEST(PathAlgebra, SplitsRelationsAndRefusesWhatIsNoPath) {
  const Quiver quiver = Quiver::parse("a: 1 -> 2, b: 2 -> 1");
  const Monomial a = arrows<2>(quiver)[0];
  const Monomial b = arrows<2>(quiver)[1];
  EXPECT_EQ(text(Algebra(quiver, {equation(commutator(a, b), 2)}).relations()), "a*b = 2*e_1\n-b*a = 2*e_2");
  EXPECT_THAT(
      [&] {
        Algebra(quiver, {equation(a * b), equation(a * a)});
      },
      fails_with<DomainError>("in relation 2, 'a^2' is not a path"));
  EXPECT_THAT(
      [] { parse_algebra("arrows: a: 1 -> 2, b: 2 -> 3\nrelations: b*a"); },
      fails_with("paths run left to right, and b ends at vertex 3 while a starts at vertex 1; its reverse 'a*b'"));
  EXPECT_NE(Algebra(quiver), Algebra(Quiver::parse("a, b: 1 -> 2")));
}

TEST(PathAlgebra, KeepsTheIdempotentsFirstInEveryOrder) {
  const Algebra algebra = parse_algebra("arrows: c: 1 -> 1, a: 1 -> 2, b: 2 -> 1\nrelations: c -> a*b + e_1, b*a -> 0");
  EXPECT_EQ(text(groebner_basis(algebra).elements), "c - a*b - e_1, b*a");
  EXPECT_EQ(parse_algebra(alg_file(algebra.presentation())), algebra);

  const Algebra square = parse_algebra("arrows: a: 1 -> 2, b: 2 -> 1, c: 1 -> 1\nrelations: c = a*b, b*a*b");
  const Algebra eliminated = with_elimination_order(square, {generator("a"), generator("b")});
  EXPECT_EQ(text(groebner_basis(eliminated).elements.front()), "c^2");
  EXPECT_THAT([&] { with_elimination_order(square, {generator("e_1")}); }, fails_with<DomainError>("only arrows"));
}

TEST(PathAlgebra, HasTablesAndHomomorphisms) {
  const Algebra kronecker = read_algebra("kronecker");
  EXPECT_EQ(text(multiplication_table(kronecker).products[0]), "e_1, 0, a, b");
  EXPECT_EQ(regular_matrix(kronecker, 1), Matrix::identity(4));
  EXPECT_EQ(text(Homomorphism::parse(kronecker, kronecker, "a -> a + b")(kronecker.parse("1 + a"))),
            "b + a + e_2 + e_1");
  EXPECT_THAT([&] { Homomorphism::parse(kronecker, kronecker, "e_1 -> e_2, e_2 -> e_1"); }, fails_with("e_1*a = a"));
  EXPECT_THAT([&] { Homomorphism::parse(kronecker, kronecker, "0, 0, 0, 0"); }, fails_with("e_2 + e_1 = 1"));
  const Algebra line = parse_algebra("generators: p\nrelations: p^2 = p");
  EXPECT_EQ(text(Homomorphism::parse(line, kronecker, "1 - e_1 + a")(line.parse("1 - p"))), "-a + e_1");
}

TEST(PathAlgebra, GoesOnFromASavedBasis) {
  const std::string path = testing::TempDir() + "quiver-" + std::to_string(std::random_device()()) + ".basis";
  const std::string relations = "\nrelations: y*x*y = x*y*x";
  const auto loops_at = [&](const std::string& v) {
    return parse_algebra("vertices: 1, 2\narrows: x, y: " + v + " -> " + v + relations);
  };
  const Algebra first = loops_at("1");
  groebner_basis(first, 7);
  save_basis(first, path);
  const Algebra second = loops_at("1");
  load_basis(second, path);
  EXPECT_EQ(known_basis(second, 7).elements, known_basis(first, 7).elements);
  EXPECT_EQ(hilbert(second, 9).dimensions, hilbert(loops_at("1"), 9).dimensions);
  EXPECT_THAT([&] { load_basis(loops_at("2"), path); }, fails_with("another algebra"));
  std::filesystem::remove(path);
}

TEST(QuiverText, ReadsEveryLayoutAsTheSameQuiver) {
  std::mt19937 source(61);
  const auto any = [&](const std::vector<std::string>& choices) { return choices[source() % choices.size()]; };
  for (int trial = 0; trial < 200; ++trial) {
    const Quiver quiver = random_quiver(source);
    const std::size_t count = quiver.vertices().size();
    std::string file = any({"vertices: ", "Vertices:\n"});
    file += count == 1 ? "1" : "1" + any({"..", " .. ", ", ..., ", ", \\dots, ", "…"}) + std::to_string(count);
    file += any({"\narrows: ", "\nARROWS:\n  "});
    for (const Quiver::Arrow& arrow : quiver.arrows()) {
      const std::string from = quiver.vertices()[arrow.source];
      const std::string to = quiver.vertices()[arrow.target];
      file += any({arrow.name, "a_{" + arrow.name.substr(1) + "}"});
      file += any({":", " : ", " \\colon "});
      file += any({from + "->" + to, from + " → " + to, from + " \\to " + to, to + " <- " + from, from + "-->" + to});
      file += any({"\n", ", ", "; ", " ", ",\n", " \\\\\n", " # an arrow\n"});
    }
    EXPECT_EQ(parse_presentation(file).quiver, quiver) << file;
  }
  EXPECT_EQ(Quiver::parse("a, b: 10 -> 9"), Quiver({"9", "10"}, {{"a", 1, 0}, {"b", 1, 0}}));
  EXPECT_EQ(Quiver::parse("v_{1}, u", "\\alpha: u -> v_1"), Quiver({"v1", "u"}, {{"alpha", 1, 0}}));
}

TEST(QuiverText, NamesWhatIsAtFault) {
  const std::vector<std::pair<std::string, std::string>> faults{
      {"vertices: 1, 2\narrows:\n a: 1 -> 3", "3:10: the arrow 'a' has the end '3', which is not a vertex"},
      {"vertices: 3\narrows: a: 1 -> 2", "write 'vertices: 1..3'"},
      {"vertices: 1, 1", "the vertex '1' is declared twice"},
      {"vertices: 1, 3, ..., 9", "steps of 1"},
      {"vertices: 1..5000", "the limit is 1000"},
      {"vertices:", "needs a vertex"},
      {"arrows: a: 1 -> 2, a: 2 -> 1", "'a' is declared twice"},
      {"arrows: 1 -> 2", "with its name and a colon"},
      {"arrows: a: 1 -> 2 -> 3", "with its name and a colon"},
      {"arrows: a: 1, 2", "the arrow 'a' needs -> here"},
      {"arrows: a: 1 ->\n b: 2 -> 1", "the arrow 'a' needs a vertex"},
      {"arrows: e_1: 1 -> 2", "the idempotent of vertex 1"},
      {"arrows: a: 1 -> 2, a^*: 2 -> 1", "as a' or a†"},
      {"arrows: a: 1 -> 2\nrelatons:\n a", "did you mean 'relations'"},
      {"arrows: a: 1 -> 2\nweights: 1, 1, 1", "there are 1 arrows"},
      {"arrows: a, name: 1 -> 2", "the arrow 'name' cannot have the name of a section"},
      {"arrows: a: 1 -> 2\ngenerators: x", "not both"},
      {"arrows: x: 1 -> 1\nrelations: e_1 -> x", "only to 0"}};
  for (const auto& fault : faults) EXPECT_THAT([&] { parse_algebra(fault.first); }, fails_with(fault.second));
  EXPECT_THAT([] { Quiver({"1"}, {{"a", 0, 1}}); }, fails_with<DomainError>("the arrow 'a' has an end outside"));
}

TEST(QuiverText, NotesARelationThatMayNotBeMeant) {
  std::string notes;
  const RunScope scope({.notes = [&](std::string_view note) { notes += note; }});
  const std::string head = "arrows: a: 1 -> 2, b: 2 -> 1\nrelations: ";
  parse_algebra(head + "[a, b] = 1");
  EXPECT_EQ(notes, "");
  parse_algebra(head + "a = b, a*b = 1");
  EXPECT_THAT(notes, testing::HasSubstr("do not all have the same ends"));
  EXPECT_THAT(notes, testing::HasSubstr("this makes e_2 zero"));
  parse_algebra("arrows:\n a: 1 -> 2\n name: 1 -> 2");
  EXPECT_THAT(notes, testing::HasSubstr("read as the title"));
}

}  // namespace
}  // namespace lozenge
