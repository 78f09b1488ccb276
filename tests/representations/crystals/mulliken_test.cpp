#include "lozenge/representations/mulliken.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <set>
#include <sstream>
#include <utility>

namespace lozenge {
namespace {

std::multiset<std::string> label_words(const std::string& text) {
  std::multiset<std::string> words;
  std::istringstream stream(text);
  for (std::string word; stream >> word;) words.insert(word);
  return words;
}

std::multiset<std::string> label_words(const std::vector<SymmetryLabel>& labels) {
  std::multiset<std::string> words;
  for (const SymmetryLabel& label : labels) words.insert(label.text);
  return words;
}

PointGroup schoenflies_group(const std::string& name) { return find_point_group("PointGroup(" + name + ")").value(); }

struct PublishedTable {
  const char* group;
  const char* real_labels;
  const char* functions;  // the labels of x, y, z, Rx, Ry, Rz, x^2 - y^2 and xy
};

constexpr PublishedTable published_tables[] = {
    {"C1", "A", "A A A A A A A A"},
    {"Ci", "Ag Au", "Au Au Au Ag Ag Ag Ag Ag"},
    {"Cs", "A' A''", "A' A' A'' A'' A'' A' A' A'"},
    {"C2", "A B", "B B A B B A A A"},
    {"C3", "A E", "E E A E E A E E"},
    {"C4", "A B E", "E E A E E A B B"},
    {"C5", "A E1 E2", "E1 E1 A E1 E1 A E2 E2"},
    {"C6", "A B E1 E2", "E1 E1 A E1 E1 A E2 E2"},
    {"C2v", "A1 A2 B1 B2", "B1 B2 A1 B2 B1 A2 A1 A2"},
    {"C3v", "A1 A2 E", "E E A1 E E A2 E E"},
    {"C4v", "A1 A2 B1 B2 E", "E E A1 E E A2 B1 B2"},
    {"C5v", "A1 A2 E1 E2", "E1 E1 A1 E1 E1 A2 E2 E2"},
    {"C6v", "A1 A2 B1 B2 E1 E2", "E1 E1 A1 E1 E1 A2 E2 E2"},
    {"C2h", "Ag Bg Au Bu", "Bu Bu Au Bg Bg Ag Ag Ag"},
    {"C3h", "A' E' A'' E''", "E' E' A'' E'' E'' A' E' E'"},
    {"C4h", "Ag Bg Eg Au Bu Eu", "Eu Eu Au Eg Eg Ag Bg Bg"},
    {"C5h", "A' E1' E2' A'' E1'' E2''", "E1' E1' A'' E1'' E1'' A' E2' E2'"},
    {"C6h", "Ag Bg E1g E2g Au Bu E1u E2u", "E1u E1u Au E1g E1g Ag E2g E2g"},
    {"S4", "A B E", "E E B E E A B B"},
    {"S6", "Ag Eg Au Eu", "Eu Eu Au Eg Eg Ag Eg Eg"},
    {"S8", "A B E1 E2 E3", "E1 E1 B E3 E3 A E2 E2"},
    {"D2", "A B1 B2 B3", "B3 B2 B1 B3 B2 B1 A B1"},
    {"D3", "A1 A2 E", "E E A2 E E A2 E E"},
    {"D4", "A1 A2 B1 B2 E", "E E A2 E E A2 B1 B2"},
    {"D5", "A1 A2 E1 E2", "E1 E1 A2 E1 E1 A2 E2 E2"},
    {"D6", "A1 A2 B1 B2 E1 E2", "E1 E1 A2 E1 E1 A2 E2 E2"},
    {"D2h", "Ag B1g B2g B3g Au B1u B2u B3u", "B3u B2u B1u B3g B2g B1g Ag B1g"},
    {"D3h", "A1' A2' E' A1'' A2'' E''", "E' E' A2'' E'' E'' A2' E' E'"},
    {"D4h", "A1g A2g B1g B2g Eg A1u A2u B1u B2u Eu", "Eu Eu A2u Eg Eg A2g B1g B2g"},
    {"D5h", "A1' A2' E1' E2' A1'' A2'' E1'' E2''", "E1' E1' A2'' E1'' E1'' A2' E2' E2'"},
    {"D6h", "A1g A2g B1g B2g E1g E2g A1u A2u B1u B2u E1u E2u", "E1u E1u A2u E1g E1g A2g E2g E2g"},
    {"D8h", "A1g A2g B1g B2g E1g E2g E3g A1u A2u B1u B2u E1u E2u E3u", "E1u E1u A2u E1g E1g A2g E2g E2g"},
    {"D2d", "A1 A2 B1 B2 E", "E E B2 E E A2 B1 B2"},
    {"D3d", "A1g A2g Eg A1u A2u Eu", "Eu Eu A2u Eg Eg A2g Eg Eg"},
    {"D4d", "A1 A2 B1 B2 E1 E2 E3", "E1 E1 B2 E3 E3 A2 E2 E2"},
    {"D5d", "A1g A2g E1g E2g A1u A2u E1u E2u", "E1u E1u A2u E1g E1g A2g E2g E2g"},
    {"D6d", "A1 A2 B1 B2 E1 E2 E3 E4 E5", "E1 E1 B2 E5 E5 A2 E2 E2"},
    {"T", "A E T", "T T T T T T E T"},
    {"Th", "Ag Eg Tg Au Eu Tu", "Tu Tu Tu Tg Tg Tg Eg Tg"},
    {"Td", "A1 A2 E T1 T2", "T2 T2 T2 T1 T1 T1 E T2"},
    {"O", "A1 A2 E T1 T2", "T1 T1 T1 T1 T1 T1 E T2"},
    {"Oh", "A1g A2g Eg T1g T2g A1u A2u Eu T1u T2u", "T1u T1u T1u T1g T1g T1g Eg T2g"},
    {"I", "A T1 T2 G H", "T1 T1 T1 T1 T1 T1 H H"},
    {"Ih", "Ag T1g T2g Gg Hg Au T1u T2u Gu Hu", "T1u T1u T1u T1g T1g T1g Hg Hg"}};

TEST(MullikenLabels, AreThoseOfThePublishedTables) {
  for (const PublishedTable& published : published_tables) {
    SCOPED_TRACE(published.group);
    const PointGroup group = schoenflies_group(published.group);
    const CharacterTable table(group.group());
    EXPECT_EQ(label_words(mulliken_labels(group, table, true)), label_words(published.real_labels));
    const std::vector<SymmetryLabel> labels = mulliken_labels(group, table);
    const std::vector<std::vector<SymmetryLabel>> functions = basis_functions(group, table);
    std::istringstream expected(published.functions);
    for (const std::string function : {"x", "y", "z", "Rx", "Ry", "Rz", "x^2-y^2", "xy"}) {
      std::string label;
      expected >> label;
      std::multiset<std::string> found;
      for (std::size_t i = 0; i < table.size(); ++i) {
        if (label_words(functions[i]).contains(function)) found.insert(labels[i].text);
      }
      EXPECT_EQ(found, label_words(found.size() == 2 ? "1" + label + " 2" + label : label)) << function;
    }
  }
}

TEST(MullikenLabels, TheFirstOfAComplexPairTurnsClockwise) {
  for (const char* name : {"C3", "C4", "T"}) {
    const PointGroup group = schoenflies_group(name);
    const CharacterTable table(group.group());
    const std::vector<SymmetryLabel> labels = mulliken_labels(group, table);
    const auto row = std::find(labels.begin(), labels.end(), SymmetryLabel{"1E", "{}^{1}E"}) - labels.begin();
    EXPECT_EQ(table[row][table.classes().class_of(group.principal())], zeta(name[1] == '4' ? 4 : 3, -1));
  }
}

TEST(SpinorLabels, AreThoseOfThePublishedTables) {
  const std::vector<std::pair<std::string, std::string>> tables{{"C1", "A1/2"},
                                                                {"Ci", "A1/2g A1/2u"},
                                                                {"Cs", "1E1/2 2E1/2"},
                                                                {"C3", "1E1/2 2E1/2 A3/2"},
                                                                {"C2v", "E1/2"},
                                                                {"C3v", "E1/2 1E3/2 2E3/2"},
                                                                {"D3h", "E1/2 E3/2 E5/2"},
                                                                {"D4h", "E1/2g E3/2g E1/2u E3/2u"},
                                                                {"T", "E1/2 1F3/2 2F3/2"},
                                                                {"Td", "E1/2 E5/2 F3/2"},
                                                                {"Oh", "E1/2g E5/2g F3/2g E1/2u E5/2u F3/2u"},
                                                                {"I", "E1/2 E7/2 F3/2 I5/2"}};
  for (const auto& [name, labels] : tables) {
    EXPECT_EQ(label_words(spinor_labels(schoenflies_group(name))), label_words(labels)) << name;
  }
  EXPECT_EQ(label_words(spinor_labels(schoenflies_group("C3"), true)), label_words("E1/2 A3/2"));
}

/// Twice the least j whose states hold a row, on the rotations alone if there is an inversion.
int least_twice_j(const PointGroup& group, const std::vector<Coefficient>& row, const std::vector<Coefficient>& half) {
  const bool centred = group.element(-Matrix::identity(3)).has_value();
  std::vector<Coefficient> previous(row.size(), 1);
  std::vector<Coefficient> current = half;
  for (int twice_j = 1;; ++twice_j) {
    Coefficient overlap;
    for (std::size_t g = 0; g < row.size(); ++g) {
      if (!centred || group.cartesian_matrices()[g].determinant().is_one()) overlap += row[g] * current[g];
      previous[g] = std::exchange(current[g], half[g] * current[g] - previous[g]);
    }
    if (twice_j % 2 == 1 && !overlap.is_zero()) return twice_j;
  }
}

TEST(SpinorLabels, AreDistinctAndHaveTheLeastAngularMomentum) {
  for (const PublishedTable& published : published_tables) {
    SCOPED_TRACE(published.group);
    const PointGroup group = schoenflies_group(published.group);
    std::vector<Coefficient> half;
    for (const Matrix& matrix : group.cartesian_matrices()) half.push_back(spin_matrix(matrix).trace());
    const std::vector<std::vector<Coefficient>> rows = spinor_characters(group);
    const std::vector<SymmetryLabel> labels = spinor_labels(group);
    for (std::size_t i = 0; i < rows.size(); ++i) {
      EXPECT_EQ(std::count(labels.begin(), labels.end(), labels[i]), 1);
      const std::string& label = labels[i].text;
      EXPECT_EQ(std::stoi(label.substr(label.find_first_of("AEFI") + 1)), least_twice_j(group, rows[i], half)) << label;
    }
  }
}

}  // namespace
}  // namespace lozenge
