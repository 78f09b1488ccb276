#include "lozenge/algebras/inverses.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <filesystem>
#include <map>
#include <random>

#include "lozenge/algebras/groebner.hpp"
#include "lozenge/algebras/hilbert.hpp"
#include "lozenge/algebras/homomorphism.hpp"
#include "lozenge/linalg/matrix.hpp"
#include "messages.hpp"
#include "random_polynomials.hpp"

namespace lozenge {
namespace {

constexpr const char* quantum_sl2_relations =
    "\nparameters: q\nrelations: K*E*K^-1 = q^2*E, K*F*K^-1 = q^-2*F, E*F - F*E = (K - K^-1)/(q - q^-1)";

TEST(Inverses, ANegativePowerIsWrittenInInverseLetters) {
  const auto [x, y] = generators<2>("x y");
  EXPECT_EQ(text(pow(2 * x * y * y, -1)), "1/2*y^-2*x^-1");
  EXPECT_EQ(latex(pow(x, -2) * y), "x^{-2}y");
  EXPECT_EQ(latex(pow(generator("K_1'"), -1)), "{K_{1}'}^{-1}");
  EXPECT_EQ(pow(pow(x * y, -1), -2), x * y * x * y);
  EXPECT_EQ(pow(Polynomial(x), -1), generator("x^-1"));
  EXPECT_THAT([] { pow(generator("x") + 1, -1); }, fails_with<DomainError>("Algebra::power"));
}

TEST(Inverses, EveryWayToDeclareOneGivesTheSameAlgebra) {
  const Algebra expected = read_algebra("quantum-sl2");
  for (const std::string declared :
       {"K, K^-1, E, F", "K K^{-1} E F", "K, E, F, K^(-1)", "K, K⁻¹, E, F", "K^{\\pm 1}, E, F", "K^±1, E, F",
        "K, K^{−1}, E, F\ninvertible: K", "K, E, F\nInvertible: K, K"}) {
    EXPECT_EQ(parse_algebra("generators: " + declared + quantum_sl2_relations), expected) << declared;
  }
  const auto [K, E, F] = generators<3>("K E F");
  const auto q = parameter("q");
  EXPECT_EQ((Algebra{equation(K * E * pow(K, -1), q * q * E), equation(K * F * pow(K, -1), F / (q * q)),
                     equation(E * F - F * E, (K - pow(K, -1)) / (q - 1 / q))}),
            expected);
  const Algebra plane = parse_algebra("parameters: q\ngenerators: x, y\nrelations: y*x = q*x*y");
  EXPECT_EQ(with_inverses(plane, plane.generators()), read_algebra("quantum-torus"));
}

TEST(Inverses, QuantumSl2HasItsPbwBasisInEveryOrderOfTheGenerators) {
  std::vector<std::string> names{"E", "F", "K", "K^-1"};
  do {
    const Growth growth =
        hilbert(parse_algebra("generators: " + text(Report::sentence({names})) + quantum_sl2_relations), 4);
    EXPECT_EQ(growth.dimensions, (std::vector<Integer>{1, 4, 9, 16, 25}));
    EXPECT_EQ(growth.gk_dimension.value, 3);
  } while (std::ranges::next_permutation(names).found);
}

TEST(Inverses, ARuleThatReordersTheGeneratorsKeepsThePairsTogether) {
  const Algebra torus = parse_algebra("generators: x, y\ninvertible: x, y\nrelations: x*y -> 2*y*x");
  EXPECT_EQ(torus.alphabet().names(), (std::vector<std::string>{"y", "y^-1", "x", "x^-1"}));
  EXPECT_EQ(hilbert(torus, 3).dimensions, (std::vector<Integer>{1, 4, 8, 12}));
  EXPECT_EQ(parse_algebra(alg_file(torus.presentation())), torus);
}

TEST(Inverses, TheQuantumTorusMultipliesByItsFormula) {
  const Algebra torus = read_algebra("quantum-torus");
  const auto [x, y] = generators<2>("x y");
  std::mt19937 source(1);
  for (int trial = 0; trial < 50; ++trial) {
    std::array<std::int64_t, 4> n{};
    for (std::int64_t& each : n) each = static_cast<std::int64_t>(source() % 21) - 10;
    EXPECT_EQ(torus.multiply(pow(x, n[0]) * pow(y, n[1]), pow(x, n[2]) * pow(y, n[3])),
              pow(parameter("q"), n[1] * n[2]) * pow(x, n[0] + n[2]) * pow(y, n[1] + n[3]));
  }
}

// A single word is reduced in exponent vectors, and a sum a letter at a time.
TEST(Inverses, AWordReducesAloneAsItDoesInASum) {
  std::mt19937 source(6);
  for (const std::string declared : {"K, K^-1, E, F", "E, K^-1, K, F", "F, E, K, K^-1"}) {
    const Algebra algebra = parse_algebra("generators: " + declared + quantum_sl2_relations);
    for (int trial = 0; trial < 40; ++trial) {
      const Monomial word(algebra.alphabet(), random_word(algebra.alphabet(), 12, source));
      EXPECT_EQ(algebra.reduce(word) + 1, algebra.reduce(word + 1)) << word;
    }
  }
  const Algebra torus = read_algebra("quantum-torus");
  EXPECT_EQ(text(torus.evaluate("y^-3000*x^2000*y^3001")), "q^-6000000*x^2000*y");
  EXPECT_EQ(text(torus.evaluate("(x*y^-1)^100")), "q^-4950*x^100*y^-100");
}

TEST(Inverses, TheQuantumDeterminantIsAUnit) {
  const Algebra special = read_algebra("quantum-sl2-coordinates");
  EXPECT_EQ(hilbert(special, 4).dimensions, (std::vector<Integer>{1, 4, 9, 16, 25}));
  const Algebra general = read_algebra("quantum-gl2-coordinates");
  EXPECT_EQ(hilbert(general, 2).gk_dimension.value, 4);
  EXPECT_EQ(general.evaluate("(a*d - q*b*c)^-2"), general.parse("D^-2"));
  EXPECT_TRUE(general.evaluate("[D^-1, b]").is_zero());
}

TEST(Inverses, WhatIsPrintedReadsBack) {
  std::mt19937 source(2);
  for (int trial = 0; trial < 60; ++trial) {
    std::vector<std::string> names{"x", "K_1", "lambda", "y'", "a†"};
    for (std::size_t i = 0; i < 5; ++i) {
      if (source() % 3 != 0) names.push_back(inverse_name(names[i]));
    }
    std::ranges::shuffle(names, source);
    const Alphabet alphabet(names);
    Presentation presentation{.characteristic = trial % 2 == 0 ? 0U : 32003U, .generators = alphabet};
    presentation.relations.push_back(equation(Monomial(alphabet, random_word(alphabet, 5, source)), 3));
    const Algebra algebra(presentation);
    EXPECT_EQ(parse_algebra(alg_file(algebra.presentation())), algebra);
    const Polynomial element = random_polynomial(alphabet, 8, source);
    EXPECT_EQ(algebra.parse(text(element)), element.modulo(algebra.characteristic())) << element;
    if (trial % 2 == 0) {
      EXPECT_EQ(algebra.parse(latex(element)), element) << latex(element);
    }
  }
}

TEST(Inverses, ASavedBasisReadsBack) {
  const std::string path = std::filesystem::path(testing::TempDir()) / "lozenge_basis_with_inverses.json";
  for (const char* name : {"quantum-sl2", "group-algebra-baumslag-solitar"}) {
    const Algebra first = read_algebra(name);
    const GroebnerBasis basis = groebner_basis(first);
    save_basis(first, path);
    const Algebra second = read_algebra(name);
    load_basis(second, path);
    EXPECT_EQ(known_basis(second).elements, basis.elements);
  }
  std::filesystem::remove(path);
}

TEST(Inverses, EveryUnitOfAFiniteDimensionalAlgebraIsInverted) {
  std::mt19937 source(3);
  for (const char* name : {"group-algebra-s3", "fk3", "preprojective-a3"}) {
    for (const std::uint64_t characteristic : {0U, 7U}) {
      const Algebra algebra = read_algebra(name, {.characteristic = characteristic});
      const std::vector<Monomial> basis = normal_words(algebra);
      for (int trial = 0; trial < 12; ++trial) {
        Polynomial element = trial % 3;
        for (int i = 0; i < 3; ++i) element += static_cast<int>(source() % 3) * basis[source() % basis.size()];
        Matrix action(basis.size(), basis.size());
        for (std::size_t j = 0; j < basis.size(); ++j) {
          const Polynomial product = algebra.multiply(element, basis[j]);
          for (std::size_t i = 0; i < basis.size(); ++i) action(i, j) = product.coefficient(basis[i]);
        }
        if (action.rank() < basis.size()) {
          EXPECT_THROW(algebra.inverse(element), DomainError) << element;
        } else {
          EXPECT_TRUE(algebra.equal(algebra.multiply(algebra.power(element, -2), element * element), 1)) << element;
        }
      }
    }
  }
}

TEST(Inverses, SomeUnitsOfOtherAlgebrasAreInverted) {
  const Algebra hecke = parse_algebra("parameters: q\ngenerators: S, T\nrelations: (S - q)(S + 1), (T - q)(T + 1)");
  EXPECT_EQ(hecke.evaluate("(S*T)^-1"), hecke.parse("(T - q + 1)(S - q + 1)/q^2"));
  EXPECT_EQ(hecke.reduce(pow(generator("T"), -1) * generator("T")), 1);
  EXPECT_EQ(hecke.parse("1/T"), hecke.parse("(T - q + 1)/q"));
  const Algebra nil = parse_algebra("generators: x, y\nrelations: x^9");
  EXPECT_EQ(nil.evaluate("(1 - x^3)^-1"), nil.parse("1 + x^3 + x^6"));
  const Algebra sl2 = read_algebra("quantum-sl2");
  EXPECT_EQ(sl2.evaluate("((q - q^-1)*[E, F] + K^-1)^-3"), sl2.parse("K^-3"));
}

TEST(Inverses, RefusalsSayWhy) {
  const Algebra sl2 = read_algebra("quantum-sl2");
  for (const char* unclear : {"E/K", "\\frac{E}{K}", "1/KE", "1/K/K"}) {
    EXPECT_THAT([&] { sl2.evaluate(unclear); }, fails_with("the side would be unclear")) << unclear;
  }
  EXPECT_EQ(sl2.parse("E*(2/K)"), sl2.parse("2*E*K^-1"));
  EXPECT_THAT([&] { sl2.evaluate("(1 + K)^-1"); }, fails_with("no inverse of 'K + 1' was found"));
  EXPECT_THAT([&] { sl2.evaluate("(K*K^-1 - 1)^-1"); }, fails_with("zero in the algebra"));
  EXPECT_THAT([] { read_algebra("quantum-plane").evaluate("x^-1"); }, fails_with("'x' is not a unit"));
  EXPECT_THAT([] { read_algebra("group-algebra-s3").evaluate("(1 + s)^-1"); }, fails_with("is not a unit"));
  const std::vector<std::pair<std::string, std::string>> files{
      {"generators: x\ninvertible: y", ":2:13: 'y' is not a generator"},
      {"generators: x, y^-1", "'y^-1' is listed, but 'y' is not"},
      {"generators: x, x^-1, x^{-1}", "declared twice"},
      {"generators: x, x^-2", "is not a name"},
      {"generators: x\ninvertible: x\nrelations: (1 + x)^-1", "only scalars and invertible generators"},
      {"arrows: a: 1 -> 2\ninvertible: a", "an arrow cannot be made invertible"},
      {"generators: x, y\nlevels: 2, 1", "from the lowest level up"}};
  for (const auto& file : files) EXPECT_THAT([&] { parse_algebra(file.first); }, fails_with(file.second));
}

TEST(Inverses, TheImageOfAnInverseFollows) {
  const Algebra sl2 = read_algebra("quantum-sl2");
  const auto [K, E, F] = generators<3>("K E F");
  const Homomorphism cartan(sl2, {pow(K, -1), K, F, E});
  EXPECT_EQ(Homomorphism(sl2, {pow(K, -1), F, E}), cartan);
  EXPECT_EQ(Homomorphism(sl2, by_name({{K, pow(K, -1)}, {E, F}, {F, E}})), cartan);
  for (const std::string& images :
       {std::string("K^-1, F, E"), std::string("K^{-1} -> K, E -> F, F -> E"), text(cartan)})
    EXPECT_EQ(Homomorphism::parse(sl2, sl2, images), cartan);
  EXPECT_THAT([&] { Homomorphism::parse(sl2, sl2, "K -> E"); }, fails_with("the image of K must be a unit"));
  EXPECT_THAT([&] { Homomorphism::parse(sl2, sl2, "K, -K^-1, E, F"); }, fails_with("do not satisfy"));
}

TEST(Inverses, APlainAlphabetAvoidsTheNamesInUse) {
  const Algebra algebra = parse_algebra("generators: K, K_inv\ninvertible: K");
  EXPECT_EQ(plain_alphabet(algebra.presentation()).names(), (std::vector<std::string>{"K", "K_invv", "K_inv"}));
}

TEST(Inverses, AnInverseIsEliminatedWithItsGenerator) {
  const Algebra algebra = parse_algebra("generators: x, K\ninvertible: K\neliminate: K\nrelations: K*x = x*K");
  EXPECT_EQ(algebra.alphabet().order().eliminated(), 2U);
  EXPECT_EQ(parse_algebra(alg_file(algebra.presentation())), algebra);
  EXPECT_EQ(with_elimination_order(read_algebra("quantum-torus"), {generator("x")}).alphabet().order().eliminated(),
            2U);
}

TEST(WreathOrder, IsATotalOrderThatProductsRespect) {
  const Alphabet alphabet({"a", "b", "c", "d", "e"}, WordOrder::wreath({1, 2, 1, 1, 3}, {0, 0, 1, 4, 4}));
  const WordOrder& order = alphabet.order();
  std::mt19937 source(4);
  for (int trial = 0; trial < 5000; ++trial) {
    std::array<Word, 3> words;
    for (Word& word : words) word = random_word(alphabet, 4, source);
    const auto& [u, v, w] = words;
    EXPECT_EQ(std::is_eq(order.compare(u, v)), u == v);
    EXPECT_EQ(order.compare(w + u, w + v), order.compare(u, v));
    EXPECT_EQ(order.compare(u + w, v + w), order.compare(u, v));
    EXPECT_FALSE(order.less(u, v) && order.less(v, w) && !order.less(u, w));
  }
  EXPECT_TRUE(order.less(Word(9, 1), Word(1, 2)));
}

// Both groups act faithfully by these matrices.
TEST(WreathOrder, SolvesTheWordProblemOfMatrixGroups) {
  const std::vector<std::pair<std::string, std::vector<Matrix>>> groups{
      {"group-algebra-heisenberg",
       {Matrix({{1, 0, 1}, {0, 1, 0}, {0, 0, 1}}), Matrix({{1, 1, 0}, {0, 1, 0}, {0, 0, 1}}),
        Matrix({{1, 0, 0}, {0, 1, 1}, {0, 0, 1}})}},
      {"group-algebra-baumslag-solitar", {Matrix({{1, 1}, {0, 1}}), Matrix({{1, 0}, {0, 2}})}}};
  std::mt19937 source(5);
  for (const auto& group : groups) {
    const Algebra algebra = read_algebra(group.first);
    const auto matrix_of = [&](WordView word) {
      Matrix product = pow(group.second.front(), 0);
      for (const Letter letter : word) product = product * pow(group.second[letter / 2], letter % 2 == 0 ? 1 : -1);
      return product;
    };
    std::map<std::string, Word> normal_words_by_matrix;
    for (int trial = 0; trial < 300; ++trial) {
      const Word word = random_word(algebra.alphabet(), 8, source);
      const Word normal = algebra.reduce(Monomial(algebra.alphabet(), word)).term(0).word();
      EXPECT_EQ(matrix_of(normal), matrix_of(word));
      EXPECT_TRUE(normal_words_by_matrix.emplace(text(matrix_of(word)), normal).first->second == normal);
    }
  }
}

}  // namespace
}  // namespace lozenge
