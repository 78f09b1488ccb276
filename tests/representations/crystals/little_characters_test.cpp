#include "lozenge/representations/little_characters.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <map>

#include "lozenge/support/error.hpp"

namespace lozenge {
namespace {

/// Mulliken's label, or else the degree, by the label of each row.
std::map<std::string, std::string> labelled_rows(const SpaceGroup& group, const Coordinates& k, Spin spin) {
  const LittleCharacters characters(group, LittleGroup(group, k, spin));
  std::map<std::string, std::string> rows;
  for (std::size_t i = 0; i < characters.size(); ++i) {
    const auto& mulliken = characters.mulliken_labels();
    rows[characters.labels()[i].text] = mulliken.empty() ? std::to_string(characters.degrees()[i]) : mulliken[i].text;
  }
  return rows;
}

/// Conjugating by an operation g takes a row at kg to one at k, which must have the same label.
void expect_same_labels_at_arm(const SpaceGroup& group, const Coordinates& k, const SymmetryOperation& g, Spin spin) {
  Coordinates arm{6, -6, 0};
  for (std::size_t i = 0; i < 9; ++i) arm[i % 3].add_product(k[i / 3], g.rotation[i / 3][i % 3]);
  const LittleGroup here(group, k, spin);
  const LittleGroup there(group, arm, spin);
  const LittleCharacters ours(group, here);
  const LittleCharacters theirs(group, there);
  const Matrix lift = spin_matrices(group, {g}).front();
  for (std::size_t b = 0; b < there.operations().size(); ++b) {
    const SymmetryOperation right = g * there.operations()[b];
    std::size_t a = 0;
    while ((here.operations().at(a) * g).rotation != right.rotation) ++a;
    // g b = t a g, for a lattice translation t.
    const SymmetryOperation left = here.operations()[a] * g;
    Rational turns;
    for (std::size_t j = 0; j < 3; ++j) turns += k[j] * (left.translation[j] - right.translation[j]);
    Coefficient phase = zeta(turns.denominator().to_int64().value(), turns.numerator().to_int64().value());
    if (spin == Spin::half && lift * there.spin_matrices()[b] != here.spin_matrices()[a] * lift) phase = -phase;
    for (std::size_t place = 0; place < ours.size(); ++place) {
      const std::size_t i = ours.label_order()[place];
      const std::size_t j = theirs.label_order()[place];
      ASSERT_EQ(ours.labels()[i].text, theirs.labels()[j].text);
      ASSERT_EQ(std::count(ours.labels().begin(), ours.labels().end(), ours.labels()[i]), 1);
      ASSERT_EQ(ours[i][a] * phase, theirs[j][b]) << ours.labels()[i].text;
    }
  }
}

void expect_same_labels_on_stars(int hall_number) {
  const SpaceGroup group = SpaceGroup::from_hall_number(hall_number);
  std::size_t turn = 0;
  for (const NamedWaveVector& named : named_wave_vectors(group)) {
    std::vector<Rational> values{Rational(1, 7), Rational(2, 5), Rational(1, 3)};
    values.resize(named.k.directions.size());
    for (const Spin spin : {Spin::none, Spin::half}) {
      SCOPED_TRACE(group.symbol() + " at " + named.letter + (spin == Spin::half ? " with spin" : ""));
      turn = (turn + 5) % group.operations().size();
      expect_same_labels_at_arm(group, named.k.at(values), group.operations()[turn], spin);
    }
  }
}

TEST(LittleCharacters, SiliconHasItsKnownLabels) {
  using Rows = std::map<std::string, std::string>;
  for (const int hall_number : {525, 526}) {
    const SpaceGroup silicon = SpaceGroup::from_hall_number(hall_number);
    EXPECT_EQ(labelled_rows(silicon, {}, Spin::half), (Rows{{"GMbar6+", "E1/2g"},
                                                            {"GMbar7+", "E5/2g"},
                                                            {"GMbar8+", "F3/2g"},
                                                            {"GMbar6-", "E1/2u"},
                                                            {"GMbar7-", "E5/2u"},
                                                            {"GMbar8-", "F3/2u"}}));
    EXPECT_EQ(labelled_rows(silicon, {}, Spin::none).at("GM4-"), "T1u");
    EXPECT_EQ(labelled_rows(silicon, {0, 1, 0}, Spin::none),
              (Rows{{"X1", "2"}, {"X2", "2"}, {"X3", "2"}, {"X4", "2"}}));
    EXPECT_EQ(labelled_rows(silicon, {0, 1, 0}, Spin::half), (Rows{{"Xbar5", "4"}}));
  }
  const Rational eighth(1, 8);
  EXPECT_EQ(SpaceGroup::from_hall_number(526).to_standard_setting().shift, (Coordinates{eighth, eighth, eighth}));
}

TEST(LittleCharacters, LabelsAreTheSameAtEveryArm) {
  for (const char* symbol : {"P2_1/n", "P4/n", "R3c:R", "P2_13"}) {
    expect_same_labels_on_stars(SpaceGroup::from_symbol(symbol).hall_number());
  }
}

TEST(LittleCharacters, SlowLabelsAreTheSameAtEveryArmInManySettings) {
  for (int hall_number = 2; hall_number <= SpaceGroup::setting_count; hall_number += 16) {
    expect_same_labels_on_stars(hall_number);
  }
}

TEST(LittleCharacters, LabelsAreTheSameInAPrimitiveCell) {
  const SpaceGroup group(216);
  const Matrix cell = Matrix{{0, 1, 1}, {1, 0, 1}, {1, 1, 0}} / 2;
  const SpaceGroup primitive = group.in_cell({cell, {}});
  for (const NamedWaveVector& point : special_points(group)) {
    Coordinates k;
    for (std::size_t i = 0; i < 9; ++i) k[i % 3].add_product(point.k.origin[i / 3], cell(i / 3, i % 3).rational());
    const LittleGroup little(group, point.k.origin);
    const LittleGroup other(primitive, k);
    const LittleCharacters ours(group, little);
    const LittleCharacters theirs(primitive, other);
    for (std::size_t b = 0; b < other.operations().size(); ++b) {
      std::size_t a = 0;
      while (rotation_matrix(little.operations().at(a)) * cell != cell * rotation_matrix(other.operations()[b])) ++a;
      for (std::size_t place = 0; place < ours.size(); ++place) {
        EXPECT_EQ(ours[ours.label_order()[place]][a], theirs[theirs.label_order()[place]][b]) << point.letter;
      }
    }
    EXPECT_EQ(labelled_rows(group, point.k.origin, Spin::half), labelled_rows(primitive, k, Spin::half));
  }
}

TEST(LittleCharacters, ALineHasTheLabelsOfItsPoints) {
  const SpaceGroup screw(76);
  const LittleGroup line(screw, {}, Spin::none, {Coordinates{0, 0, 1}});
  const LittleCharacters general(screw, line);
  const LittleCharacters special(screw, LittleGroup(screw, {0, 0, Rational(1, 5)}));
  for (std::size_t place = 0; place < general.size(); ++place) {
    for (std::size_t g = 0; g < line.operations().size(); ++g) {
      const std::int64_t quarters = (4 * line.operations()[g].translation[2]).numerator().to_int64().value();
      EXPECT_EQ(general[general.label_order()[place]][g] * zeta(20, -quarters),
                special[special.label_order()[place]][g]);
    }
  }
  EXPECT_EQ(general.mulliken_labels().at(general.label_order().front()).text, "A");
}

TEST(LittleCharacters, DecomposeTheRegularCharacterAndRefuseOthers) {
  const SpaceGroup garnet(230);
  const LittleGroup little(garnet, {0, 1, 0});
  const LittleCharacters characters(garnet, little);
  std::vector<Coefficient> regular(48);
  regular[0] = 48;
  EXPECT_EQ(characters.multiplicities(regular),
            std::vector<Integer>(characters.degrees().begin(), characters.degrees().end()));
  EXPECT_THROW(characters.multiplicities(std::vector<Coefficient>(48, 1)), DomainError);
  EXPECT_EQ(characters.real_labels().size(), irreps(little, {.real = true}).size());
}

}  // namespace
}  // namespace lozenge
