#include <gmock/gmock.h>

#include <random>

#include "lozenge/groups/group_algebra.hpp"
#include "lozenge/representations/decomposition.hpp"
#include "lozenge/representations/idempotents.hpp"
#include "lozenge/representations/parse_representation.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/text/print.hpp"

namespace lozenge {
namespace {

/// The constructor checks all the relations, which the operations themselves do not.
ClassFunction checked_character(const Representation& representation, const CharacterTable& table) {
  return Representation(table.group(), representation.matrices()).character(table.classes());
}

TEST(RepresentationOperations, InductionAndRestrictionAreAdjointAndAgreeWithTheirMatrices) {
  std::mt19937 random(19);
  for (const char* name : {"S4", "SL(2,3)", "A5", "C6"}) {
    const CharacterTable table(finite_group(name));
    const GroupElements& elements = table.group().elements();
    const std::vector<Representation> above = irreducible_representations(table);
    for (const std::size_t count : {0, 1, 2}) {
      std::vector<Permutation> generators(count);
      for (Permutation& g : generators) g = elements[random() % elements.size()];
      const Embedding embedding = Embedding::generated_by(table.group(), generators);
      const CharacterTable small(embedding.subgroup());
      const std::vector<Representation> below = irreducible_representations(small);
      for (std::size_t j = 0; j < small.size(); ++j) {
        const ClassFunction up = induced(small[j], embedding, small.classes(), table.classes());
        EXPECT_EQ(checked_character(induced(below[j], embedding), table), up) << name;
        for (std::size_t i = 0; i < table.size(); ++i) {
          const ClassFunction down = restricted(table[i], embedding, small.classes(), table.classes());
          EXPECT_EQ(table.inner_product(up, table[i]), small.inner_product(small[j], down)) << name;
          EXPECT_EQ(restricted(above[i], embedding).character(small.classes()), down) << name;
        }
      }
    }
  }
}

TEST(RepresentationOperations, EmbeddingsAreChecked) {
  const FiniteGroup group = finite_group("S4");
  const FiniteGroup small = finite_group("<a, b | a^2, b^3, (ab)^2>");
  const auto embedding = [&](const char* a, const char* b) {
    return Embedding(small, group, {Permutation::parse(a), Permutation::parse(b)});
  };
  const Embedding good = embedding("(3,4)", "(2,3,4)");
  EXPECT_EQ(good.index(), 4);
  for (std::size_t i = 0; i < 6; ++i) {
    const Permutation h = small.elements()[i];
    EXPECT_EQ(good(h * small.generators()[1]), good(h) * Permutation::parse("(2,3,4)"));
    EXPECT_EQ(good.preimage(good(h)), h);
  }
  EXPECT_THROW(good.preimage(Permutation::parse("(1,2)")), DomainError);
  EXPECT_THROW(embedding("(1,2)", "(2,3,4)"), DomainError);
  EXPECT_THROW(embedding("(1,2)", "()"), DomainError);
  EXPECT_THROW(embedding("(4,5)", "(3,4,5)"), DomainError);
  EXPECT_THROW(induced(Representation::regular(group), good), DomainError);
  EXPECT_EQ(parse_subgroup(group, "<(1,2), (3,4)>").index(), 6);
  EXPECT_THROW(parse_subgroup(group, "(1,2),"), InputError);
}

TEST(RepresentationOperations, PowersHaveTheCharactersOfNewtonsIdentities) {
  for (const char* name : {"A5", "SL(2,3)", "S4"}) {
    const CharacterTable table(finite_group(name));
    for (const Representation& irreducible : irreducible_representations(table)) {
      const ClassFunction character = irreducible.character(table.classes());
      for (std::size_t n = 0; n <= irreducible.degree(); ++n) {
        EXPECT_EQ(checked_character(exterior_power(irreducible, n), table),
                  exterior_power(character, n, table.classes()));
        if (n > 3) continue;
        EXPECT_EQ(checked_character(symmetric_power(irreducible, n), table),
                  symmetric_power(character, n, table.classes()));
      }
      const Representation square = tensor_product(irreducible, irreducible);
      const LazyRepresentation lazy(table, irreducible);
      EXPECT_EQ(direct_sum(symmetric_power(lazy, 2), exterior_power(lazy, 2)).character(),
                square.character(table.classes()));
      EXPECT_TRUE(exterior_power(lazy, irreducible.degree() + 1).degree().is_zero());
    }
  }
}

TEST(RepresentationOperations, PowersHaveTheStatedBases) {
  const FiniteGroup group = finite_group("(1,2,3,4)");
  const Matrix turn{{1, -2, 0}, {1, -1, 0}, {3, 5, -1}};
  const Matrix minors = exterior_power(Representation(group, {turn}), 2).matrices().front();
  const std::vector<std::pair<std::size_t, std::size_t>> pairs{{0, 1}, {0, 2}, {1, 2}};
  for (std::size_t i = 0; i < 3; ++i) {
    for (std::size_t j = 0; j < 3; ++j) {
      const auto [a, b] = pairs[i];
      const auto [c, d] = pairs[j];
      EXPECT_EQ(minors(i, j), turn(a, c) * turn(b, d) - turn(a, d) * turn(b, c));
    }
  }
  // x goes to x + y, and y to -2x - y.
  EXPECT_EQ(symmetric_power(Representation(group, {turn.block(0, 0, 2, 2)}), 2).matrices().front(),
            Matrix::parse("[[1, -2, 4], [2, -3, 4], [1, -1, 1]]"));
  EXPECT_THROW(symmetric_power(Representation::regular(group), 100), LimitError);
}

// Klein's invariants of the binary icosahedral group have the degrees 12, 20 and 30.
TEST(RepresentationOperations, SymmetricPowersFindKleinsInvariants) {
  const CharacterTable table(finite_group("SL(2,5)"));
  std::vector<std::size_t> degrees;
  for (std::size_t n = 1; n <= 32; ++n) {
    if (symmetric_power(LazyRepresentation::irreducible(table, 1), n).multiplicities()[0] > 0) degrees.push_back(n);
  }
  EXPECT_THAT(degrees, testing::ElementsAre(12, 20, 24, 30, 32));
}

TEST(Idempotents, MultiplyInTheGroupAlgebraAsTheyShould) {
  for (const char* name : {"S3", "Q8", "A4"}) {
    const CharacterTable table(finite_group(name));
    const Algebra algebra = group_algebra(table.group());
    std::vector<Polynomial> all;
    for (std::size_t i = 0; i < table.size(); ++i) {
      const Polynomial central = central_idempotent(table, i).polynomial();
      EXPECT_EQ(algebra.multiply(central, central), central);
      for (const Monomial& g : algebra.generators()) EXPECT_TRUE(algebra.equal(central * g, g * central));
      std::vector<Polynomial> parts;
      for (const GroupSum& e : primitive_idempotents(irreducible_representation(table, i)))
        parts.push_back(e.polynomial());
      EXPECT_EQ(parts.size(), table.degree(i));
      EXPECT_EQ(sum(parts), central);
      all.insert(all.end(), parts.begin(), parts.end());
    }
    EXPECT_EQ(sum(all), Polynomial(1));
    for (const Polynomial& e : all) {
      EXPECT_FALSE(e.is_zero());
      for (const Polynomial& f : all) EXPECT_EQ(algebra.multiply(e, f), &e == &f ? e : Polynomial());
    }
  }
  EXPECT_EQ(text(central_idempotent(CharacterTable(finite_group("Q8")), 4)), "1/2*[1] - 1/2*[-1]");
  EXPECT_THROW(primitive_idempotents(Representation::regular(finite_group("C2"))), DomainError);
}

/// A random expression in one of its spellings, and its value.
std::pair<std::string, LazyRepresentation> random_representation_text(const CharacterTable& table, std::mt19937& random,
                                                                      int depth) {
  const auto any = [&](const std::vector<std::string>& spellings) { return spellings[random() % spellings.size()]; };
  if (depth == 0) {
    const std::size_t i = random() % table.size();
    const std::string n = std::to_string(i + 1);
    return {any({"chi" + n, "\\chi_{" + n + "}", "χ" + n, "[" + text(table[i]) + "]"}),
            LazyRepresentation::irreducible(table, i)};
  }
  const auto [left, a] = random_representation_text(table, random, depth - 1);
  const auto [right, b] = random_representation_text(table, random, depth - 1);
  switch (random() % 7) {
    case 0:
      return {left + any({"+", " + ", " ⊕ ", " \\oplus "}) + right, direct_sum(a, b)};
    case 1:
      return {"(" + left + any({")x(", ") * (", ") ⊗ (", ") \\otimes ("}) + right + ")", tensor_product(a, b)};
    case 2:
      return {any({"Sym^2(", "S²(", "\\mathrm{Sym}^{2}("}) + left + ")", symmetric_power(a, 2)};
    case 3:
      return {any({"Alt^2(", "Λ²(", "\\wedge^2 ("}) + left + ")", exterior_power(a, 2)};
    case 4:
      return {"dual(" + left + ")", a.dual()};
    case 5:
      return {"(" + left + any({")^2", ")²", ")^{\\otimes 2}"}), tensor_product(a, a)};
    default:
      return {any({"2(", "2*(", "2 ("}) + left + ") + " + right + " - (" + left + ")", direct_sum(a, b)};
  }
}

TEST(RepresentationReader, ReadsEverySpellingOfRandomExpressions) {
  const CharacterTable table(finite_group("SL(2,3)"));
  std::mt19937 random(19);
  for (int round = 0; round < 150; ++round) {
    const auto [written, value] = random_representation_text(table, random, round % 4);
    const LazyRepresentation read = parse_representation(table, written);
    ASSERT_EQ(read.character(), value.character()) << written;
    EXPECT_EQ(parse_representation(table, text(character_sum(read.multiplicities()))).character(), value.character());
    if (round > 50 || read.degree().is_zero() || read.degree() > 10) continue;
    EXPECT_EQ(checked_character(read.representation(), table), value.character()) << written;
  }
}

TEST(RepresentationReader, RefusesWhatCouldBeMisread) {
  const CharacterTable table(finite_group("S3"));
  std::string long_sum = "chi1";
  for (std::size_t i = 0; i <= limits::representation_operations; ++i) long_sum += "+1";
  const std::vector<std::pair<std::string, std::string>> refusals{{"chi2 chi3", "1:6: + or x is missing"},
                                                                  {"chi3* + chi1", "dual(V)"},
                                                                  {"chi31", "the names are"},
                                                                  {"chi3^-1", "not negative"},
                                                                  {"Sym2(chi3)", "Sym^2(V)"},
                                                                  {"[1, 0]", "3 values, not 2"},
                                                                  {"[1, 0, 0]", "not a character"},
                                                                  {"chi1 - chi2", "not a character"},
                                                                  {"{chi3^2}", "no meaning"},
                                                                  {"2, 0, -1", "in brackets"},
                                                                  {"Sym^1001(chi3)", "limit"},
                                                                  {"(chi3^1000)^1000", "limit"},
                                                                  {long_sum, "limit"},
                                                                  {"-chi1", "negative"},
                                                                  {"", "missing"}};
  for (const auto& refusal : refusals) {
    EXPECT_THAT([&] { parse_representation(table, refusal.first); },
                testing::ThrowsMessage<InputError>(testing::HasSubstr(refusal.second)))
        << refusal.first;
  }
}

}  // namespace
}  // namespace lozenge
