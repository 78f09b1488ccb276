#include "lozenge/representations/compatibility.hpp"

#include <gmock/gmock.h>

#include <algorithm>
#include <map>

#include "lozenge/support/error.hpp"
#include "lozenge/text/print.hpp"

namespace lozenge {
namespace {

using testing::ElementsAre;
using testing::UnorderedElementsAre;

CompatibilityRelations relations_at(const SpaceGroup& group, const char* point, const char* line,
                                    Spin spin = Spin::none) {
  return compatibility(group, parse_wave_vector(point, group).origin, {parse_wave_vector(line, group)}, spin)[0];
}

/// What each level of a point splits into, in the numbers of a published table. `numbers` has those of the levels of
/// the line that come from GM1+, GM2+, GM1- and GM2-. The remaining level, if there is one, is number 5.
std::vector<std::string> in_published_numbers(int number, const char* point, const char* line,
                                              std::string_view numbers) {
  const SpaceGroup group(number);
  const CompatibilityRelations centre = relations_at(group, "GM", line);
  std::string names(centre.on_line.labels.size(), '5');
  for (std::size_t i = 0; i < centre.multiplicities.size(); ++i) {
    if (centre.at_point.degrees[i] != 1) continue;
    names[std::ranges::find(centre.multiplicities[i], 1) - centre.multiplicities[i].begin()] = numbers.front();
    numbers.remove_prefix(1);
  }
  std::vector<std::string> rows;
  for (const std::vector<Integer>& multiplicities : relations_at(group, point, line).multiplicities) {
    std::string& row = rows.emplace_back();
    for (std::size_t j = 0; j < names.size(); ++j) row.append(multiplicities[j].to_int64().value(), names[j]);
    std::ranges::sort(row);
  }
  return rows;
}

// Bouckaert, Smoluchowski and Wigner (1936), with 4 for their Delta1' and 3 for their Delta2'.
TEST(Compatibility, OfTheSimpleCubicLattice) {
  EXPECT_THAT(in_published_numbers(221, "GM", "DT", "1243"),
              ElementsAre("1", "2", "12", "45", "35", "4", "3", "34", "15", "25"));
  EXPECT_THAT(in_published_numbers(221, "GM", "SM", "1423"),
              ElementsAre("1", "4", "14", "234", "123", "2", "3", "23", "134", "124"));
  EXPECT_THAT(in_published_numbers(221, "R", "LD", "1221"),
              ElementsAre("1", "2", "5", "25", "15", "2", "1", "5", "15", "25"));
  EXPECT_THAT(in_published_numbers(221, "M", "SM", "1423"),
              UnorderedElementsAre("1", "4", "1", "4", "23", "2", "3", "2", "3", "14"));
}

// These follow from the elementary band representations of Fd-3m on the Bilbao Crystallographic Server.
TEST(Compatibility, OfDiamond) {
  EXPECT_THAT(in_published_numbers(227, "X", "DT", "1243"), UnorderedElementsAre("13", "24", "5", "5"));
  EXPECT_THAT(in_published_numbers(227, "X", "SM", "1243"), UnorderedElementsAre("13", "24", "14", "23"));
  EXPECT_THAT(in_published_numbers(227, "L", "LD", "1221"), ElementsAre("1", "2", "5", "2", "1", "5"));
  EXPECT_THAT(relations_at(SpaceGroup(227), "X", "DT", Spin::half).multiplicities, ElementsAre(ElementsAre(1, 1)));
  EXPECT_THAT(relations_at(SpaceGroup(227), "X", "V", Spin::half).multiplicities, ElementsAre(ElementsAre(1, 1, 1, 1)));
}

TEST(Compatibility, RefusesALineThatMissesThePoint) {
  EXPECT_THROW(relations_at(SpaceGroup(221), "X", "LD"), DomainError);
}

TEST(SlowCompatibility, DegreesAddUpInAllGroups) {
  for (int number = 1; number <= SpaceGroup::count; ++number) {
    const SpaceGroup group(number);
    int turn = number;
    for (const NamedWaveVector& point : special_points(group)) {
      // The four kinds of representation take turns.
      const Spin spin = ++turn % 2 == 0 ? Spin::none : Spin::half;
      const std::vector<WaveVector> lines = lines_through(group, point.k.origin);
      ASSERT_FALSE(lines.empty());
      for (const CompatibilityRelations& found : compatibility(group, point.k.origin, lines, spin, turn % 4 < 2)) {
        std::vector<std::size_t> sums(found.multiplicities.size());
        for (std::size_t i = 0; i < sums.size(); ++i) {
          for (std::size_t j = 0; j < found.on_line.degrees.size(); ++j) {
            sums[i] += found.multiplicities[i][j].to_int64().value() * found.on_line.degrees[j];
          }
        }
        EXPECT_EQ(sums, found.at_point.degrees) << number << " at " << point.letter << " along " << text(found.along);
      }
    }
  }
}

// Labels are the same at every arm of a star, so carrying an arm to the line must change no relation.
TEST(Compatibility, IsTheSameFromEveryArmOfTheStar) {
  for (const int number : {70, 88, 142, 161, 167, 178, 194, 198, 214, 220, 227, 230}) {
    const SpaceGroup group(number);
    for (const NamedWaveVector& point : special_points(group)) {
      for (const Spin spin : {Spin::none, Spin::half}) {
        for (const auto& found : compatibility(group, point.k.origin, lines_through(group, point.k.origin), spin)) {
          const Coordinates arm = found.along.at(found.parameters);
          if (arm == point.k.origin) continue;
          EXPECT_EQ(compatibility(group, arm, {found.along}, spin)[0].multiplicities, found.multiplicities)
              << number << " at " << point.letter << " along " << text(found.along);
        }
      }
    }
  }
}

}  // namespace
}  // namespace lozenge
