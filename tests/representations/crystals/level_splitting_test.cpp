#include "lozenge/representations/level_splitting.hpp"

#include <gmock/gmock.h>

#include <map>

#include "lozenge/representations/mulliken.hpp"
#include "lozenge/representations/point_group_operations.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/text/print.hpp"

namespace lozenge {
namespace {

using LabelPairs = std::vector<std::pair<std::string, std::string>>;

ClassFunction character_by_labels(const PointGroup& group, const CharacterTable& table, const std::string& written) {
  return parse_representation(table, written, named_representations(group, table)).character();
}

void expect_equal_in(const std::string& name, const LabelPairs& pairs) {
  const PointGroup group = find_point_group(name).value();
  const CharacterTable table(group.group());
  for (const auto& [left, right] : pairs) {
    EXPECT_EQ(character_by_labels(group, table, left), character_by_labels(group, table, right))
        << name << ": " << left;
  }
}

void expect_correlation(const std::string& name, const std::string& subgroup_name, std::size_t way,
                        const LabelPairs& pairs) {
  const PointGroup group = find_point_group(name).value();
  const PointGroup subgroup = find_point_group(subgroup_name).value();
  const CharacterTable table(group.group());
  const CharacterTable small(subgroup.group());
  const Embedding embedding = embeddings(subgroup, group).at(way);
  for (const auto& [above, below] : pairs) {
    EXPECT_EQ(restricted(character_by_labels(group, table, above), embedding, small.classes(), table.classes()),
              character_by_labels(subgroup, small, below))
        << name << " to " << subgroup_name << ": " << above;
  }
}

/// The multiplicity of each degree.
std::map<std::size_t, Integer> degrees_in(const LevelSplitting& level) {
  std::map<std::size_t, Integer> counts;
  for (std::size_t i = 0; i < level.degrees.size(); ++i) {
    if (!level.multiplicities[i].is_zero()) counts[level.degrees[i]] += level.multiplicities[i];
  }
  return counts;
}

TEST(PointGroupOperations, GiveTheStandardProductTables) {
  expect_equal_in("Oh", {{"vector", "T1u"},
                         {"axial", "T_{1g}"},
                         {"Eg x Eg", "A1g + A2g + Eg"},
                         {"Alt^2(Eg)", "A2g"},
                         {"T1uxT2g", "A2u + Eu + T1u + T2u"},
                         {"Sym^3(T₁ᵤ)", "A2u + 2T1u + T2u"},
                         {"Sym^2(Sym^2(vector))", "3A1g + 3Eg + T1g + 3T2g"}});
  expect_equal_in("D3h", {{"vector", "A2'' + E'"}, {"axial", "A₂′ + E″"}, {"E' x E\"", "A1'' + A2'' + E''"}});
  expect_equal_in("Ih", {{"Sym^2(vector)", "Ag + Hg"}, {"T1g x T2g", "Gg + Hg"}, {"Alt^2(Hg)", "T1g + T2g + Gg"}});
  expect_equal_in("Th", {{"Sym^2(vector)", "Ag + Eg + Tg"}, {"¹Eg^2", "{}^{2}E_{g}"}, {"dual(1Eu)", "2Eu"}});
}

TEST(PointGroupOperations, GiveTheStandardCorrelationTables) {
  expect_correlation("Oh", "D4h", 0, {{"A2g", "B1g"}, {"Eg", "A1g + B1g"}, {"T1u", "A2u + Eu"}, {"T2g", "B2g + Eg"}});
  expect_correlation("Oh", "D4h", 1, {{"A2g", "B2g"}, {"T2g", "B1g + Eg"}});
  expect_correlation("Oh", "Td", 0, {{"A1u", "A2"}, {"T1u", "T2"}, {"T2g", "T2"}});
  expect_correlation("Oh", "D3d", 0, {{"Eg", "Eg"}, {"T1g", "A2g + Eg"}, {"T2u", "A1u + Eu"}});
  expect_correlation("Td", "C3v", 0, {{"T1", "A2 + E"}, {"T2", "A1 + E"}});
  expect_correlation("Ih", "D5d", 0, {{"T1u", "A2u + E1u"}, {"Hg", "A1g + E1g + E2g"}});
  EXPECT_EQ(embeddings(*find_point_group("D4h"), *find_point_group("Oh")).size(), 2U);
  EXPECT_TRUE(embeddings(*find_point_group("C3h"), *find_point_group("Oh")).empty());
}

// Sym^2j(spin) has the angular momentum j, on the axes of any subgroup.
TEST(LevelSplitting, RestrictsAngularMomentumAlongEveryEmbedding) {
  for (const auto& [name, subgroup_name] : LabelPairs{{"Oh", "D3d"}, {"O", "422"}, {"Td", "C2v"}, {"D6h", "C3h"}}) {
    const PointGroup group = find_point_group(name).value();
    const PointGroup subgroup = find_point_group(subgroup_name).value();
    const LevelSplitting above = split_level(group, "Sym^5(spin) + vector x spin");
    const LevelSplitting below = split_level(subgroup, "Sym^5(spin) + vector x spin");
    const std::vector<Embedding> ways = embeddings(subgroup, group);
    EXPECT_FALSE(ways.empty());
    for (const Embedding& way : ways)
      EXPECT_EQ(restricted(above, group, subgroup, way).multiplicities, below.multiplicities);
  }
}

// Bethe's splittings of j = 3/2, 5/2 and 7/2 in a cubic field.
TEST(LevelSplitting, SplitsIonsInACubicField) {
  const PointGroup cube = find_point_group("O").value();
  for (const auto& [left, right] : LabelPairs{{"Sym^3(spin)", "F3/2"},
                                              {"Sym^5(spin)", "E5/2 + F3/2"},
                                              {"Sym^7(spin)", "E1/2 + E5/2 + F_{3/2}"},
                                              {"E1/2 x E5/2", "A2 + T2"}}) {
    EXPECT_EQ(split_level(cube, left).multiplicities, split_level(cube, right).multiplicities) << left;
  }
}

TEST(LevelSplitting, SplitsTheValenceBandOfSiliconAndNotItsLevelsAtX) {
  const SpaceGroup silicon(227);
  using Counts = std::map<std::size_t, Integer>;
  EXPECT_EQ(degrees_in(split_level(silicon, Coordinates{}, "T2g x spin")), (Counts{{2, 1}, {4, 1}}));
  const WaveVector x = parse_wave_vector("X", silicon);
  EXPECT_EQ(degrees_in(split_level(silicon, x, "X1 x spin")), (Counts{{4, 1}}));
  EXPECT_EQ(degrees_in(split_level(silicon, x, "\\overline{X}_{5} x spin")), (Counts{{2, 4}}));
  EXPECT_EQ(degrees_in(split_level(silicon, x, "X1 x vector")), (Counts{{2, 3}}));
  for (const char* wrong : {"vector", "X1 x X2", "X1 + vector", "X1 + X1 x spin", "X1 - X2", "[1, 0]"}) {
    EXPECT_THROW(split_level(silicon, x, wrong), InputError) << wrong;
  }
}

// Sym^2(spin) is the axial vector, at a point or on a line.
TEST(LevelSplitting, ReadsItsLabelsAsTextAndAsLatex) {
  const SpaceGroup group(216);
  for (const char* letter : {"GM", "DT", "LD", "SM", "W"}) {
    const WaveVector k = parse_wave_vector(letter, group);
    const SymmetryLabel label = split_level(group, k, "regular", Spin::half).labels.back();
    EXPECT_EQ(split_level(group, k, label.latex + " \\otimes Sym^2(spin)").multiplicities,
              split_level(group, k, label.text + " x axial").multiplicities);
  }
}

// The cube of V is Sym^3 + Alt^3 + 2 (V x Alt^2 - Alt^3). Each part is refused unless it is a character.
TEST(LevelSplitting, TakesPowersWithTheFactorSystem) {
  for (const auto& [number, letter] : std::vector<std::pair<int, std::string>>{{227, "X"}, {198, "R"}, {194, "A"}}) {
    const SpaceGroup group(number);
    const WaveVector k = parse_wave_vector(letter, group);
    const LevelSplitting regular = split_level(group, k, "regular", Spin::half);
    EXPECT_EQ(regular.multiplicities, std::vector<Integer>(regular.degrees.begin(), regular.degrees.end()));
    const std::string v = regular.labels.back().text;
    const auto split = [&](const std::string& written) { return split_level(group, k, written, Spin::half); };
    EXPECT_EQ(split("Sym^3(" + v + ")").character.front(),
              regular.degrees.back() * (regular.degrees.back() + 1) * (regular.degrees.back() + 2) / 6);
    const LevelSplitting cube = split(v + "^3");
    EXPECT_EQ(split("Sym^3(" + v + ") - Alt^3(" + v + ") + 2*" + v + " x Alt^2(" + v + ")").character, cube.character);
    EXPECT_EQ(split(json(cube.character)).multiplicities, cube.multiplicities);
  }
}

}  // namespace
}  // namespace lozenge
