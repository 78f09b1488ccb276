#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <random>
#include <sstream>

#include "groups/formats/table_reader.hpp"
#include "lozenge/groups/named_groups.hpp"
#include "lozenge/groups/read_group.hpp"
#include "lozenge/groups/regular_representation.hpp"
#include "lozenge/groups/table_files.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge {
namespace {

using TableKind = FiniteAlgebra::Kind;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::ThrowsMessage;

FiniteAlgebra from_csv(const std::string& text) {
  return groups::read_csv_table(detail::Span::from_text(text, "t.csv"));
}
FiniteAlgebra from_json(const std::string& text) {
  return groups::read_json_table(detail::Span::from_text(text, "t.json"));
}

/// The table with a few entries changed at random.
CayleyTable disturbed(const CayleyTable& table, std::mt19937& random) {
  const std::size_t odds = table.size() * table.size();
  return {table.size(), [&](auto a, auto b) { return random() % odds == 0 ? random() % table.size() : table(a, b); }};
}

template <class Law>
bool holds_for_all_triples(std::size_t n, const Law& law) {
  for (std::size_t t = 0; t < n * n * n; ++t) {
    if (!law(t / n / n, t / n % n, t % n)) return false;
  }
  return true;
}

bool associative_by_brute_force(const CayleyTable& t) {
  return holds_for_all_triples(t.size(), [&](auto a, auto b, auto c) { return t(t(a, b), c) == t(a, t(b, c)); });
}

TEST(FiniteAlgebras, LightsTestAgreesWithTryingEveryTriple) {
  std::mt19937 random(5);
  int associative = 0;
  for (int trial = 0; trial < 1500; ++trial) {
    auto definition = (trial % 3 == 0   ? multiplicative_residues(2 + trial % 7)
                       : trial % 3 == 1 ? example_algebra("Example 1.4.1").value()
                                        : example_algebra("Q8").value())
                          .definition();
    definition.table = disturbed(definition.table, random);
    const FiniteAlgebra algebra(definition);
    ASSERT_EQ(algebra.is_associative(), associative_by_brute_force(algebra.table()));
    associative += algebra.is_associative() ? 1 : 0;
    if (algebra.is_associative()) continue;
    const auto witness = [&](int i) { return algebra.find(algebra.failures().front().witness.at(i)).value(); };
    const CayleyTable& t = algebra.table();
    ASSERT_NE(t(t(witness(0), witness(1)), witness(2)), t(witness(0), t(witness(1), witness(2))));
  }
  EXPECT_GT(associative, 100);
  EXPECT_LT(associative, 1400);
}

TEST(FiniteAlgebras, RingsAreRecognisedAmongAllBilinearAndDisturbedProducts) {
  std::mt19937 random(6);
  const CayleyTable sum = finite_field(4).table();
  std::map<TableKind, int> kinds;
  for (std::size_t constants = 0; constants < 512; ++constants) {
    CayleyTable product(4, [&](std::size_t a, std::size_t b) {
      std::size_t value = 0;
      for (std::size_t k = 0; k < 4; ++k) value ^= (a >> (k / 2) & b >> (k % 2) & 1) * (constants >> (2 * k) & 3);
      return value;
    });
    if (constants >= 256) product = disturbed(product, random);
    const bool ring = associative_by_brute_force(product) && holds_for_all_triples(4, [&](auto a, auto b, auto c) {
                        return product(a, b ^ c) == (product(a, b) ^ product(a, c)) &&
                               product(b ^ c, a) == (product(b, a) ^ product(c, a));
                      });
    const TableKind kind = FiniteAlgebra({{"0", "1", "2", "3"}, sum, product}).kind();
    ASSERT_EQ(kind >= TableKind::ring, ring) << constants;
    if (constants < 256) ++kinds[kind];
  }
  EXPECT_EQ(kinds[TableKind::field], 3);  // one for each choice of the identity
}

TEST(FiniteAlgebras, TheExamplesHaveTheirKinds) {
  std::string kinds;
  for (const std::string& name : example_algebra_names()) {
    kinds += text(example_algebra(name).value().kind()) + std::to_string(example_algebra(name).value().order()) + " ";
  }
  EXPECT_EQ(kinds,
            "group12 group6 group8 group6 magma3 group6 group6 group4 group4 field4 magma3 semigroup6 ring4 group8 "
            "group16 group60 field2 ");
  for (const std::size_t q : {3, 8, 9, 25, 31}) EXPECT_EQ(finite_field(q).kind(), TableKind::field) << q;
  EXPECT_THAT(example_algebra("Z4").value().cyclic_generators(), ElementsAre(1, 3));
  EXPECT_EQ(multiplicative_residues(6).identity(), 1);
  EXPECT_THROW(FiniteAlgebra(cyclic_group(3)).require(FiniteAlgebra::Kind::ring), DomainError);
  EXPECT_THAT([] { multiplicative_residues(6).finite_group(); },
              ThrowsMessage<DomainError>(HasSubstr("a0 has no inverse")));
}

TEST(TableFiles, ReadBackWhateverTheNames) {
  auto definition = finite_field(8).definition();
  definition.elements = {"=1+1", "-1", "a,b", "\"q\"", "@x", "λ;", "\\end{x}", "'"};
  const FiniteAlgebra algebra(definition);
  std::ostringstream csv;
  std::ostringstream json;
  write_table_csv(csv, algebra);
  write_table_json(json, algebra);
  EXPECT_THAT(csv.str(), testing::Not(testing::ContainsRegex("(^|[,\n])\"?[=@]")));
  for (const FiniteAlgebra& copy : {from_csv(csv.str()), from_json(json.str())}) {
    EXPECT_EQ(copy.elements(), algebra.elements());
    EXPECT_TRUE(copy.table() == algebra.table());
    EXPECT_TRUE(copy.definition().multiplication == definition.multiplication);
  }
  EXPECT_THAT(latex(element_name("\\end{x}")), testing::Not(HasSubstr("\\end")));
}

TEST(TableFiles, KeepRandomNamesAsText) {
  std::mt19937 random(14);
  const std::string_view letters = " \t=+-@'\"a2,";
  for (int trial = 0; trial < 500; ++trial) {
    std::string name = trial == 0 ? " =2+2" : "";
    while (name.empty() || (trial > 0 && random() % 4 != 0)) name += letters[random() % letters.size()];
    const FiniteAlgebra algebra({{"e", name}, CayleyTable({{0, 1}, {1, 0}})});
    std::ostringstream csv;
    write_table_csv(csv, algebra);
    ASSERT_EQ(from_csv(csv.str()).elements(), algebra.elements()) << csv.str();
    ASSERT_THAT(csv.str(), testing::Not(testing::ContainsRegex("\n\"?[ \t]*([=+@]|-[^2])")));
  }
}

TEST(TableFiles, ReadTypesetTables) {
  for (const char* sheet : {"* r p s\nr r r s\np p p r\ns s p s\n",
                            "A game, of three\n\n   r  p  s\nr  r  r  s\np  p  p  r\ns  s  p  s\nMade by me\n",
                            "* | r p s\n--+------\nr | r r s\np | p p r\ns | s p s\n",
                            "· │ r p s\n──┼──────\nr │ r r s\np │ p p r\ns │ s p s\n",
                            "# A game\n\n| | r | p | s |\n|-|:-:|---|--:|\n| **r** | r | r | s |\n| **p** | p | `p` | "
                            "r |\n| **s** | s | p | $s$ |\n",
                            "x | r | p | s\n--- | --- | --- | ---\nr | r | r | s\np | p | p | r\ns | s | p | s\n",
                            "\\begin{table}[h]\n\\begin{tabular}{c|*{3}{c}}\n$\\cdot$ & $r$ & $p$ & \\textbf{s} \\\\ "
                            "\\hline % head & more\n"
                            "$r$ & r & r & s \\\\[2pt]\np & p & p & r \\\\\ns & s & p & s \\\\ "
                            "\\hline\n\\end{tabular}\n\\caption{A game}\n\\end{table}",
                            "\\[\\begin{array}{c|ccc} & r & p & s \\\\ \\hline r & r & r & s \\\\ p & p & p & r \\\\ s "
                            "& s & p & s \\end{array}\\]"}) {
    const auto table = std::get<FiniteAlgebra>(parse_group(sheet));
    EXPECT_THAT(table.elements(), ElementsAre("r", "p", "s")) << sheet;
    EXPECT_TRUE(table.table() == CayleyTable({{0, 0, 2}, {1, 1, 0}, {2, 1, 2}})) << sheet;
  }
  EXPECT_THAT(std::get<FiniteAlgebra>(parse_group("() (1 2)\n() () (1 2)\n(1 2) (1 2) ()")).elements(),
              ElementsAre("()", "(1 2)"));
  EXPECT_THAT(from_csv("& e & a^{2} \\\\ e & e & a^2 \\\\ a^2 & a^2 & e").elements(), ElementsAre("e", "a^2"));
  EXPECT_THAT([] { from_csv("* e a\ne e a\na a c\n"); }, ThrowsMessage<InputError>(HasSubstr("3:5: 'c' is not one")));
}

TEST(TableFiles, ReadSheetsAsPeopleLayThemOut) {
  for (const char* sheet :
       {",r,p,s\nr,r,r,s\np,p,p,r\ns,s,p,s\n", "A game, of three\n\n*;r;p;s\ns;s;p;s\nr;r;r;s\np;p;p;r\n",
        "r,p,s\nr,r,r,s\np,p,p,r\ns,s,p,s\n", ",,r,p,s\n,r,r,r,s\n,p,p,p,r\n,s,s,p,s\n,made by me\n",
        "x\tr\tp\ts\r\nr\tr\tr\ts\r\np\tp\tp\tr\r\ns\ts\tp\ts"}) {
    EXPECT_THAT(from_csv(sheet).elements(), ElementsAre("r", "p", "s")) << sheet;
    EXPECT_TRUE(from_csv(sheet).table() == CayleyTable({{0, 0, 2}, {1, 1, 0}, {2, 1, 2}})) << sheet;
  }
  EXPECT_EQ(from_csv(",e\ne,e\n").kind(), TableKind::group);
}

TEST(TableFiles, NameWhatIsWrong) {
  const auto refused = [](const std::string& file, const char* cause) {
    EXPECT_THAT([&] { file.starts_with('{') ? from_json(file) : from_csv(file); },
                ThrowsMessage<InputError>(HasSubstr(cause)));
  };
  refused(",e,a\ne,e,a\na,a,c\n", "'c' is not one of the elements");
  refused(",e,a\ne,e,a\ne,a,e\n", "second row for 'e'");
  refused(",e,a,b\ne,e,a,b\na,a,b,e\n", "no row for 'b'");
  refused(",e,a\ne,e,a\na,a\n", "1 products for 2");
  refused("a,e,\na,e,e\ne,a,a\n", "which column names the rows");
  refused(",e,e\ne,e,e\ne,e,e\n", "listed twice");
  refused(",e,a\ne,e,a\na,a,e\na,a,e\n", "has had its row");
  refused(R"({"elements": ["e"], "table": [[1]]})", "index of an element");
  refused(R"({"elements": ["e", "a"], "table": [[0, 1]]})", "1 rows for 2");
  refused(R"({"elements": ["e"]})", "'table'");
}

TEST(RegularRepresentations, MultiplyAsDenseMatricesAndLeadBack) {
  for (const FiniteAlgebra& algebra : {multiplicative_residues(6), FiniteAlgebra(dihedral_group(4)), finite_field(4)}) {
    const RegularRepresentation regular(algebra);
    EXPECT_TRUE(regular.verify());
    for (std::size_t g = 0; g < algebra.order(); ++g) {
      EXPECT_EQ(regular.matrix_to_element().at(regular.element_to_matrix().at(algebra.elements()[g])),
                algebra.elements()[g]);
      for (std::size_t h = 0; h < algebra.order(); ++h) {
        EXPECT_EQ(regular.element(regular.matrix(g).dense() * regular.matrix(h).dense()),
                  algebra.elements()[algebra.table()(g, h)]);
      }
    }
  }
  const RegularRepresentation z4(cyclic_group(4));
  EXPECT_THAT(z4.matrix("a").rows(), ElementsAre(1, 2, 3, 0));
  EXPECT_THROW(z4.element(RegularMatrix({1, 0, 2, 3})), DomainError);
  EXPECT_THROW(z4.element(Matrix::identity(4) * Coefficient(2)), DomainError);
  EXPECT_THROW(RegularRepresentation{example_algebra("RPS").value()}, DomainError);
}

TEST(RegularRepresentations, VerificationCatchesAnAntihomomorphism) {
  const RegularRepresentation regular(symmetric_group(3));
  const auto inverted = [](const std::string& name) { return text(Permutation::parse(name).inverse()); };
  EXPECT_TRUE(regular.verify());
  EXPECT_FALSE(regular.verify([&](const std::string& name) { return regular.matrix(inverted(name)); },
                              [&](const RegularMatrix& matrix) { return inverted(regular.element(matrix)); }));
}

}  // namespace
}  // namespace lozenge
