#include "lozenge/representations/character_table.hpp"

#include <gmock/gmock.h>

#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "representations/characters/character_search.hpp"
#include "representations/known_groups.hpp"

namespace lozenge {
namespace {

using namespace testing_groups;
using testing::ElementsAre;
using testing::UnorderedElementsAre;

void expect_orthogonal_columns(const CharacterTable& table) {
  for (std::size_t c = 0; c < table.size(); ++c) {
    for (std::size_t d = c; d < table.size(); ++d) {
      Coefficient sum;
      for (std::size_t i = 0; i < table.size(); ++i) sum += table[i][c] * table[i][d].conjugate();
      EXPECT_EQ(sum, c == d ? table.group().order() / table.classes().class_size(c) : 0);
    }
  }
}

TEST(CharacterTable, IcosahedralGroup) {
  const CharacterTable table(a5());
  EXPECT_THAT(table.degrees(), ElementsAre(1, 3, 3, 4, 5));
  EXPECT_THAT(table[0], ElementsAre(1, 1, 1, 1, 1));
  EXPECT_THAT(table[3], ElementsAre(4, 0, 1, -1, -1));
  EXPECT_THAT(table[1], UnorderedElementsAre(3, -1, 0, (1 + square_root(5)) / 2, (1 - square_root(5)) / 2));
  EXPECT_THAT(class_names(table.classes()), ElementsAre("1a", "2a", "3a", "5a", "5b"));
  EXPECT_THAT(latex(table), testing::HasSubstr("\\sqrt{5}"));
}

TEST(CharacterTable, IndicatorsCountSquareRootsOfTheIdentity) {
  for (const FiniteGroup& group : {q8(), gl23(), sl25(), psl27(), permutations({"(1,2,3,4,5,6,7,8,9)", "(10,11)"})}) {
    const CharacterTable table(group);
    expect_orthogonal_columns(table);
    Integer count;
    for (std::size_t i = 0; i < table.size(); ++i) {
      count += Integer(table.indicator(i)) * table.degree(i);
      EXPECT_EQ(table.conjugate(i) == i, table.indicator(i) != 0);
    }
    for (std::size_t g = 0; g < group.elements().size(); ++g) count -= group.elements()[g].order() <= 2 ? 1 : 0;
    EXPECT_EQ(count, 0);
  }
}

TEST(CharacterTable, IdempotentsMultiplyAsTheyShouldInTheGroupAlgebra) {
  const CharacterTable table(gl23());
  const GroupElements& elements = table.group().elements();
  std::vector<std::size_t> class_of;
  for (std::size_t g = 0; g < elements.size(); ++g) class_of.push_back(table.classes().class_of(elements[g]));
  for (const std::size_t i : {3, 4}) {
    const ClassFunction a = table.central_idempotent(3);
    const ClassFunction b = table.central_idempotent(i);
    std::vector<Coefficient> product(elements.size());
    for (std::size_t g = 0; g < elements.size(); ++g) {
      for (std::size_t h = 0; h < elements.size(); ++h)
        product[elements.product(g, h)] += a[class_of[g]] * b[class_of[h]];
    }
    for (std::size_t g = 0; g < elements.size(); ++g) EXPECT_EQ(product[g], i == 3 ? a[class_of[g]] : 0);
  }
}

TEST(CharacterTable, SymmetricGroupOnTenPoints) {
  const CharacterTable table(permutations({"(1,2,3,4,5,6,7,8,9,10)", "(1,2)"}));
  ASSERT_EQ(table.size(), 42U);
  EXPECT_EQ(table.degree(41), 768U);  // the hook length formula for the staircase
  expect_orthogonal_columns(table);
}

TEST(CharacterTable, PairsOfCharactersAreSplitWithoutLargeClasses) {
  const CharacterTable table(permutations({"(1,3,7,2,4,8,6,9)(5,12,11,10)", "(1,7,8,6)(3,11,4,12)"}));
  EXPECT_THAT(table.degrees(), ElementsAre(1, 11, 11, 16, 16, 45, 54, 55, 55, 55, 66, 99, 120, 144, 176));
  expect_orthogonal_columns(table);
  EXPECT_NO_THROW(table.multiplicities(table.product({3, 3, 1})));
}

// A character of the table that was not irreducible would spoil either the columns or the products.
void expect_sound_table(const CharacterTable& table) {
  expect_orthogonal_columns(table);
  for (std::size_t i = 1; i < table.size(); i += 3) EXPECT_NO_THROW(table.multiplicities(table.product({i, i - 1})));
}

TEST(CharacterTable, GaloisConjugatesAreFoundWithoutTheirLargeClasses) {
  const CharacterTable table(finite_group("PSL(5,2)"));
  EXPECT_THAT(table.degrees(), ElementsAre(1, 30, 124, 155, 217, 280, 315, 315, 315, 315, 315, 315, 465, 465, 465, 465,
                                           496, 651, 651, 651, 868, 930, 930, 930, 960, 1024, 1240));
  expect_sound_table(table);
}

TEST(CharacterTable, SearchAndClassProductsFinishEachOthersWork) {
  for (const char* name : {"PSL(4,3)", "PSL(3,4)", "M22", "A9"}) expect_sound_table(CharacterTable(finite_group(name)));
}

TEST(CharacterSearch, FindsOnlyIrreducibleCharactersAndKeepsToItsAllowance) {
  using representations::ModularTable;
  for (const FiniteGroup& group : {s4(), q8(), gl23(), finite_group("D12"), finite_group("C3xS3")}) {
    const CharacterTable table(group);
    expect_sound_table(table);
    const ModularTable& modular = ModularTable::of(table);
    std::vector<representations::Residues> rows;
    for (std::size_t i = 0; i < modular.size(); ++i) rows.push_back(modular[i]);
    representations::CharacterSearch search(table.classes(), modular.field());
    search.run(1);
    EXPECT_THAT(search.irreducibles(), testing::IsEmpty());
    search.run(100'000'000);
    EXPECT_THAT(search.irreducibles(), testing::AllOf(testing::Not(testing::IsEmpty()), testing::IsSubsetOf(rows)));
  }
}

TEST(CharacterTable, DecomposesCharactersAndRefusesOtherFunctions) {
  const CharacterTable table(a5());
  EXPECT_THAT(table.multiplicities(table.product({1, 2})), ElementsAre(0, 0, 0, 1, 1));
  EXPECT_THAT(table.multiplicities(table.regular_character()), ElementsAre(1, 3, 3, 4, 5));
  EXPECT_THROW(table.multiplicities({1, 0, 0, 0, 0}), DomainError);
  EXPECT_THROW(table.multiplicities({1, 0}), DomainError);
  EXPECT_THROW(table[5], DomainError);
}

TEST(CharacterTable, ObeysLimits) {
  std::vector<std::string> swaps;
  for (int i = 1; i < 40; i += 2) swaps.push_back("(" + std::to_string(i) + "," + std::to_string(i + 1) + ")");
  EXPECT_THROW(CharacterTable{permutations(swaps)}, LimitError);
  const std::stop_source stop;
  stop.request_stop();
  const RunScope scope({.stop = stop.get_token()});
  EXPECT_THROW(CharacterTable{a5()}, Stopped);
}

}  // namespace
}  // namespace lozenge
